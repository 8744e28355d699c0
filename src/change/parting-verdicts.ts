import { memoized } from '../common/collections.js';
import { isIntentional, metres, metresOff } from '../model/geometry.js';
import { type Point, pointsOf } from '../model/point.js';
import { cell, type Row } from '../parse/rows.js';
import { UPDATE } from '../parse/schema.js';
import type { Change } from './change.js';
import { type Deviation, deviations } from './course.js';
import { entriesAbout } from './entries.js';
import { findPartings, type Parting } from './partings.js';

/* Tells a slip from a route that was rerouted, cut back or joined elsewhere on purpose. Distances are in metres. */

/** The width of a road. Two points this near are the same spot, clicked again. */
const ROAD = 15;
/** The width of a junction. */
const JUNCTION = 100;
/** Further from its old course than this, a route has taken another road. */
const ELSEWHERE = 500;

export type PartingRule = 'point' | 'border' | 'stretch';

/** `sure` ones are slips, or cost a route that has travellers a concurrency. The others may be meant. */
export interface Judged extends Parting {
  rule: PartingRule;
  sure: boolean;
  /** Several lines are gone from one route and nothing new is drawn, as when they are lost by accident. */
  linesLost?: boolean;
}

type Verdict = Pick<Judged, 'rule' | 'sure' | 'linesLost'>;

export const inner = (points: readonly Point[]): Point[] => points.slice(1, -1);
const tellsOfNewCourse = (entry: Row) =>
  /\b(removed from|moved (off|from|onto)|relocat|re-?rout|realign)/i.test(cell(entry, UPDATE.description));
const isNudged = (a: Point, b: Point) => !a.meets(b) && isIntentional(a, b);
const isEnd = ({ previous, next }: Point) => !previous || !next;

const joinsThird = (point: Point, { head }: Change) => (head.places.at(point)?.length ?? 0) > 1;

function judgeMove({ before, after, left, shared }: Parting, change: Change): Verdict | undefined {
  const [old, point, other] = [before[0], after[0], left[0]] as [Point, Point, Point];
  const distance = metres(old, point);
  if (distance >= ELSEWHERE || isNudged(point, other)) return undefined;
  // Where the other route's point has moved as well, and onto a third route, each was put in its place on purpose.
  const bothPlaced = !other.meets(old) && joinsThird(other, change);
  if (isEnd(point) && isEnd(other) && point.route.region !== other.route.region)
    return { rule: 'border', sure: !bothPlaced };
  // Under a new label it marks another junction. A shaping point's label says nothing.
  const isSameJunction = old.label === point.label || old.hidden;
  if (!isSameJunction || bothPlaced) return { rule: 'point', sure: false };
  if (joinsThird(point, change)) return { rule: 'point', sure: distance < (shared.length ? JUNCTION : ROAD) };
  // An end that slides a long way along the other route is a route that was extended or cut back.
  const staysOnRoad = !isEnd(point) && metresOff(point, pointsOf(other.route)) < ROAD;
  return { rule: 'point', sure: distance < JUNCTION || staysOnRoad };
}

/** Whether an entry tells of a new course, and the route has no relocation elsewhere that the entry is about. */
function isToldOf(start: Point, end: Point, change: Change): boolean {
  if (!entriesAbout(start.route, change).some(tellsOfNewCourse)) return false;
  const [low, high] = [Math.min(start.index, end.index), Math.max(start.index, end.index)];
  const edit = change.routes.find(({ after }) => after === start.route);
  const relocations = (edit ? deviations(edit) : []).filter(({ kind }) => kind === 'relocated');
  const isHere = ({ from, to }: Deviation) =>
    Math.min(from.index, to.index) < high && Math.max(from.index, to.index) > low;
  return !relocations.length || relocations.some(isHere);
}

function judgeStretch({ before, after, left }: Parting, change: Change): Verdict | undefined {
  const [gone, added] = [inner(before), inner(after)];
  const [start, end, otherStart, otherEnd] = [after[0], after.at(-1), left[0], left.at(-1)] as [
    Point,
    Point,
    Point,
    Point,
  ];
  const offsets = [...added.map((point) => metresOff(point, before)), ...gone.map((point) => metresOff(point, after))];
  const off = offsets.reduce((most, own) => Math.max(most, own), 0);
  const staysJoined = start.meets(otherStart) && end.meets(otherEnd);
  const isTold = isToldOf(start, end, change) || isToldOf(otherStart, otherEnd, change);
  if (off >= ELSEWHERE)
    return staysJoined && !isTold && !added.length && gone.length > 1
      ? { rule: 'stretch', sure: true, linesLost: true }
      : undefined;

  // A hidden point on the straight line shapes nothing. It is how a false concurrency is broken.
  if (!gone.length && added.every(({ hidden }) => hidden) && off < ROAD) return undefined;
  return { rule: 'stretch', sure: !isTold };
}

/** Points that both routes gain were meant to be the same if each lies within a junction of its like. */
function judgeDivergence({ after, left }: Parting): Verdict | undefined {
  const gaps = after.map((point, at) =>
    isNudged(point, left[at] as Point) ? Number.POSITIVE_INFINITY : metres(point, left[at] as Point),
  );
  return gaps.every((gap) => gap < JUNCTION) ? { rule: 'stretch', sure: true } : undefined;
}

export const hasTravellers = ({ after, left }: Parting): boolean =>
  [after[0], left[0]].every((point) => point?.route.system.declaration.level !== 'devel');

const JUDGES = { moved: judgeMove, reshaped: judgeStretch, diverged: judgeDivergence };

export const judgedPartings = memoized((change: Change): Judged[] =>
  findPartings(change).flatMap((parting) => {
    const { kind, after, left } = parting;
    const routes = [after[0], left[0]].map((point) => (point as Point).route);
    const fresh = kind === 'moved' ? after : inner(after);
    // A point that lands on the other route has been joined to it there.
    if (fresh.some((point) => change.head.places.at(point)?.some(({ route }) => route === routes[1]))) return [];
    const verdict = JUDGES[kind](parting, change);

    return verdict ? [{ ...parting, ...verdict, sure: verdict.sure && hasTravellers(parting) }] : [];
  }),
);
