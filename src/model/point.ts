import type { Location } from '../findings/finding.js';
import { fromBytes } from '../parse/encoding.js';
import type { Route } from './system.js';
import type { Track } from './track.js';

/** A waypoint of a route whose file has been read. */
export class Point {
  constructor(
    readonly route: Route,
    private readonly track: Track,
    readonly index: number,
  ) {}

  get lat(): number {
    return this.track.lat(this.index);
  }

  get lon(): number {
    return this.track.lon(this.index);
  }

  get label(): string {
    const all = this.track.labels(this.index);
    return all.includes(' ') ? all.slice(0, all.indexOf(' ')) : all;
  }

  /** Its label, then its alternate ones. */
  get labels(): string[] {
    return this.track.labels(this.index).split(' ');
  }

  get hidden(): boolean {
    return this.track.hidden(this.index);
  }

  get line(): number {
    return this.track.line(this.index);
  }

  /** How the site update names a point in its logs. */
  get id(): string {
    return `${this.route.root}@${this.label}`;
  }

  /** Equal for points at the same coordinates. */
  get place(): string {
    return `${this.lat},${this.lon}`;
  }

  /** The points before and after it on its route. */
  get neighbours(): Point[] {
    return [this.previous, this.next].filter((point) => point !== undefined);
  }

  get previous(): Point | undefined {
    return this.index > 0 ? new Point(this.route, this.track, this.index - 1) : undefined;
  }

  get next(): Point | undefined {
    return this.index + 1 < this.track.length ? new Point(this.route, this.track, this.index + 1) : undefined;
  }

  meets(other: Point): boolean {
    return this.lat === other.lat && this.lon === other.lon;
  }

  at(): Location {
    return {
      file: this.route.file,
      line: this.line,
      column: 1,
      endColumn: fromBytes(this.label).length,
    };
  }
}

export function pointsOf(route: Route): Point[] {
  const { track } = route;
  return track ? Array.from({ length: track.length }, (_, index) => new Point(route, track, index)) : [];
}

export type Ends = [start: Point, end: Point];

/** Undefined unless the route has been read and has two points. */
export function endsOf(route: Route): Ends | undefined {
  const { track } = route;
  return track && track.length > 1
    ? [new Point(route, track, 0), new Point(route, track, track.length - 1)]
    : undefined;
}
