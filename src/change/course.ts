import { only } from '../collections.js';
import { metres, metresOff, miles, milesAlong } from '../model/geometry.js';
import { labelUses } from '../model/labels.js';
import { type Point, pointsOf } from '../model/point.js';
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
  miles: number;
}

/** The points from one end of a version up to where it lies on the other, that one included. */
function tail(points: readonly Point[], other: readonly Point[]): Point[] {
  const joins = points.findIndex((point) => metresOff(point, other) <= ON_LINE);
  return points.slice(0, joins < 0 ? undefined : joins + 1);
}

const firstVisible = (points: readonly Point[]) => (points.find(({ hidden }) => !hidden) ?? points[0]) as Point;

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
    };
  return { kind: 'relocated', from: firstVisible(now.slice(added.length - 1)), to, oldEnd: from, miles: length };
}

/** The stretch between the ends over which the route has left its course, from the first place to the last. */
function inBetween({ points }: RouteChange, old: readonly Point[], now: readonly Point[]): Deviation | undefined {
  if (old.length * now.length > MAX_COMPARISONS) return undefined;
  const inner = (side: readonly Point[], other: readonly Point[]) =>
    new Set(
      side
        .slice(tail(side, other).length, side.length - tail(side.toReversed(), other).length)
        .map(({ index }) => index),
    );
  const [oldInner, nowInner] = [inner(old, now), inner(now, old)];
  const offsets = points
    .filter(({ before, after, moved }) => moved || !before || !after)
    .map(({ before, after }) => ({
      before,
      after,
      left: before && oldInner.has(before.index) ? metresOff(before, now) : 0,
      taken: after && nowInner.has(after.index) ? metresOff(after, old) : 0,
    }));
  const off = offsets.filter(({ before, after, left, taken }) => {
    if (before) return (after ? Math.min(left, taken) : left) >= (before.hidden ? SHAPING_OFF : JUNCTION_LEFT);
    return !after?.hidden && taken >= NEW_JUNCTION_OFF;
  });
  if (!off.length) return undefined;
  const stays = points.flatMap(({ before, after }) =>
    before && after && !after.hidden && metres(before, after) <= ON_LINE ? { before, after } : [],
  );
  const bounds = off.flatMap(({ before, after }) => {
    const [side, { index }] = after ? (['after', after] as const) : (['before', before as Point] as const);
    const sorted = stays.toSorted((a, b) => a[side].index - b[side].index);
    return [sorted.findLast((pair) => pair[side].index < index), sorted.find((pair) => pair[side].index > index)].map(
      (pair) => pair?.after,
    );
  });
  const known = bounds.filter((point) => point !== undefined).sort((a, b) => a.index - b.index);
  const [from = now[0] as Point, to = now.at(-1) as Point] =
    known.length > 1 && known[0] !== known.at(-1) ? [known[0], known.at(-1)] : [];
  const newMiles = now.reduce((sum, point, at) => {
    const previous = now[at - 1] ?? point;
    const middle = { lat: (point.lat + previous.lat) / 2, lon: (point.lon + previous.lon) / 2 };
    return point.index > from.index && point.index <= to.index && metresOff(middle, old) > ON_LINE
      ? sum + miles(previous, point)
      : sum;
  }, 0);
  return { kind: 'relocated', from, to, miles: newMiles };
}

/** How the course of a route differs from what it was. A file that is only reversed has the same one. */
export function deviations(route: RouteChange): Deviation[] {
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
  return [atEnd(old, now), inBetween(route, old, now), atEnd(old.toReversed(), now.toReversed())].filter(
    (found) => found !== undefined,
  );
}

/**
 * The points whose label is another now, where their old label has gone to a different point. New suffixes are no news,
 * and nor is a label that follows the route which it names, one of `changedNames`.
 */
export function shiftedLabels({ points, after: route }: RouteChange, changedNames: ReadonlySet<string>) {
  const stem = ({ label }: Point) => label.replace(/_.*|(?<=\d)[a-z]$/i, '');
  const follows = ({ label }: Point) => changedNames.has(label.replace(/[/(_].*/, ''));
  return points.flatMap(({ before, after, relabelled }) => {
    if (!relabelled || !route || !before || !after || before.hidden || after.hidden) return [];
    const taker = only(labelUses(route, before.label))?.point;
    return taker && stem(before) !== stem(after) && !follows(before) && metres(before, taker) > SHIFT_METRES
      ? { from: before.label, to: after.label, miles: miles(before, taker) }
      : [];
  });
}
