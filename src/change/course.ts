import { memoized, only } from '../common/collections.js';
import { metres, metresOff, milesAlong } from '../model/geometry.js';
import { labelUses } from '../model/labels.js';
import { type Point, pointsOf } from '../model/point.js';
import type { PointChange } from './points.js';
import type { RouteChange } from './routes.js';
import { SHIFT_METRES } from './travels.js';

/* Tells a route that takes another course from one that is only drawn better. Distances are in metres. */

/** An end that grows or shrinks by less than this has been placed better. */
const END_SHIFT = 400;
/** An end that keeps its label is the same junction unless it goes this far, and so is one that moves sideways. */
const END_RECENTRED = 600;
/** A route has left a junction that now lies this far from it. */
const JUNCTION_LEFT = 250;
/** The old line may have cut corners, so a new junction has to lie further off it. Shaping points are placed more loosely still. */
const NEW_JUNCTION_OFF = 700;
const SHAPING_OFF = 1200;
/** A point within this distance of the other version's line lies on it. */
const ON_LINE = 60;
/** Past this many comparisons of a point with a segment, only the ends are looked at. */
const MAX_COMPARISONS = 20_000_000;

/** `from` and `to` are the old and the new end, or the points between which the route is relocated. */
export interface Deviation {
  kind: 'extended' | 'truncated' | 'relocated';
  from: Point;
  to: Point;
  /** Where a route is relocated up to an end, that end as it was. */
  oldEnd?: Point;
  /** The length of the stretch that is concerned. */
  miles: number;
  /** By how many miles an end that is extended or truncated changes the route. */
  growth?: number;
}

/** The points from one end of a version up to where it lies on the other, that one included. */
function tail(points: readonly Point[], other: readonly Point[]): Point[] {
  const joins = points.findIndex((point) => metresOff(point, other) <= ON_LINE);
  return points.slice(0, joins < 0 ? undefined : joins + 1);
}

const firstVisible = (points: readonly Point[]) => (points.find(({ hidden }) => !hidden) ?? points[0]) as Point;

/** The length of the longer version's tail, up to the other version's end. */
const milesBeyond = (longer: readonly Point[], end: Point) => milesAlong([...longer.slice(0, -1), end]);

/** What became of one end. Both versions start at it. */
function atEnd(old: readonly Point[], now: readonly Point[]): Deviation | undefined {
  const [from, to] = [old[0] as Point, now[0] as Point];
  const [lost, gained] = [metresOff(from, now), metresOff(to, old)];
  const isSideways = Math.min(lost, gained) * 2 > Math.max(lost, gained);
  if (Math.max(lost, gained) < (isSideways || from.label === to.label ? END_RECENTRED : END_SHIFT)) return undefined;
  const [gone, added] = [tail(old, now), tail(now, old)];
  const length = Math.max(milesAlong(gone), milesAlong(added));
  if (!isSideways)
    return {
      kind: gained > lost ? 'extended' : 'truncated',
      from: firstVisible(old),
      to: firstVisible(now),
      miles: length,
      growth: milesBeyond(gained > lost ? added : gone, gained > lost ? from : to),
    };
  return { kind: 'relocated', from: firstVisible(now.slice(added.length - 1)), to, oldEnd: from, miles: length };
}

/** The positions of the points that lie between the two tails, which are what `atEnd` looks at. */
function betweenTails(side: readonly Point[], other: readonly Point[]): Set<number> {
  const [start, end] = [tail(side, other).length, side.length - tail(side.toReversed(), other).length];
  return new Set(side.slice(start, end).map(({ index }) => index));
}

/** The edited points that lie too far from the other version to be the same road drawn better. */
function departures(points: readonly PointChange[], old: readonly Point[], now: readonly Point[]): PointChange[] {
  const [oldMiddle, nowMiddle] = [betweenTails(old, now), betweenTails(now, old)];
  const offNew = (point: Point) => (oldMiddle.has(point.index) ? metresOff(point, now) : 0);
  const offOld = (point: Point) => (nowMiddle.has(point.index) ? metresOff(point, old) : 0);
  return points.filter(({ before, after, moved }) => {
    if (!before) return after && !after.hidden && offOld(after) >= NEW_JUNCTION_OFF;
    const limit = before.hidden ? SHAPING_OFF : JUNCTION_LEFT;
    return after ? moved && Math.min(offNew(before), offOld(after)) >= limit : offNew(before) >= limit;
  });
}

