import { byText } from '../collections.js';
import { Point } from './point.js';
import type { Route } from './system.js';
import type { Track } from './track.js';

/** The two or more points at one pair of coordinates, in the order of systems.csv, the chopped file and the .wpt file. */
export type Place = readonly Point[];

/** The order in which the site update keeps the points of a place. */
export const byId = (place: Place): Point[] => place.toSorted((a, b) => byText(a.id, b.id));

const doubles = new Float64Array(2);
const words = new Int32Array(doubles.buffer);

function digestOf(lat: number, lon: number): number {
  doubles[0] = lat;
  doubles[1] = lon;
  const low = Math.imul(words[0] as number, 0x9e3779b1) ^ (words[2] as number);
  return Math.imul(Math.imul(low ^ (words[1] as number), 0x85ebca6b) ^ (words[3] as number), 0xc2b2ae35);
}

/** Points of one area get slots near each other, which the processor's cache rewards. */
const areaOf = (lat: number, lon: number) => Math.imul(Math.imul(lat * 2, 0x9e3779b1) ^ (lon * 2), 0x85ebca6b) >>> 4;

/** For each point by its running number, the one before it at the same coordinates or -1, and whether one follows. */
function linkPoints(routes: readonly Route[], total: number) {
  const mask = 2 ** Math.ceil(Math.log2(total + 2)) - 1;
  const newestInSlot = new Int32Array(mask + 1).fill(-1);
  const olderInSlot = new Int32Array(total);
  const digests = new Int32Array(total);
  const earlier = new Int32Array(total);
  const followed = new Uint8Array(total);
  const routeOf = new Int32Array(total);
  const firstOf = new Int32Array(routes.length);
  const tracks = routes.map(({ track }) => track);

  const add = (id: number, lat: number, lon: number) => {
    const digest = digestOf(lat, lon);
    const slot = (areaOf(lat, lon) + (digest >>> 20)) & mask;
    digests[id] = digest;
    let other = newestInSlot[slot] as number;
    olderInSlot[id] = other;
    newestInSlot[slot] = id;
    for (; other >= 0; other = olderInSlot[other] as number) {
      if (digests[other] !== digest) continue;
      const track = tracks[routeOf[other] as number] as Track;
      const index = other - (firstOf[routeOf[other] as number] as number);
      if (track.lat(index) === lat && track.lon(index) === lon) break;
    }
    earlier[id] = other;
    if (other >= 0) followed[other] = 1;
  };
  let id = 0;
  tracks.forEach((track, route) => {
    firstOf[route] = id;
    for (let index = 0; track && index < track.length; index++) {
      routeOf[id] = route;
      add(id++, track.lat(index), track.lon(index));
    }
  });
  return { earlier, followed, routeOf, firstOf };
}

export interface PlaceVisitor {
  shared(place: Place): void;
  lone(point: Point): void;
}

/**
 * Visits every pair of coordinates that the routes pass through, once. The index is a hash table in typed arrays,
 * because a Map of 1.5 million coordinates would take longer than the rest of an audit.
 */
export function visitPlaces(routes: readonly Route[], visitor: PlaceVisitor): void {
  const total = routes.reduce((sum, route) => sum + (route.track?.length ?? 0), 0);
  const { earlier, followed, routeOf, firstOf } = linkPoints(routes, total);
  const point = (id: number) => {
    const route = routes[routeOf[id] as number] as Route;
    return new Point(route, route.track as Track, id - (firstOf[routeOf[id] as number] as number));
  };
  const visit = (last: number) => {
    if ((earlier[last] as number) < 0) return visitor.lone(point(last));
    const place: Point[] = [];
    for (let id = last; id >= 0; id = earlier[id] as number) place.push(point(id));
    visitor.shared(place.reverse());
  };
  for (let id = 0; id < total; id++) if (!followed[id]) visit(id);
}
