import { byText } from '../common/collections.js';
import { Point } from './point.js';
import type { Route } from './system.js';
import type { Track } from './track.js';

/** The points at one pair of coordinates, in the order of systems.csv, the chopped file and the .wpt file. */
export type Place = readonly Point[];

/** A point, or a waypoint of a file that no route lists. */
export type Spot = Pick<Point, 'lat' | 'lon' | 'place'>;

/** The order in which the site update keeps the points of a place. */
export const byId = (place: Place): Place => (place.length < 2 ? place : place.toSorted((a, b) => byText(a.id, b.id)));

const inOrder = ({ route: a, index: i }: Point, { route: b, index: j }: Point) =>
  a.system.declaration.row.line - b.system.declaration.row.line || a.index - b.index || i - j;

/** A cell is about 400 m high and holds a place or two. Within it, a position is one of 1,024 steps each way. */
const stepOf = (degrees: number) => Math.floor(degrees * 256 * 1024) | 0;
const digestOf = (row: number, column: number) => Math.imul(Math.imul(row, 0x9e3779b1) ^ column, 0x85ebca6b);
const sketchOf = (digest: number, y: number, x: number) => (digest << 20) | ((y & 1023) << 10) | (x & 1023);

/** The site update takes points that differ by less than this many degrees each way for a near miss. */
export const NEAR_MISS = 0.0005;
const NEAR_STEPS = stepOf(NEAR_MISS) + 1;
/** A heap of distinct points would otherwise give a pair for every two of them. */
const MAX_NEAR = 40;
/** Many times what real data has. Every pair takes memory. */
export const MAX_NEAR_PAIRS = 200_000;

/** A route that comes to one place more often than this has a line repeated. Its further points there are left out. */
const MAX_VISITS = 20;

const ahead = new Int32Array(1024);

/**
 * Finds the points that share their coordinates, or nearly. It is a hash table of map cells in typed arrays, because a Map of 1.5
 * million coordinates would take longer than the rest of an audit. A point is known by its running number, from 1.
 */
export class PlaceIndex {
  routes: Route[] = [];
  /** For each route, its points and the number of the first. */
  private tracks: Track[] = [];
  private firstOf: number[] = [];
  private size = 0;
  /** For each place, a sketch of its cell and position, and its latest point. The places of a cell follow one another. */
  private slots = new Int32Array(0);
  /** For each point, the position of its route, and the point before it at its place or 0. */
  private routeOf = new Int32Array(0);
  private earlier = new Int32Array(0);
  /** The slots of the places that are more than a plain junction. */
  private notable = new Set<number>();
  /** The slots of places that may be near misses, two by two. */
  private near: number[] = [];

  /** `isWhole` tells whether all the routes through a point's place will be added. Other places are never given out. */
  constructor(
    expectedPoints: number,
    readonly isWhole: (point: Spot) => boolean = () => true,
  ) {
    this.rebuild(expectedPoints);
  }

  /** Adds a route, if it has been read. The order of adding makes no difference. */
  add(route: Route): void {
    const { track } = route;
    if (!track) return;
    if (this.size + track.length >= this.routeOf.length) this.rebuild((this.size + track.length) * 2);
    const { slots, routeOf, earlier } = this;
    this.routes.push(route);
    this.tracks.push(track);
    this.firstOf.push(this.size + 1);
    this.prefetch(track);
    for (let index = 0; index < track.length; index++) {
      const id = ++this.size;
      const slot = this.slotOf(track.lat(index), track.lon(index));
      const other = slots[slot + 1] as number;
      routeOf[id] = this.routes.length - 1;
      if (other && this.visitsUpTo(other) >= MAX_VISITS) continue;
      slots[slot + 1] = id;
      earlier[id] = other;
      if (!other) this.noteNear(slot, stepOf(track.lat(index)), stepOf(track.lon(index)));
      else if (track.hidden(index) || this.standsOut(other, route)) this.notable.add(slot);
    }
  }

  /** The places with several points, except plain junctions: visible points of different routes in one region. */
  *notablePlaces(): Generator<Place> {
    for (const slot of this.notable) {
      const place = this.placeIn(slot);
      if (this.isWhole(place[0] as Point)) yield place;
    }
  }

  /** All points at the coordinates of this one. */
  at(point: Spot): Place | undefined {
    return this.isWhole(point) ? this.placeIn(this.slotOf(point.lat, point.lon)) : undefined;
  }

