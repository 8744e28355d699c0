import type { Coordinates } from '../model/geometry.js';
import { pack, unpack } from './index-file.js';

const FORMAT = 'routecheck points 2';
/** A cell is about 7 km high. Few routes pass through one, and the whole index stays small. */
const CELLS_PER_DEGREE = 16;
const COLUMNS = 360 * CELLS_PER_DEGREE + 1;

/** Points outside the map fall into the cells at its edge. */
const step = (degrees: number, limit: number) =>
  Math.floor((Math.min(limit, Math.max(-limit, degrees)) + limit) * CELLS_PER_DEGREE);

export const cellOf = (lat: number, lon: number): number => step(lat, 90) * COLUMNS + step(lon, 180);

/** The cells that hold everything within so many degrees of a point. That is at most a cell's width. */
export const cellsAround = ({ lat, lon }: Coordinates, degrees: number): Set<number> =>
  new Set([-degrees, degrees].flatMap((north) => [-degrees, degrees].map((east) => cellOf(lat + north, lon + east))));

/** Within its folder, a file is known by the first 48 bits of its blob id. */
export const fileKey = (blob: string): number => Number.parseInt(blob.slice(0, 12), 16);
const HALF_KEY = 2 ** 24;

interface Folder {
  tree: string;
  /** For each file: its key in two numbers, how many cells it has, and each cell less the one before. */
  numbers: Int32Array;
}

/**
 * In which cells the points of each .wpt file lie. All of it is keyed by git object id, so an old index knows less but
 * is never wrong.
 */
export class PointIndex {
  /** How many files it has been told of since it was read. */
  learnt = 0;
  private readonly folders = new Map<string, Folder>();

  constructor(saved?: Buffer) {
    for (const [name, numbers] of unpack(FORMAT, saved)) {
      const space = name.indexOf(' ');
      this.folders.set(name.slice(space + 1), { tree: name.slice(0, space), numbers });
    }
  }

  toBytes(): Buffer {
    return pack(
      FORMAT,
      new Map([...this.folders].map(([folder, { tree, numbers }]) => [`${tree} ${folder}`, numbers])),
    );
  }

  /** Whether it knows every file of a folder that is this tree. */
  knows(folder: string, tree: string | undefined): boolean {
    return tree !== undefined && this.folders.get(folder)?.tree === tree;
  }

  /** The cells of the files that a folder held when it was last seen, by key. Given `wanted`, only of those that have such a cell. */
  filesIn(folder: string, wanted?: (cell: number) => boolean): Map<number, number[]> {
    const files = new Map<number, number[]>();
    const numbers = this.folders.get(folder)?.numbers ?? new Int32Array(0);
    for (let at = 0, end = 0; at < numbers.length; at = end) {
      end = at + 3 + Math.max(0, numbers[at + 2] as number);
      let touches = !wanted;
      for (let next = at + 3, cell = 0; next < end && !touches; next++) {
        cell += numbers[next] as number;
        touches = wanted?.(cell) === true;
      }
      if (!touches) continue;
      const cells: number[] = [];
      for (let next = at + 3; next < end; next++) cells.push((cells.at(-1) ?? 0) + (numbers[next] as number));
      files.set((numbers[at] as number) * HALF_KEY + (numbers[at + 1] as number), cells);
    }
    return files;
  }

  /** Each file's cells are in order. */
  remember(folder: string, tree: string | undefined, files: ReadonlyMap<number, readonly number[]>): void {
    const numbers: number[] = [];
    for (const [key, cells] of files) {
      numbers.push(Math.floor(key / HALF_KEY), key % HALF_KEY, cells.length);
      for (const [at, cell] of cells.entries()) numbers.push(cell - (cells[at - 1] ?? 0));
    }
    this.folders.set(folder, { tree: tree ?? '', numbers: Int32Array.from(numbers) });
  }

  keepOnly(folders: ReadonlySet<string>): void {
    for (const folder of this.folders.keys()) if (!folders.has(folder)) this.folders.delete(folder);
  }
}
