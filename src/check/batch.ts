import type { Crash } from '../finding.js';
import { type PointPool, PoolBuilder } from '../model/track.js';
import { parseWaypointFile } from '../parse/waypoint-file.js';
import type { Observation, Rule } from '../rules/rule.js';
import { type Store, visitContents } from '../snapshot/snapshot.js';
import { Runner } from './runner.js';

/** Some .wpt files to read. Lists of strings, because those pass to a worker thread much faster than objects do. */
export interface Batch {
  files: string[];
  ids: string[];
  /** For each file, its system's entry in `systems`; or -1 if only its points are wanted, and no rule is to run. */
  owners: number[];
}

export interface Workload {
  store: Store;
  systems: { system: string; level: string; country: string }[];
  batches: Batch[];
  /** The number of the next batch that no thread has taken. */
  next: Int32Array;
}

export interface BatchResult {
  index: number;
  pool: PointPool;
  /** The number of points in each file. */
  counts: number[];
  findings: Observation[];
  crashes: Crash[];
}

/** Takes the next batch, reads it and runs the rules for single files. Undefined when none is left. */
export function takeBatch(
  { store, systems, batches, next }: Workload,
  rules: readonly Rule[],
): BatchResult | undefined {
  const index = Atomics.add(next, 0, 1);
  const batch = batches[index];
  if (!batch) return undefined;
  const [runner, pool, counts] = [new Runner(rules), new PoolBuilder(), [] as number[]];
  visitContents(store, batch.files, batch.ids, (at, bytes) => {
    const file = batch.files[at] as string;
    const { text, lines, points, oddLines, format, unreadable } = parseWaypointFile(file, bytes);
    pool.add(points);
    counts.push(points.length);
    const owner = systems[batch.owners[at] as number];
    if (!owner) return;
    const { system, level, country } = owner;
    const root = file.slice(file.lastIndexOf('/') + 1, -'.wpt'.length);
    runner.run('waypoints', { file, root, system, level, country, text, lines, points, oddLines, format, unreadable });
  });
  return { index, pool: pool.finish(), counts, findings: runner.findings, crashes: [...runner.crashes.values()] };
}
