import { memoized } from '../collections.js';
import { isIntentional, metres, metresOff } from '../model/geometry.js';
import type { Point } from '../model/point.js';
import { pointsOf } from '../model/point.js';
import type { Row } from '../parse/rows.js';
import { cell } from '../parse/rows.js';
import { UPDATE } from '../parse/schema.js';
import type { Change } from './change.js';
import { entriesAbout } from './entries.js';
import type { Parting } from './partings.js';
import { findPartings } from './partings.js';

/* Tells a slip from a route that was rerouted, cut back or joined elsewhere on purpose. Distances are in metres. */

/** The same spot, clicked again. */
const CLICK = 10;
/** A point this near to a route's line is on its road. */
const ON_ROAD = 15;
/** The width of a junction, and of an interchange on a shared stretch. */
const JUNCTION = 60;
const INTERCHANGE = 120;
/** Further from its old course than this, a route has taken another road. */
const ELSEWHERE = 500;
/** So many points put in or taken out in a row are a touch-up. More draw another course. */
const TOUCH_UP = 2;

export type PartingRule = 'point' | 'border' | 'stretch';

/** `sure` ones are what maintainers go on to mend. The others may be meant. */
export interface Judged extends Parting {
  rule: PartingRule;
  sure: boolean;
}

export const inner = (points: readonly Point[]): Point[] => points.slice(1, -1);
const tellsOfNewCourse = (entry: Row) =>
  /\b(removed from|moved (off|from|onto)|relocat|re-?rout|realign)/i.test(cell(entry, UPDATE.description));
const isNudged = (a: Point, b: Point) => !a.meets(b) && isIntentional(a, b);
const isEnd = ({ previous, next }: Point) => !previous || !next;

function judgeMove(
  { before, after, left, shared }: Parting,
  { head }: Change,
): Pick<Judged, 'rule' | 'sure'> | undefined {
  const [old, point, other] = [before[0], after[0], left[0]] as [Point, Point, Point];
  const distance = metres(old, point);
  if (distance >= ELSEWHERE) return undefined;
  if (isEnd(point) && isEnd(other) && point.route.region !== other.route.region) return { rule: 'border', sure: true };
  const joinsThird = (head.places.at(point)?.length ?? 0) > 1;
  // An end that slides a long way along the other route is a route that was extended or cut back.
  const staysOnRoad =
    !joinsThird && metresOff(point, pointsOf(other.route)) < ON_ROAD && (!isEnd(point) || distance < INTERCHANGE);
  const reach = joinsThird && !shared.length ? CLICK : shared.length ? INTERCHANGE : JUNCTION;
  // Under a new label it marks another junction, unless it is a shaping point, whose label says nothing.
  const isSameJunction = old.label === point.label || old.hidden;
  // Routes do not part at a hidden point, as they now would beside this one.
  const partsUnseen = distance < JUNCTION && shared.some((segment) => segment.some(({ hidden }) => hidden));
  return { rule: 'point', sure: (isSameJunction && (staysOnRoad || distance < reach)) || partsUnseen };
}

function judgeStretch({ before, after, left }: Parting, change: Change): Pick<Judged, 'rule' | 'sure'> | undefined {
  const [gone, added] = [inner(before), inner(after)];
  const offsets = [...added.map((point) => metresOff(point, before)), ...gone.map((point) => metresOff(point, after))];
  if (offsets.some((off) => off >= ELSEWHERE)) return undefined;
  // A hidden point on the straight line shapes nothing. It is how a false concurrency is broken.
  if (!gone.length && added.every((point, at) => point.hidden && (offsets[at] as number) < CLICK)) return undefined;
  const [start, end] = [after[0], after.at(-1)] as [Point, Point];
  const staysJoined = start.meets(left[0] as Point) && end.meets(left.at(-1) as Point);
  // Shaping points and deletions are mostly how a new course is drawn, unless they are all that happens to the two routes.
  const edits = change.routes
    .find((route) => route.after === start.route)
    ?.points.filter((point) => point.moved || !point.before || !point.after);
  const isLone = edits?.length === 1 && !change.files.has((left[0] as Point).route.file);
  const isVisible = ({ hidden }: Point) => !hidden;
  // A junction that goes, or an entry that tells of a new course, shows that the route has left the road.
  const hasLeft =
    gone.some(isVisible) ||
    [start, left[0] as Point].some(({ route }) => entriesAbout(route, change).some(tellsOfNewCourse));
  return {
    rule: 'stretch',
    sure:
      !hasLeft &&
      staysJoined &&
      added.length <= TOUCH_UP &&
      gone.length <= TOUCH_UP &&
      (isLone || added.some(isVisible)),
  };
}

/** Points that both routes gain were meant to be the same if each lies within a junction of its like. */
function judgeDivergence({ after, left }: Parting): Pick<Judged, 'rule' | 'sure'> | undefined {
  const gaps = after.map((point, at) =>
    isNudged(point, left[at] as Point) ? Number.POSITIVE_INFINITY : metres(point, left[at] as Point),
  );
  return gaps.every((gap) => gap < JUNCTION) ? { rule: 'stretch', sure: true } : undefined;
}

const JUDGES = { moved: judgeMove, reshaped: judgeStretch, diverged: judgeDivergence };

export const judgedPartings = memoized((change: Change): Judged[] =>
  findPartings(change).flatMap((parting) => {
    const { kind, after, left } = parting;
    const routes = [after[0], left[0]].map((point) => (point as Point).route);
    const fresh = kind === 'moved' ? after : inner(after);
    // A point that lands on the other route has been joined to it there.
    if (fresh.some((point) => change.head.places.at(point)?.some(({ route }) => route === routes[1]))) return [];
    const verdict = JUDGES[kind](parting, change);
    const hasTravellers = routes.every(({ system }) => system.declaration.level !== 'devel');
    return verdict ? [{ ...parting, ...verdict, sure: verdict.sure && hasTravellers }] : [];
  }),
);
