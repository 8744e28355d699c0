import { isHidden, type WaypointLine } from '../parse/waypoints.js';

/** The points of many files in flat arrays, which a worker thread can hand over without copying. */
export interface PointPool {
  lat: Float64Array<ArrayBuffer>;
  lon: Float64Array<ArrayBuffer>;
  line: Uint32Array<ArrayBuffer>;
  /** All labels end to end, and where each one starts; one more entry marks the end of the last. */
  labels: string;
  labelStart: Uint32Array<ArrayBuffer>;
}

export class PoolBuilder {
  private readonly lat: number[] = [];
  private readonly lon: number[] = [];
  private readonly line: number[] = [];
  private readonly labelStart = [0];
  private readonly labels: string[] = [];
  private labelEnd = 0;

  add(points: readonly WaypointLine[]): void {
    for (const point of points) {
      // Adding zero turns -0 into 0: the two are one place.
      this.lat.push(point.lat + 0);
      this.lon.push(point.lon + 0);
      this.line.push(point.line);
      this.labels.push(point.label);
      this.labelEnd += point.label.length;
      this.labelStart.push(this.labelEnd);
    }
  }

  finish(): PointPool {
    return {
      lat: new Float64Array(this.lat),
      lon: new Float64Array(this.lon),
      line: new Uint32Array(this.line),
      labels: this.labels.join(''),
      labelStart: new Uint32Array(this.labelStart),
    };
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
    return isHidden(this.pool.labels.charAt(this.pool.labelStart[this.start + index] as number));
  }
}
