import type { Waypoints } from '../parse/waypoints.js';

/** The points of many files in flat arrays, which one thread can hand to another. */
export interface PackedPoints {
  /** Latitude and longitude in turn. */
  coordinates: Float64Array<ArrayBuffer>;
  /** For each point, its line and where its labels start; one more pair marks the end of the last. */
  positions: Uint32Array<ArrayBuffer>;
  /** The labels of all points end to end, with a space before each alternate one. */
  labels: string;
}

function withRoom<T extends Float64Array | Uint32Array | Uint8Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (size: number) => T)(length * 2);
  larger.set(array);
  return larger;
}

/** Collects points in arrays that are kept from one use to the next. */
export class PointPacker {
  private coordinates = new Float64Array(0);
  private positions = new Uint32Array(2);
  private labels = new Uint8Array(0);
  private size = 0;

  add({ text, points }: Waypoints): void {
    let end = this.positions[this.size + 1] as number;
    this.coordinates = withRoom(this.coordinates, this.size + points.length * 2);
    this.positions = withRoom(this.positions, this.size + points.length * 2 + 2);
    this.labels = withRoom(this.labels, end + text.length);
    for (const { lat, lon, line, label, altLabels } of points) {
      const all = altLabels.length ? [label, ...altLabels].join(' ') : label;
      for (let at = 0; at < all.length; at++) this.labels[end++] = all.charCodeAt(at);
      // Adding zero turns -0 into 0: the two are one place.
      this.coordinates[this.size] = lat + 0;
      this.coordinates[this.size + 1] = lon + 0;
      this.positions[this.size] = line;
      this.size += 2;
      this.positions[this.size + 1] = end;
    }
  }

  /** The points added since the last call. */
  finish(): PackedPoints {
    const { size } = this;
    this.size = 0;
    const labels = Buffer.from(this.labels.buffer).toString('latin1', 0, this.positions[size + 1]);
    return { coordinates: this.coordinates.slice(0, size), positions: this.positions.slice(0, size + 2), labels };
  }
}

/** The points of one .wpt file, by index from 0. */
export class Track {
  constructor(
    private readonly packed: PackedPoints,
    private readonly start: number,
    readonly length: number,
  ) {}

  lat(index: number): number {
    return this.packed.coordinates[(this.start + index) * 2] as number;
  }

  lon(index: number): number {
    return this.packed.coordinates[(this.start + index) * 2 + 1] as number;
  }

  line(index: number): number {
    return this.packed.positions[(this.start + index) * 2] as number;
  }

  /** A point's label and its alternate ones, with spaces between them. */
  labels(index: number): string {
    return this.packed.labels.slice(this.labelStart(index), this.labelStart(index + 1));
  }

  /** The points whose labels may hold `text`; none that does is left out. */
  withText(text: string): number[] {
    const start = this.labelStart(0);
    const all = this.packed.labels.slice(start, this.labelStart(this.length));
    const found: number[] = [];
    for (let index = 0, at = all.indexOf(text); at >= 0 && index < this.length; index++) {
      const end = this.labelStart(index + 1) - start;
      if (at >= end) continue;
      found.push(index);
      at = all.indexOf(text, end);
    }
    return found;
  }

  hidden(index: number): boolean {
    return this.packed.labels[this.labelStart(index)] === '+';
  }

  private labelStart(index: number): number {
    return this.packed.positions[(this.start + index) * 2 + 1] as number;
  }
}

/** The points of a file that no route lists. */
export const spotsOn = (track: Track) =>
  Array.from({ length: track.length }, (_, at) => ({
    lat: track.lat(at),
    lon: track.lon(at),
    place: `${track.lat(at)},${track.lon(at)}`,
    label: track.labels(at).split(' ', 1).join(''),
  }));
