import type { Finding } from '../findings/finding.js';
import type { Crash } from '../findings/result.js';
import { type PackedPoints, PointPacker } from '../model/track.js';
import { parseWaypointFile } from '../parse/waypoint-file.js';
import type { SystemContext } from '../rules/rule.js';
import type { Runner } from '../rules/runner.js';
import { type Entry, readerOf, type Store } from '../snapshot/snapshot.js';

/** Some .wpt files of one folder. */
export interface FolderFiles {
  folder: string;
  names: string[];
  ids: string[];
  context: SystemContext;
}

export interface Batches {
  store: Store;
  batches: FolderFiles[][];
  /** The number of the next batch that no thread has taken. */
  next: Int32Array;
}

export interface BatchResult {
  index: number;
  points: PackedPoints;
  /** For each folder, the number of points in each file and what the rules found. */
  folders: { counts: number[]; findings: Finding[] }[];
  crashes: Crash[];
}

const packer = new PointPacker();

const entriesOf = ({ folder, names, ids }: FolderFiles): Entry[] =>
  names.map((name) => `${folder}/${name}`).map((path, at) => [path, ids[at] || path]);

/** Takes the next batch, reads it and runs the rules for single files. Undefined when none is left. */
export function takeBatch({ store, batches, next }: Batches, runner: Runner): BatchResult | undefined {
  const index = Atomics.add(next, 0, 1);
  const batch = batches[index];
  if (!batch) return undefined;
  const read = readerOf(store, () => batch.flatMap(entriesOf));
  // A batch that failed may have left points behind.
  packer.finish();
  const folders = batch.map((files) => {
    const { system, level, country, longStretches } = files.context;
    const counts = entriesOf(files).map(([file, id], at) => {
      const parsed = parseWaypointFile(file, read(id));
      const { text, points, skipped, oddLines, format, unreadable } = parsed;
      const root = files.names[at]?.slice(0, -'.wpt'.length) ?? '';
      // Spreading the two objects would be slower, on this many files.
      runner.run('waypoints', {
        file,
        root,
        system,
        level,
        country,
        longStretches,
        text,
        points,
        skipped,
        oddLines,
        format,
        unreadable,
      });
      packer.add(parsed);
      return points.length;
    });
    return { counts, findings: runner.findings.splice(0) };
  });
  return { index, points: packer.finish(), folders, crashes: [...runner.crashes.values()] };
}
