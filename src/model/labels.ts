import { groupBy, memoized } from '../common/collections.js';
import { canonical } from '../parse/waypoints.js';
import { type Point, pointsOf } from './point.js';
import type { Route } from './system.js';

const usesOf = memoized((route: Route) =>
  groupBy(
    pointsOf(route).flatMap((point) => point.labels.map((label) => ({ label, point }))),
    ({ label }) => canonical(label),
  ),
);

/** Each use of a label in a route, as travellers' lists match it. A list can only name a point by a label with one use. */
export const labelUses = (route: Route, label: string): readonly { label: string; point: Point }[] =>
  (route.track && usesOf(route).get(canonical(label))) ?? [];
