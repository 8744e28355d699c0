import { MAX_LABEL, type WaypointLine } from '../parse/waypoints.js';

/** The points of many files in flat arrays, which a worker thread can hand over without copying. */
export interface PointPool {
  lat: Float64Array<ArrayBuffer>;
  lon: Float64Array<ArrayBuffer>;
  line: Uint32Array<ArrayBuffer>;
  /** All labels end to end, and where each one starts; one more entry marks the end of the last. */
  labels: string;
  labelStart: Uint32Array<ArrayBuffer>;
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

  /** The points added so far. The builder is empty afterwards. */
  finish(): PointPool {
    const { size } = this;
    this.size = 0;
    return {
      lat: this.lat.slice(0, size),
      lon: this.lon.slice(0, size),
      line: this.line.slice(0, size),
      labels: Buffer.from(this.labels.buffer, 0, this.labelStart[size]).toString('latin1'),
      labelStart: this.labelStart.slice(0, size + 1),
    };
  }

  private reserve(points: number): void {
    this.lat = grown(this.lat, points);
    this.lon = grown(this.lon, points);
    this.line = grown(this.line, points);
    this.labelStart = grown(this.labelStart, points + 1);
    this.labels = grown(this.labels, points * MAX_LABEL);
  }
}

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

  line(index: number): number {
    return this.pool.line[this.start + index] as number;
  }

  label(index: number): string {
    const { labels, labelStart } = this.pool;
    return labels.slice(labelStart[this.start + index], labelStart[this.start + index + 1]);
  }

  hidden(index: number): boolean {
    return this.pool.labels[this.pool.labelStart[this.start + index] as number] === '+';
  }
}
