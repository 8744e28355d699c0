import type { Crash } from '../finding.js';
import { type PackedPoints, PoolBuilder } from '../model/track.js';
import { parseWaypointFile } from '../parse/waypoint-file.js';
import type { Observation } from '../rules/rule.js';

import { type Entry, readerOf, type Store } from '../snapshot/snapshot.js';
import type { Runner } from './runner.js';

/** The .wpt files to read in one folder. Names and ids are joined by NUL: one string is far quicker to send than many. */
export interface Parcel {
  folder: string;
  names: string;
  ids: string;
  /** The files' system. Without it only their points are wanted, and no rule is run. */
  owner?: { system: string; level: string; country: string };
}

export interface Workload {
  store: Store;
  batches: Parcel[][];
  /** The number of the next batch that no thread has taken. */
  next: Int32Array;
}

export interface BatchResult {
  index: number;
  points: PackedPoints;
  /** The number of points in each file. */
  counts: number[];
  findings: Observation[];
  crashes: Crash[];
}

const pool = new PoolBuilder();

function entriesOf({ folder, names, ids }: Parcel): Entry[] {
  const allIds = ids.split('\0');
  return names.split('\0').map((name, at) => [`${folder}/${name}`, allIds[at] || `${folder}/${name}`]);
}

/** Parses a file, adds its points to the pool and runs the rules on it. The result is the number of points. */
function checkFile(file: string, root: string, bytes: Buffer, owner: Parcel['owner'], runner: Runner): number {
  const { text, points, skipped, oddLines, format, unreadable } = parseWaypointFile(file, bytes);
  if (owner) {
    const { system, level, country } = owner;
    runner.runOnFile({ file, root, system, level, country, text, points, skipped, oddLines, format, unreadable });
  }
  pool.add(points);
  return points.length;
}

/** Takes the next batch, reads it and runs the rules for single files. Undefined when none is left. */
export function takeBatch({ store, batches, next }: Workload, runner: Runner): BatchResult | undefined {
  const index = Atomics.add(next, 0, 1);
  const parcels = batches[index];
  if (!parcels) return undefined;
  const read = readerOf(store, () => parcels.flatMap(entriesOf));
  const counts: number[] = [];
  // A batch that failed may have left points behind.
  pool.clear();
  for (const parcel of parcels) {
    const { folder, owner } = parcel;
    const ids = parcel.ids.split('\0');
    for (const [at, name] of parcel.names.split('\0').entries()) {
      const file = `${folder}/${name}`;
      const bytes = read(ids[at] || file);
      counts.push(checkFile(file, name.slice(0, -'.wpt'.length), bytes, owner, runner));
    }
  }
  return {
    index,
    points: pool.finish(),
    counts,
    findings: runner.findings.splice(0),
    crashes: [...runner.crashes.values()],
  };
}
