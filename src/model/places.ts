import { byText } from '../collections.js';
import { Point } from './point.js';
import type { Route } from './system.js';
import type { Track } from './track.js';

/** All the points at one pair of coordinates, in the order of systems.csv, the chopped file and the .wpt file. */
export type Place = readonly Point[];

/** The order in which the site update keeps the points of a place. */
export const byId = (place: Place): Point[] => place.toSorted((a, b) => byText(a.id, b.id));

const doubles = new Float64Array(2);
const words = new Int32Array(doubles.buffer);

function hash(lat: number, lon: number): number {
  doubles[0] = lat;
  doubles[1] = lon;
  let mixed = 0;
  for (let word = 0; word < 4; word++) {
    mixed = Math.imul(mixed ^ (words[word] as number), 0x9e3779b1);
    mixed ^= mixed >>> 15;
  }
  return mixed;
}

/**
 * Visits every place that the routes pass through or, given `through`, those that one of these routes passes through.
 * A hash table in typed arrays, because a Map of 1.5 million coordinates would take longer than the rest of an audit.
 */
export function visitPlaces(
  routes: readonly Route[],
  visit: (place: Place) => void,
  through?: (point: Point) => boolean,
): void {
  const total = routes.reduce((sum, route) => sum + (route.track?.length ?? 0), 0);
  const mask = 2 ** Math.ceil(Math.log2(total * 1.5 + 2)) - 1;
  const newest = new Int32Array(mask + 1).fill(-1);
  const next = new Int32Array(total).fill(-1);
  const isLater = new Uint8Array(total);
  const routeOf = new Int32Array(total);
  const firstOf = new Int32Array(routes.length);
  const coordinates = new Float64Array(total * 2);

  let id = 0;
  routes.forEach(({ track }, route) => {
    firstOf[route] = id;
    for (let index = 0; track && index < track.length; index++, id++) {
      const lat = track.lat(index);
      const lon = track.lon(index);
      coordinates[id * 2] = lat;
      coordinates[id * 2 + 1] = lon;
      routeOf[id] = route;
      let slot = hash(lat, lon) & mask;
      for (let other = newest[slot] as number; other >= 0; other = newest[slot] as number) {
        if (coordinates[other * 2] === lat && coordinates[other * 2 + 1] === lon) {
          next[other] = id;
          isLater[id] = 1;
          break;
        }
        slot = (slot + 1) & mask;
      }
      newest[slot] = id;
    }
  });

  const point = (member: number) => {
    const route = routes[routeOf[member] as number] as Route;
    return new Point(route, route.track as Track, member - (firstOf[routeOf[member] as number] as number));
  };
  for (let first = 0; first < total; first++) {
    if (isLater[first]) continue;
    const place = [point(first)];
    for (let member = next[first] as number; member >= 0; member = next[member] as number) place.push(point(member));
    if (!through || place.some(through)) visit(place);
  }
}
