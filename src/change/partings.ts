import { memoized } from '../common/collections.js';
import { metres } from '../model/geometry.js';
import type { Point } from '../model/point.js';
import type { Change } from './change.js';
import type { PointChange } from './points.js';

/**
 * An edit that one route gets and another, which had the same points there, does not. Either a shared point is `moved`,
 * or a shared stretch is `reshaped` by points that come or go. Or else both get new points, which have `diverged`.
 */
export interface Parting {
  kind: 'moved' | 'reshaped' | 'diverged';
  /** The edited route's points in the base, and in the head. Those of a stretch include its two ends. */
  before: Point[];
  after: Point[];
  /** The points of the route left behind, in the head and in the same order as `before`. */
  left: Point[];
  /** The segments that the two routes shared there, in the base. */
  shared: [Point, Point][];
}

/** Gives, for a point of the base, what it is in the head. */
function follower(change: Change): (point: Point) => Point | undefined {
  const pairs = new Map<string, PointChange>();
  for (const { kind, points } of change.routes)
    for (const pair of kind === 'split' ? [] : points)
      if (pair.before) pairs.set(`${pair.before.route.root} ${pair.before.index}`, pair);
  return (point) => {
    const pair = pairs.get(`${point.route.root} ${point.index}`);
    if (pair) return pair.after;
    return change.head.places
      .at(point)
      ?.find(({ route, index }) => route.root === point.route.root && index === point.index);
  };
}

const samePath = (a: readonly Point[], b: readonly Point[]) =>
  a.length === b.length && a.every((point, at) => point.meets(b[at] as Point));

/** The run of points from `start`, in either direction, that lies at the places of `path`. */
function runAlong(start: Point, path: readonly Point[]): Point[] | undefined {
  const runs = (['next', 'previous'] as const).map((step) => {
    const run = [start];
    for (let point = start[step]; point && run.length < path.length; point = point[step]) run.push(point);
    return run;
  });
  return runs.find((run) => samePath(run, path));
}

function between(from: Point, to: Point): Point[] {
  const run = [from];
  for (let point = from; point.index !== to.index; run.push(point))
    point = (from.index < to.index ? point.next : point.previous) as Point;
  return run;
}

const segmentsOf = (path: readonly Point[]) =>
  path.slice(1).map((point, at): [Point, Point] => [path[at] as Point, point]);

export const findPartings = memoized(partingsIn);

function partingsIn(change: Change): Parting[] {
  const follow = follower(change);
  const pointsAt = (point: Point) => change.base.places.at(point) ?? [];
  const partings: Parting[] = [];
  for (const { kind, points } of change.routes) {
    const kept =
      kind === 'split' ? [] : (points.filter(({ before, after }) => before && after) as Required<PointChange>[]);
    for (const [at, { before, after, moved }] of kept.entries()) {
      for (const other of moved ? pointsAt(before) : []) {
        const left = follow(other);
        // Where both have moved apart, the one that has moved further is the one that left.
        if (!left || left.meets(after) || left.route === after.route || metres(other, left) >= metres(before, after))
          continue;
        const shared = before.neighbours.filter((point) => other.neighbours.some((own) => own.meets(point)));
        partings.push({
          kind: 'moved',
          before: [before],
          after: [after],
          left: [left],
          shared: shared.map((point) => [before, point]),
        });
      }
      const next = kept[at + 1];
      if (!next) continue;
      const [old, current] = [between(before, next.before), between(after, next.after)];
      if ((old.length === 2 && current.length === 2) || old.slice(1, -1).some(follow)) continue;
      for (const other of pointsAt(before)) {
        const left = runAlong(other, old)?.map(follow) ?? [undefined];
        if (!left.every((point) => point !== undefined)) continue;
        const [first, last] = [left[0] as Point, left.at(-1) as Point];
        if (first.route === after.route) continue;
        const [theirs, shared] = [between(first, last), segmentsOf(old)];
        if (theirs.length === left.length)
          partings.push({ kind: 'reshaped', before: old, after: current, left, shared });
        else if (
          current.length === theirs.length &&
          !samePath(current.slice(1, -1), theirs.slice(1, -1)) &&
          after.route.root < first.route.root
        )
          partings.push({ kind: 'diverged', before: old, after: current, left: theirs, shared });
      }
    }
  }
  return partings;
}
