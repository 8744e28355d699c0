/* Finds where a finding is on the map, and the stretches of route that it is about. */

import { firstWhere, groupBy, memoized } from '../../common/collections.js';
import type { Location, Reported } from '../../findings/finding.js';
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

/** Routes that cross the date line go on counting past 180 degrees. */
const MAX_LONGITUDE = 540;

export type Position = readonly [lat: number, lon: number];

export function pathOf(positions: Iterable<Position>, steps = STEPS_PER_DEGREE): number[] {
  const path: number[] = [];
  let lastLat = 0;
  let lastLon = 0;
  for (const position of positions) {
    const lat = Math.round(position[0] * steps);
    const lon = Math.round(position[1] * steps);
    path.push(lat - lastLat, lon - lastLon);
    lastLat = lat;
    lastLon = lon;
  }
  return path;
}

export const isOnEarth = (position: Position) => Math.abs(position[0]) <= 90 && Math.abs(position[1]) <= MAX_LONGITUDE;
const positionOf = (track: Track, index: number): Position => [track.lat(index), track.lon(index)];
const labelOf = (track: Track, index: number) => track.labels(index).split(' ', 1).join('');

/** The points that a finding names in one route, by their lines or by the labels in its datacheck's key. */
function namedPoints(route: Route, track: Track, places: readonly Location[], finding: Reported): number[] {
  const named: number[] = [];
  for (const { line } of places)
    if (line) named.push(firstWhere(track.length - 1, (index) => track.line(index) >= line));
  const [root, ...labels] = finding.keys[0]?.split(';', 4) ?? [];
  for (const label of root === route.root ? labels : []) {
    const found = label ? track.withText(label).find((index) => labelOf(track, index) === label) : undefined;
    if (found !== undefined) named.push(found);
  }
  return named;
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
    const position = isDrawn && positionOf(track, index);
    if (!position || !isOnEarth(position)) continue;
    if (marked.has(index)) labels[positions.length] = fromBytes(labelOf(track, index));
    positions.push(position);
  }
  return { route: route.listName, path: pathOf(positions), labels };
}

/** An audit has let go of the systems' rows by now, and asking a system for a route would parse them again. */
export const routesByRoot = memoized((model: Model) => {
  const routes = new Map<string, Route>();
  for (const route of model.source.tracks.keys())
    if (!routes.has(route.root) && model.system(route.system.code) === route.system) routes.set(route.root, route);
  return routes;
});

export function onMap(finding: Reported, model: Model): { position?: Position; stretches: Stretch[] } {
  const routes = routesByRoot(model);
  const places = groupBy([finding, ...(finding.related ?? [])], ({ file }) => {
    const route = routes.get(file.slice(file.lastIndexOf('/') + 1, -'.wpt'.length));
    return route?.file === file ? route : undefined;
  });
  const drawn: { route: Route; track: Track; named: number[] }[] = [];
  for (const route of new Set([routes.get(finding.root ?? ''), ...places.keys()])) {
    const track = route?.track;
    if (route && track?.length && drawn.length < MAX_ROUTES)
      drawn.push({ route, track, named: namedPoints(route, track, places.get(route) ?? [], finding) });
  }
  const [first] = drawn;
  const position: Position | undefined = finding.position
    ? [finding.position.lat, finding.position.lon]
    : first && positionOf(first.track, first.named[0] ?? first.track.length >> 1);
  return {
    position: position && isOnEarth(position) ? position : undefined,
    stretches: drawn.map(({ route, track, named }) => stretchOf(route, track, named)),
  };
}
