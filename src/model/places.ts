import { byText, emptySlots } from '../collections.js';
import type { Outline } from './outline.js';
import { Point } from './point.js';
import type { Track } from './track.js';

/** The points at one pair of coordinates, in the order of systems.csv, the chopped file and the .wpt file. */
export type Place = readonly Point[];

/** The order in which the site update keeps the points of a place. */
export const byId = (place: Place): Point[] => place.toSorted((a, b) => byText(a.id, b.id));

const inOrder = ({ route: a, index: i }: Point, { route: b, index: j }: Point) =>
  a.system.declaration.row.line - b.system.declaration.row.line || a.index - b.index || i - j;

const ahead = new Int32Array(1024);

/**
 * Finds the points that share their coordinates. It is a hash table in typed arrays, because a Map of 1.5 million
 * coordinates would take longer than the rest of an audit. A point is known by its running number, from 1.
 */
export class PlaceIndex {
  /** The routes that have been added, and the number of the first point of each. */
  private routes: Outline[] = [];
  private firstOf: number[] = [];
  private size = 0;
  /** For each slot, the latest point of one place. The bits above its number hold part of the place's digest. */
  private slots = emptySlots(0);
  /** For each point, the position of its route, the point before it at its place or 0, and whether it is the latest at a notable one. */
  private routeOf = new Int32Array(0);
  private earlier = new Int32Array(0);
  private notable = new Uint8Array(0);

  /** It grows if there are more points than expected. */
  constructor(expectedPoints: number) {
    this.rebuild(expectedPoints);
  }

  /** Adds a route that has been read. The order of adding makes no difference. */
  add(route: Outline): void {
    const track = route.track as Track;
    if (this.size + track.length >= this.routeOf.length) this.rebuild((this.size + track.length) * 2);
    const { slots, routeOf, earlier, notable } = this;
    const at = this.routes.push(route) - 1;
    const mask = slots.length - 1;
    this.firstOf.push(this.size + 1);
    this.prefetch(track);
    for (let index = 0; index < track.length; index++) {
      const id = ++this.size;
      const digest = track.digest(index);
      const slot = this.slotOf(track, index, digest);
      const other = (slots[slot] as number) & mask;
      slots[slot] = (digest & ~mask) | id;
      routeOf[id] = at;
      if (!other) continue;
      earlier[id] = other;
      notable[id] = notable[other] || track.hidden(index) || this.standsOut(other, route) ? 1 : 0;
      notable[other] = 0;
    }
  }

  /** Visits the places that are more than a plain junction, which has visible points of different routes in one region. */
  visitNotable(visit: (place: Place) => void): void {
    for (let id = this.notable.indexOf(1); id >= 0; id = this.notable.indexOf(1, id + 1)) visit(this.placeUpTo(id));
  }

  /** All points at the coordinates of this one. */
  at({ route, index }: Point): Place {
    const track = route.track as Track;
    const held = this.slots[this.slotOf(track, index, track.digest(index))] as number;
    return this.placeUpTo(held & (this.slots.length - 1));
  }

  /** Touches a track's slots in one tight loop, so that they come from memory side by side instead of one by one. */
  private prefetch(track: Track): void {
    const { slots } = this;
    const length = Math.min(track.length, ahead.length);
    for (let at = 0; at < length; at++) ahead[at] = track.digest(at) & (slots.length - 1);
    for (let at = 0; at < length; at++) ahead[at] = slots[ahead[at] as number] as number;
  }

  private placeUpTo(latest: number): Place {
    const place: Point[] = [];
    let sorted = true;
    for (let id = latest; id; id = this.earlier[id] as number) {
      const point = new Point(this.route(id), this.route(id).track as Track, this.indexOf(id));
      sorted &&= id === latest || inOrder(point, place[place.length - 1] as Point) < 0;
      place.push(point);
    }
    return sorted ? place.reverse() : place.sort(inOrder);
  }

  private route(id: number): Outline {
    return this.routes[this.routeOf[id] as number] as Outline;
  }

  private indexOf(id: number): number {
    return id - (this.firstOf[this.routeOf[id] as number] as number);
  }

  private standsOut(id: number, from: Outline): boolean {
    const route = this.route(id);
    return route === from || route.region !== from.region || (route.track as Track).hidden(this.indexOf(id));
  }

  /** The slot of a place, or the free one where it belongs. */
  private slotOf(track: Track, index: number, digest: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = digest & mask; ; slot = (slot + 1) & mask) {
      const held = slots[slot] as number;
      if (held === 0) return slot;
      if ((held ^ digest) & ~mask) continue;
      if (track.meets(index, this.route(held & mask).track as Track, this.indexOf(held & mask))) return slot;
    }
  }

  private rebuild(points: number): void {
    const { routes } = this;
    this.slots = emptySlots(2 ** Math.ceil(Math.log2(points * 1.25 + 64)));
    const capacity = Math.floor(this.slots.length * 0.8);
    this.routeOf = new Int32Array(capacity);
    this.earlier = new Int32Array(capacity);
    this.notable = new Uint8Array(capacity);
    [this.routes, this.firstOf, this.size] = [[], [], 0];
    for (const route of routes) this.add(route);
  }
}