/** The first and last position of a stretch in the new version. */
type Span = [from: number, to: number];

/** For each departure, the stretch between the nearest junctions on either side that stay where they were. */
function spansAround(departed: readonly PointChange[], points: readonly PointChange[], last: number): Span[] {
  const stays = points.flatMap(({ before, after }) =>
    before && after && !after.hidden && metres(before, after) <= ON_LINE ? { before, after } : [],
  );
  const inOrder = { after: stays, before: stays.toSorted((a, b) => a.before.index - b.before.index) };
  return departed.map((departure) => {
    const side = departure.after ? 'after' : 'before';
    const { index } = departure[side] as Point;
    const below = inOrder[side].findLast((pair) => pair[side].index < index)?.after.index ?? 0;
    const above = inOrder[side].find((pair) => pair[side].index > index)?.after.index ?? last;
    return [Math.min(below, above), Math.max(below, above)];
  });
}

/** Joins the spans that overlap or touch. */
function merged(spans: readonly Span[]): Span[] {
  const apart: Span[] = [];
  for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0])) {
    const previous = apart.at(-1);
    if (previous && from <= previous[1]) previous[1] = Math.max(previous[1], to);
    else apart.push([from, to]);
  }
  return apart;
}

/** Each stretch between the ends where the route takes a new road. Taking points out draws no new road, so it is none. */
function relocations({ points }: RouteChange, old: readonly Point[], now: readonly Point[]): Deviation[] {
  if (old.length * now.length > MAX_COMPARISONS) return [];
  return merged(spansAround(departures(points, old, now), points, now.length - 1)).flatMap(([from, to]) => {
    const stretch = now.slice(from, to + 1);
    const isRedrawn = from < to && stretch.some((point) => metresOff(point, old) > ON_LINE);
    return isRedrawn
      ? { kind: 'relocated', from: now[from] as Point, to: now[to] as Point, miles: milesAlong(stretch) }
      : [];
  });
}

/** How the course of a route differs from what it was. A file that is only reversed has the same one. */
export const deviations = memoized((route: RouteChange): Deviation[] => {
  if (!route.before || !route.after || route.points.every(({ before, after, moved }) => before && after && !moved))
    return [];
  const [typed, now] = [pointsOf(route.before), pointsOf(route.after)];
  if (typed.length < 2 || now.length < 2) return [];
  const order = route.points.flatMap(({ before, after }) => (before && after ? before.index : []));
  const apart = (side: Point[]) =>
    metres(side[0] as Point, now[0] as Point) + metres(side.at(-1) as Point, now.at(-1) as Point);
  const isReversed =
    order.length > 1 ? (order[0] as number) > (order.at(-1) as number) : apart(typed.toReversed()) < apart(typed);
  const old = isReversed ? typed.toReversed() : typed;
  return [atEnd(old, now), ...relocations(route, old, now), atEnd(old.toReversed(), now.toReversed())].filter(
    (found) => found !== undefined,
  );
});

/**
 * The points whose label is another now, where their old label has gone to a different point. New suffixes are no news.
 * Nor is a label that was used twice, which no list could use, or one that follows the route that it names, one of
 * `changedNames`.
 */
export function shiftedLabels({ points, after: route }: RouteChange, changedNames: ReadonlySet<string>) {
  const stem = ({ label }: Point) => label.replace(/_.*|(?<=\d)[a-z]$/i, '');
  const follows = ({ label }: Point) => changedNames.has(label.replace(/[/(_].*/, ''));
  return points.flatMap(({ before, after, relabelled }) => {
    if (!relabelled || !route || !before || !after || before.hidden || after.hidden) return [];
    const taker = only(labelUses(before.route, before.label)) && only(labelUses(route, before.label))?.point;
    return taker && stem(before) !== stem(after) && !follows(before) && metres(before, taker) > SHIFT_METRES
      ? { from: before.label, to: after.label }
      : [];
  });
}
