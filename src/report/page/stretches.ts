/* Finds where a finding is on the map, and the stretches of route that it is about. */

import { firstWhere, groupBy } from '../../collections.js';
import type { Finding, Location } from '../../finding.js';
import type { Model } from '../../model/model.js';
import type { Route } from '../../model/system.js';
import type { Track } from '../../model/track.js';
import { fromBytes } from '../../parse/encoding.js';
import { STEPS_PER_DEGREE, type Stretch } from './format.js';

/** Enough for the busiest junction, and few enough to tell apart. */
const MAX_ROUTES = 6;
/** The points that are drawn before and after those at fault. */
const MARGIN = 1;
/** A longer stretch is thinned to about so many points. */
const MAX_POINTS = 40;

export type Position = readonly [lat: number, lon: number];

export function pathOf(positions: Iterable<Position>): number[] {
  const path: number[] = [];
  let [lastLat, lastLon] = [0, 0];
  for (const position of positions) {
    const [lat, lon] = [Math.round(position[0] * STEPS_PER_DEGREE), Math.round(position[1] * STEPS_PER_DEGREE)];
    path.push(lat - lastLat, lon - lastLon);
    [lastLat, lastLon] = [lat, lon];
  }
  return path;
}

const isOnEarth = ([lat, lon]: Position) => Math.abs(lat) <= 90 && Math.abs(lon) <= 540;
const positionOf = (track: Track, index: number): Position => [track.lat(index), track.lon(index)];
const labelOf = (track: Track, index: number) => track.labels(index).split(' ', 1).join('');

/** The points that a finding names in one route, by their lines or by their labels in its datacheck. */
function namedPoints(route: Route, track: Track, places: readonly Location[], finding: Finding): number[] {
  const byLine = places.flatMap(({ line }) =>
    line
      ? Math.min(
          track.length - 1,
          firstWhere(track.length, (index) => track.line(index) >= line),
        )
      : [],
  );
  const [root, ...labels] = finding.datachecks?.[0]?.split(';', 4) ?? [];
  const byLabel = (root === route.root ? labels : []).flatMap((label) =>
    label ? (track.withText(label).find((index) => labelOf(track, index) === label) ?? []) : [],
  );
  return [...byLine, ...byLabel];
}

/** Where no point is named, it is the whole route. */
function stretchOf(route: Route, track: Track, named: readonly number[]): Stretch {
  const marked = new Set(named.length ? named : [0, track.length - 1]);
  const first = Math.max(0, Math.min(...marked) - MARGIN);
  const last = Math.min(track.length - 1, Math.max(...marked) + MARGIN);
  const stride = Math.ceil((last - first + 1) / MAX_POINTS);
  const positions: Position[] = [];
  const labels: Stretch['labels'] = {};
  for (let index = first; index <= last; index++) {
    const isDrawn = marked.has(index) || index === last || (index - first) % stride === 0;
    if (!isDrawn || !isOnEarth(positionOf(track, index))) continue;
    if (marked.has(index)) labels[positions.length] = fromBytes(labelOf(track, index));
    positions.push(positionOf(track, index));
  }
  return { route: route.listName, path: pathOf(positions), labels };
}

export function onMap(finding: Finding, model: Model): { position?: Position; stretches: Stretch[] } {
  const places = groupBy([finding, ...(finding.related ?? [])], ({ file }) =>
    file.endsWith('.wpt') ? model.routeOf(file) : undefined,
  );
  const own = model.system(finding.system ?? '')?.byRoot.get(finding.root ?? '');
  const drawn = [...new Set([own, ...places.keys()])]
    .flatMap((route) => (route?.track?.length ? { route, track: route.track } : []))
    .slice(0, MAX_ROUTES)
    .map(({ route, track }) => ({ route, track, named: namedPoints(route, track, places.get(route) ?? [], finding) }));
  const [first] = drawn;
  const position: Position | undefined = finding.position
    ? [finding.position.lat, finding.position.lon]
    : first && positionOf(first.track, first.named[0] ?? first.track.length >> 1);
  return {
    position: position && isOnEarth(position) ? position : undefined,
    stretches: drawn.map(({ route, track, named }) => stretchOf(route, track, named)),
  };
}
