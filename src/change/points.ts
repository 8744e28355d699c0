import { groupBy } from '../common/collections.js';
import { metres } from '../model/geometry.js';
import type { Point } from '../model/point.js';
import { canonical } from '../parse/waypoints.js';

/** What became of a point. Without `before` it is added, and without `after` removed. */
export interface PointChange {
  before?: Point;
  after?: Point;
  moved: boolean;
  relabelled: boolean;
}

/** Within this many metres two points mark the same junction, whatever their labels. */
const SAME_JUNCTION = 100;
/** Within this many, a point that goes and one that comes are taken for one. Shaping points have no name to go by. */
const SAME_SPOT = 400;
/** Past this many comparisons, a rewritten file's points are paired by place and label alone. */
const MAX_COMPARISONS = 1_000_000;

const nameOf = ({ label }: Point) => canonical(label);

/** Pairs the points of two versions of a route, by the strongest evidence first. Unchanged points are paired too. */
export function pairPoints(before: readonly Point[], after: readonly Point[]): PointChange[] {
  const [older, newer] = [new Set(before), new Set(after)];
  const origins = new Map<Point, Point>();
  const pair = (old: Point, point: Point | undefined) => {
    if (point && older.has(old) && newer.delete(point) && older.delete(old)) origins.set(point, old);
  };
  const byKey = (keyOf: (point: Point) => string, fits: (old: Point, point: Point) => boolean = () => true) => {
    const candidates = groupBy([...newer].reverse(), keyOf);
    for (const old of older) {
      const same = candidates.get(keyOf(old)) ?? [];
      const at = same.findLastIndex((point) => fits(old, point));
      if (at >= 0) pair(old, same.splice(at, 1)[0]);
    }
  };
  const byDistance = (limit: number, fits: (old: Point, point: Point) => boolean) => {
    if (older.size * newer.size > MAX_COMPARISONS) return;
    const offers = [...older].flatMap((old) =>
      [...newer]
        .filter((point) => metres(old, point) < limit && fits(old, point))
        .map((point) => [old, point] as const),
    );
    for (const [old, point] of offers.sort((a, b) => metres(...a) - metres(...b))) pair(old, point);
  };
  const keepsLabel = (old: Point, point: Point) => point.labels.map(canonical).includes(nameOf(old));

  byKey((point) => `${point.place} ${nameOf(point)}`);
  byKey(({ place }) => place);
  byKey(nameOf, (old, point) => metres(old, point) < SAME_SPOT);
  byDistance(SAME_JUNCTION, (old, point) => old.hidden === point.hidden);
  byDistance(Number.POSITIVE_INFINITY, (old, point) => !old.hidden && keepsLabel(old, point));
  // Nearness alone counts only where order does not speak against it: both lie between the same paired points.
  const successors = new Map([...origins].map(([point, old]) => [old.index, point.index]));
  const paired = new Set(successors.values());
  const around = (index: number, length: number, isPaired: (at: number) => boolean) =>
    [-1, 1].map((step) => {
      let at = index;
      while (at >= 0 && at < length && !isPaired(at)) at += step;
      return at;
    });
  const inOrder = (old: Point, point: Point) =>
    around(old.index, before.length, (at) => successors.has(at))
      .map((at) => successors.get(at) ?? -1)
      .sort()
      .join() ===
    around(point.index, after.length, (at) => paired.has(at))
      .map((at) => (paired.has(at) ? at : -1))
      .sort()
      .join();
  byDistance(
    SAME_SPOT,
    (old, point) => metres(old, point) < SAME_JUNCTION || (old.hidden === point.hidden && inOrder(old, point)),
  );

  return [
    ...after.map((point) => {
      const old = origins.get(point);
      return {
        before: old,
        after: point,
        moved: !!old && !old.meets(point),
        relabelled: !!old && old.label !== point.label,
      };
    }),
    ...[...older].map((old) => ({ before: old, moved: false, relabelled: false })),
  ];
}
