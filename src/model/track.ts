import { MAX_LABEL, type WaypointLine } from '../parse/waypoints.js';

/** The points of many files, as one thread hands them to another. */
export interface PackedPoints {
  size: number;
  memory: SharedArrayBuffer;
}

/** The room for everything but the labels. */
const bytesFor = (points: number) => points * 24 + 4;

/** The points of many files in flat arrays. */
export class PointPool {
  readonly lat: Float64Array;
  readonly lon: Float64Array;
  /** The bits of all latitudes, then of all longitudes. */
  readonly words: Int32Array;
  readonly line: Uint32Array;
  /** All labels end to end. */
  readonly labels: Buffer;
  /** Where each label starts; one more entry marks the end of the last. */
  readonly labelStart: Uint32Array;

  constructor({ size, memory }: PackedPoints) {
    this.lat = new Float64Array(memory, 0, size);
    this.lon = new Float64Array(memory, size * 8, size);
    this.words = new Int32Array(memory, 0, size * 4);
    this.line = new Uint32Array(memory, size * 16, size);
    this.labelStart = new Uint32Array(memory, size * 20, size + 1);
    this.labels = Buffer.from(memory, bytesFor(size));
  }
}

function grown<T extends Float64Array | Uint32Array | Uint8Array>(array: T, length: number): T {
  const larger = new (array.constructor as new (size: number) => T)(length);
  larger.set(array);
  return larger;
}

/** Collects points in arrays that are kept from one pool to the next. */
export class PoolBuilder {
  private lat = new Float64Array(0);
  private lon = new Float64Array(0);
  private line = new Uint32Array(0);
  private labelStart = new Uint32Array(1);
  private labels = new Uint8Array(0);
  private size = 0;

  add(points: readonly WaypointLine[]): void {
    if (this.size + points.length > this.lat.length) this.reserve((this.size + points.length) * 2);
    let end = this.labelStart[this.size] as number;
    for (const { lat, lon, line, label } of points) {
      // Adding zero turns -0 into 0: the two are one place.
      this.lat[this.size] = lat + 0;
      this.lon[this.size] = lon + 0;
      this.line[this.size] = line;
      for (let at = 0; at < label.length; at++) this.labels[end++] = label.charCodeAt(at);
      this.labelStart[++this.size] = end;
    }
  }

  clear(): void {
    this.size = 0;
  }

  /** A copy of the points added so far. */
  finish(): PackedPoints {
    const { size } = this;
    const packed = { size, memory: new SharedArrayBuffer(bytesFor(size) + (this.labelStart[size] as number)) };
    const pool = new PointPool(packed);
    for (const part of ['lat', 'lon', 'line', 'labelStart', 'labels'] as const)
      pool[part].set(this[part].subarray(0, pool[part].length));
    return packed;
  }

  private reserve(points: number): void {
    this.lat = grown(this.lat, points);
    this.lon = grown(this.lon, points);
    this.line = grown(this.line, points);
    this.labelStart = grown(this.labelStart, points + 1);
    this.labels = grown(this.labels, points * MAX_LABEL);
  }
}

const PLUS = 43;

/** The points of one .wpt file, by index from 0. */
export class Track {
  constructor(
    private readonly pool: PointPool,
    private readonly start: number,
    readonly length: number,
  ) {}

  lat(index: number): number {
    return this.pool.lat[this.start + index] as number;
  }

  lon(index: number): number {
    return this.pool.lon[this.start + index] as number;
  }

  meets(index: number, other: Track, otherIndex: number): boolean {
    const here = this.start + index;
    const there = other.start + otherIndex;
    return this.pool.lat[here] === other.pool.lat[there] && this.pool.lon[here] === other.pool.lon[there];
  }

  /** Equal for points at the same coordinates. */
  digest(index: number): number {
    const { words } = this.pool;
    const lat = (this.start + index) * 2;
    const lon = lat + (words.length >> 1);
    const low = Math.imul(words[lat] as number, 0x9e3779b1) ^ (words[lon] as number);
    const digest = Math.imul(
      Math.imul(low ^ (words[lat + 1] as number), 0x85ebca6b) ^ (words[lon + 1] as number),
      0xc2b2ae35,
    );
    return digest ^ (digest >>> 17);
  }

  line(index: number): number {
    return this.pool.line[this.start + index] as number;
  }

  label(index: number): string {
    const { labels, labelStart } = this.pool;
    const end = labelStart[this.start + index + 1] as number;
    let label = '';
    for (let at = labelStart[this.start + index] as number; at < end; at++)
      label += String.fromCharCode(labels[at] as number);
    return label;
  }

  hidden(index: number): boolean {
    return this.pool.labels[this.pool.labelStart[this.start + index] as number] === PLUS;
  }

  /** Whether a label holds `text`, found without making a string of it. */
  labelHolds(index: number, text: string): boolean {
    const { labels, labelStart } = this.pool;
    const last = (labelStart[this.start + index + 1] as number) - text.length;
    for (let from = labelStart[this.start + index] as number; from <= last; from++) {
      let same = 0;
      while (same < text.length && labels[from + same] === text.charCodeAt(same)) same++;
      if (same === text.length) return true;
    }
    return false;
  }
}
