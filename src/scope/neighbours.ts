import { append } from '../collections.js';
import { CannotRun } from '../failure.js';
import { type Coordinates, isWithin } from '../model/geometry.js';
import { parseWaypointFile } from '../parse/waypoint-file.js';
import type { WaypointLine } from '../parse/waypoints.js';
import { type Entry, readerOf, type Snapshot } from '../snapshot/snapshot.js';
import { cellsAround, fileKey, type PointIndex } from './point-index.js';

const FILES_PER_READ = 10_000;

const routeFolders = ({ files }: Snapshot) =>
  files.folders().filter((folder) => /^(hwy_)?data\/[^_/][^/]*\/[^/]+$/.test(folder));

const waypointFiles = ({ files }: Snapshot, folder: string): Entry[] =>
  files
    .namesIn(folder)
    .filter((name) => name.endsWith('.wpt'))
    .map((name) => [`${folder}/${name}`, files.get(`${folder}/${name}`) as string]);

/** A file that is past the limits stops an audit, but not the check of a change elsewhere. */
function pointsIn(file: string, read: () => Buffer): WaypointLine[] {
  try {
    return parseWaypointFile(file, read()).points;
  } catch (error) {
    if (error instanceof CannotRun) return [];
    throw error;
  }
}

/** Reads the files of a commit that the index does not know. The blobs `alongside` come with the same download. */
export function updateIndex(index: PointIndex, commit: Snapshot, alongside: readonly string[] = []): void {
  const folders = routeFolders(commit);
  const stale = folders
    .map((folder) => ({ folder, tree: commit.files.treeOf(folder) }))
    .filter(({ folder, tree }) => !index.knows(folder, tree))
    .map(({ folder, tree }) => {
      const [files, known] = [waypointFiles(commit, folder), index.filesIn(folder)];
      return { folder, tree, files, known, unknown: files.filter(([, id]) => !known.has(fileKey(id))) };
    });
  const idsOf = (files: readonly Entry[]) => files.map(([, id]) => id);
  const unknown = stale.flatMap((folder) => folder.unknown);
  const whole = stale.flatMap(({ tree, files, known }) => (tree && !known.size ? [[tree, idsOf(files)] as const] : []));
  commit.download?.([...alongside, ...idsOf(unknown)], new Map(whole));

  const cells = new Map<string, number[]>();
  for (let from = 0; from < unknown.length; from += FILES_PER_READ) {
    const batch = unknown.slice(from, from + FILES_PER_READ);
    const read = readerOf(commit.store, () => batch);
    for (const [file, id] of batch)
      cells.set(
        id,
        cellsAround(
          pointsIn(file, () => read(id)),
          0,
        ),
      );
  }
  for (const { folder, tree, files, known } of stale)
    index.remember(
      folder,
      tree,
      new Map(files.map(([, id]) => [fileKey(id), cells.get(id) ?? known.get(fileKey(id)) ?? []])),
    );
  index.keepOnly(new Set(folders));
  index.learnt += unknown.length;
}

/**
 * The points of a commit that lie within so many degrees of any of `points`, by file. It takes one download, which
 * also brings the files that go `alongside` those to be read.
 */
export function pointsNear(
  index: PointIndex,
  commit: Snapshot,
  points: readonly Coordinates[],
  degrees: number,
  alongside: (files: string[]) => string[] = () => [],
): Map<string, WaypointLine[]> {
  if (!points.length) return new Map();
  const byCell = new Map<number, Coordinates[]>();
  for (const { lat, lon } of points)
    for (const cell of cellsAround([{ lat, lon }], degrees)) append(byCell, cell, { lat, lon });
  const wanted = new Set(byCell.keys());
  const onDisk = commit.store.kind === 'disk';
  const candidates = () =>
    routeFolders(commit).flatMap((folder) => {
      // Files on disk have no ids for the index to know them by.
      if (onDisk) return waypointFiles(commit, folder);
      const touching = index.filesIn(folder, wanted);
      return touching.size ? waypointFiles(commit, folder).filter(([, id]) => touching.has(fileKey(id))) : [];
    });
  const known = commit.download ? candidates().map(([file]) => file) : [];
  if (!onDisk)
    updateIndex(
      index,
      commit,
      [...known, ...alongside(known)].flatMap((file) => commit.files.get(file) ?? []),
    );

  const isNear = (point: Coordinates) =>
    byCell.get(cellsAround([point], 0)[0] as number)?.some((other) => isWithin(point, other, degrees));
  const [files, found] = [candidates(), new Map<string, WaypointLine[]>()];
  commit.download?.(files.map(([, id]) => id));
  const read = readerOf(commit.store, () => files);
  for (const [file, id] of files) {
    const near = pointsIn(file, () => read(id)).filter(isNear);
    if (near.length) found.set(file, near);
  }
  return found;
}
