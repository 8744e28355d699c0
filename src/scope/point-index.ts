import { gunzipSync, gzipSync } from 'node:zlib';
import type { Coordinates } from '../model/geometry.js';

const FORMAT = 'routecheck points 1';
/** A cell is about 3 km high: few routes pass through one, and the whole index stays small. */
const CELLS_PER_DEGREE = 32;
const COLUMNS = 360 * CELLS_PER_DEGREE + 1;

/** Points outside the map fall into the cells at its edge. */
const step = (degrees: number, limit: number) =>
  Math.floor((Math.min(limit, Math.max(-limit, degrees)) + limit) * CELLS_PER_DEGREE);

/** The cells that hold everything within so many degrees of the points, sorted. */
export function cellsAround(points: Iterable<Coordinates>, degrees: number): number[] {
  const cells = new Set<number>();
  for (const { lat, lon } of points)
    for (let row = step(lat - degrees, 90); row <= step(lat + degrees, 90); row++)
      for (let column = step(lon - degrees, 180); column <= step(lon + degrees, 180); column++)
        cells.add(row * COLUMNS + column);
  return [...cells].sort((a, b) => a - b);
}

/** A file is known by the first 64 bits of its blob id. */
export const fileKey = (blob: string): string => blob.slice(0, 16);
const hex = (word = 0) => (word >>> 0).toString(16).padStart(8, '0');

interface Folder {
  tree?: string;
  /** For each file: its key in two words, the number of its cells, and each cell less the one before. */
  words: Int32Array;
}

/**
 * In which cells the points of each .wpt file lie. All of it is keyed by git object id, so an old index knows less but
 * is never wrong.
 */
export class PointIndex {
  /** How many files it has been told of since it was read. */
  learnt = 0;
  private readonly folders = new Map<string, Folder>();

  /** Bytes that are damaged, or of another format, give an empty index. gzip's checksum shows damage. */
  constructor(saved?: Buffer) {
    try {
      const bytes = gunzipSync(saved ?? Buffer.alloc(0));
      const end = bytes.indexOf(10);
      const [format, list] = JSON.parse(bytes.toString('utf8', 0, end)) as [string, [string, string | null, number][]];
      const words = new Int32Array(new Uint8Array(bytes.subarray(end + 1)).buffer);
      if (format !== FORMAT || list.reduce((sum, [, , length]) => sum + length, 0) !== words.length) return;
      let at = 0;
      for (const [folder, tree, length] of list) {
        this.folders.set(folder, { tree: tree ?? undefined, words: words.subarray(at, at + length) });
        at += length;
      }
    } catch {
      this.folders.clear();
    }
  }

  toBytes(): Buffer {
    const folders = [...this.folders];
    const list = folders.map(([folder, { tree, words }]) => [folder, tree, words.length]);
    const body = folders.map(([, { words }]) => new Uint8Array(words.buffer, words.byteOffset, words.byteLength));
    return gzipSync(Buffer.concat([Buffer.from(`${JSON.stringify([FORMAT, list])}\n`), ...body]), { level: 4 });
  }

  /** Whether it knows every file of a folder that is this tree. */
  knows(folder: string, tree: string | undefined): boolean {
    return tree !== undefined && this.folders.get(folder)?.tree === tree;
  }

  /** The cells of the files that a folder held when it was last seen, by key. Given `wanted`, of those that touch it. */
  filesIn(folder: string, wanted?: ReadonlySet<number>): Map<string, number[]> {
    const files = new Map<string, number[]>();
    const words = this.folders.get(folder)?.words ?? new Int32Array(0);
    for (let at = 0, end = 0; at < words.length; at = end) {
      end = at + 3 + Math.max(0, words[at + 2] as number);
      let touches = !wanted;
      for (let next = at + 3, cell = 0; next < end && !touches; next++) {
        cell += words[next] as number;
        touches = wanted?.has(cell) === true;
      }
      if (!touches) continue;
      const cells = [...words.subarray(at + 3, end)];
      for (let next = 1; next < cells.length; next++)
        cells[next] = (cells[next - 1] as number) + (cells[next] as number);
      files.set(hex(words[at]) + hex(words[at + 1]), cells);
    }
    return files;
  }

  remember(folder: string, tree: string | undefined, files: ReadonlyMap<string, readonly number[]>): void {
    const words: number[] = [];
    for (const [key, cells] of files) {
      words.push(Number.parseInt(key.slice(0, 8), 16), Number.parseInt(key.slice(8), 16), cells.length);
      for (const [at, cell] of cells.entries()) words.push(cell - (cells[at - 1] ?? 0));
    }
    this.folders.set(folder, { tree, words: Int32Array.from(words) });
  }

  keepOnly(folders: ReadonlySet<string>): void {
    for (const folder of this.folders.keys()) if (!folders.has(folder)) this.folders.delete(folder);
  }
}
