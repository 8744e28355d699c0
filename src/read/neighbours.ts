import { append } from '../common/collections.js';
import { CannotRun } from '../common/failure.js';
import type { Coordinates } from '../model/geometry.js';
import { isWithin } from '../model/geometry.js';
import { NEAR_MISS } from '../model/places.js';
import type { Track } from '../model/track.js';
import { parseWaypointFile } from '../parse/waypoint-file.js';
import type { Entry, Snapshot } from '../snapshot/snapshot.js';
import type { PointIndex } from './point-index.js';
import { cellOf, cellsAround, fileKey } from './point-index.js';

/* Finds the files whose points lie near others. */

/** The line for a near miss names the near misses of the other point too, so neighbours are sought twice as far. */
const REACH = NEAR_MISS * 2;

const routeFolders = ({ files }: Snapshot) =>
  files.folders().filter((folder) => /^(hwy_)?data\/[^_/][^/]*\/[^/]+$/.test(folder));

const waypointFiles = ({ files }: Snapshot, folder: string): Entry[] =>
  files
    .namesIn(folder)
    .filter((name) => name.endsWith('.wpt'))
    .map((name) => [`${folder}/${name}`, files.get(`${folder}/${name}`) as string]);

/** The folders of a commit that differ from what the index knows, each with the files that it has never seen. */
export const staleFolders = (index: PointIndex, commit: Snapshot) =>
  routeFolders(commit)
    .map((folder) => ({ folder, tree: commit.files.treeOf(folder) }))
    .filter(({ folder, tree }) => !index.knows(folder, tree))
    .map(({ folder, tree }) => {
      const [files, known] = [waypointFiles(commit, folder), index.filesIn(folder)];
      return { folder, tree, files, known, unknown: files.filter(([, id]) => !known.has(fileKey(id))) };
    });

export type StaleFolder = ReturnType<typeof staleFolders>[number];

/** Gives nothing for a file that is past the limits. That stops an audit, but not the check of a change elsewhere. */
export function withinLimits<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof CannotRun) return undefined;
    throw error;
  }
}

/** Tells the index of folders whose unknown files `read` can give. */
export function learn(index: PointIndex, stale: readonly StaleFolder[], read: (id: string) => Buffer): void {
  const cellsIn = ([file, id]: Entry) => {
    const points = withinLimits(() => parseWaypointFile(file, read(id)).points) ?? [];
    return [...new Set(points.map(({ lat, lon }) => cellOf(lat, lon)))].sort((a, b) => a - b);
  };
  for (const { folder, tree, files, known, unknown } of stale) {
    const keyed = files.map((entry) => [fileKey(entry[1]), known.get(fileKey(entry[1])) ?? cellsIn(entry)] as const);
    index.remember(folder, tree, new Map(keyed));
    index.learnt += unknown.length;
  }
}

export const forgetOthers = (index: PointIndex, commit: Snapshot): void =>
  index.keepOnly(new Set(routeFolders(commit)));

/** The ground around some points. */
export class Vicinity {
  private readonly byCell = new Map<number, Coordinates[]>();

  constructor(points: readonly Coordinates[]) {
    for (const { lat, lon } of points)
      for (const cell of cellsAround({ lat, lon }, REACH)) append(this.byCell, cell, { lat, lon });
  }

  /** Whether a route has a point here. */
  holds(track: Track): boolean {
    for (let at = 0; at < track.length; at++) {
      const near = this.byCell.get(cellOf(track.lat(at), track.lon(at)));
      if (near?.some((other) => isWithin({ lat: track.lat(at), lon: track.lon(at) }, other, REACH))) return true;
    }
    return false;
  }

  /** The files that may have a point here. Files on disk have no ids for the index to know them by, so any of them may. */
  candidates(index: PointIndex, snapshot: Snapshot): string[] {
    const cells = [...this.byCell.keys()].sort((a, b) => a - b);
    const [first = 0, last = 0] = [cells[0], cells.at(-1)];
    const isHere = (cell: number) => cell >= first && cell <= last && this.byCell.has(cell);
    return (cells.length ? routeFolders(snapshot) : []).flatMap((folder) => {
      const touching = snapshot.store.kind === 'git' ? index.filesIn(folder, isHere) : undefined;
      const files = touching?.size === 0 ? [] : waypointFiles(snapshot, folder);
      return files.filter(([, id]) => touching?.has(fileKey(id)) ?? true).map(([file]) => file);
    });
  }
}