  /** Each two places that are a near miss, whole or not. A place is the same object in all its pairs. */
  nearMisses(): [Place, Place][] {
    const places = new Map<number, Place>();
    const placeIn = (slot: number) => places.get(slot) ?? places.set(slot, this.placeIn(slot)).get(slot);
    const pairs: [Place, Place][] = [];
    for (let at = 0; at < this.near.length; at += 2) {
      const pair = [placeIn(this.near[at] as number), placeIn(this.near[at + 1] as number)] as [Place, Place];
      const [a, b] = [pair[0][0] as Point, pair[1][0] as Point];
      if (Math.abs(a.lat - b.lat) < NEAR_MISS && Math.abs(a.lon - b.lon) < NEAR_MISS) pairs.push(pair);
    }
    return pairs;
  }

  /** How often the route that is being added has come to the place whose latest point is `id`. */
  private visitsUpTo(id: number): number {
    const first = this.firstOf.at(-1) as number;
    let visits = 0;
    for (let at = id; at >= first; at = this.earlier[at] as number) visits++;
    return visits;
  }

  /** Pairs a new place with those whose sketches lie near it, in its own cell and any that it borders on. */
  private noteNear(own: number, y: number, x: number): void {
    const { slots, near } = this;
    const full = Math.min(near.length + MAX_NEAR * 2, MAX_NEAR_PAIRS * 2);
    for (let row = (y - NEAR_STEPS) >> 10; row <= (y + NEAR_STEPS) >> 10; row++) {
      for (let column = (x - NEAR_STEPS) >> 10; column <= (x + NEAR_STEPS) >> 10; column++) {
        const digest = digestOf(row, column);
        for (
          let slot = this.homeOf(digest);
          slots[slot + 1] && near.length < full;
          slot = (slot + 2) & (slots.length - 1)
        ) {
          const sketch = slots[slot] as number;
          if (slot === own || sketch >> 20 !== (digest << 20) >> 20) continue;
          const north = (row << 10) + ((sketch >> 10) & 1023) - y;
          const east = (column << 10) + (sketch & 1023) - x;
          if (Math.abs(north) <= NEAR_STEPS && Math.abs(east) <= NEAR_STEPS) near.push(slot, own);
        }
      }
    }
  }

  private homeOf(digest: number): number {
    return (digest >>> Math.clz32(this.slots.length - 1)) & ~1;
  }

  /** Touches a track's slots in one tight loop, so that they come from memory side by side instead of one by one. */
  private prefetch(track: Track): void {
    const length = Math.min(track.length, ahead.length);
    for (let at = 0; at < length; at++)
      ahead[at] = this.homeOf(digestOf(stepOf(track.lat(at)) >> 10, stepOf(track.lon(at)) >> 10));
    for (let at = 0; at < length; at++) ahead[at] = this.slots[ahead[at] as number] as number;
  }

  /** The slot of a place, or the free one where it belongs. */
  private slotOf(lat: number, lon: number): number {
    const { slots } = this;
    const y = stepOf(lat);
    const x = stepOf(lon);
    const digest = digestOf(y >> 10, x >> 10);
    const sketch = sketchOf(digest, y, x);
    let slot = this.homeOf(digest);
    while (slots[slot + 1] && !(slots[slot] === sketch && this.isAt(slots[slot + 1] as number, lat, lon)))
      slot = (slot + 2) & (slots.length - 1);
    slots[slot] = sketch;
    return slot;
  }

  private isAt(id: number, lat: number, lon: number): boolean {
    const at = this.routeOf[id] as number;
    const track = this.tracks[at] as Track;
    const index = id - (this.firstOf[at] as number);
    return track.lat(index) === lat && track.lon(index) === lon;
  }

  private point(id: number): Point {
    const at = this.routeOf[id] as number;
    return new Point(this.routes[at] as Route, this.tracks[at] as Track, id - (this.firstOf[at] as number));
  }

  private placeIn(slot: number): Place {
    const place: Point[] = [];
    for (let id = this.slots[slot + 1]; id; id = this.earlier[id]) place.push(this.point(id));
    place.reverse();
    return place.every((point, at) => !at || inOrder(place[at - 1] as Point, point) < 0) ? place : place.sort(inOrder);
  }

  private standsOut(id: number, from: Route): boolean {
    const { route, hidden } = this.point(id);
    return hidden || route === from || route.region !== from.region;
  }

  private rebuild(points: number): void {
    const { routes } = this;
    const capacity = Math.ceil(points) + 64;
    // Writing fresh memory first halves the page faults of reading it first.
    this.slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(capacity * 1.2))).fill(0);
    [this.routeOf, this.earlier] = [new Int32Array(capacity), new Int32Array(capacity)];
    [this.routes, this.tracks, this.firstOf, this.size, this.notable, this.near] = [[], [], [], 0, new Set(), []];
    for (const route of routes) this.add(route);
  }
}
