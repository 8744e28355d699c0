import type { WaypointLine } from '../../parse/waypoints.js';

type Bend = [from: WaypointLine, via: WaypointLine, to: WaypointLine];

const NONE: Bend[] = [];

/** The runs of three consecutive points that pass a test. */
export function bends(points: readonly WaypointLine[], test: (...bend: Bend) => boolean): Bend[] {
  let found: Bend[] | undefined;
  for (let at = 2; at < points.length; at++) {
    if (!test(points[at - 2] as WaypointLine, points[at - 1] as WaypointLine, points[at] as WaypointLine)) continue;
    found ??= [];
    found.push(points.slice(at - 2, at + 1) as Bend);
  }
  return found ?? NONE;
}
