import type { Crash } from '../finding.js';
import { type PointPool, PoolBuilder } from '../model/track.js';
import { parseWaypointFile } from '../parse/waypoint-file.js';
import type { Observation, Rule } from '../rules/rule.js';
import { OWN_PATH } from '../snapshot/file-index.js';
import { type Store, visitContents } from '../snapshot/snapshot.js';
import { Runner } from './runner.js';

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
  pool: PointPool;
  /** The number of points in each file. */
  counts: number[];
  findings: Observation[];
  crashes: Crash[];
}

const pool = new PoolBuilder();

/** Takes the next batch, reads it and runs the rules for single files. Undefined when none is left. */
export function takeBatch({ store, batches, next }: Workload, rules: readonly Rule[]): BatchResult | undefined {
  const index = Atomics.add(next, 0, 1);
  const parcels = batches[index];
  if (!parcels) return undefined;
  const files = parcels.flatMap(({ folder, names, owner }) =>
    names.split('\0').map((name) => ({ file: `${folder}/${name}`, name, owner })),
  );
  const ids = parcels
    .flatMap((parcel) => parcel.ids.split('\0'))
    .map((id, at) => (id === OWN_PATH ? (files[at]?.file as string) : id));
  const [runner, counts] = [new Runner(rules), [] as number[]];
  // A batch that failed may have left points behind.
  pool.finish();
  visitContents(
    store,
    files.map(({ file }) => file),
    ids,
    (at, bytes) => {
      const { file, name, owner } = files[at] as (typeof files)[number];
      const { text, points, skipped, oddLines, format, unreadable } = parseWaypointFile(file, bytes);
      // The search for a change's neighbours cannot see into UTF-16, so such points are never compared with others.
      const placed = format?.aborts && !format.lines.length ? [] : points;
      pool.add(placed);
      counts.push(placed.length);
      if (!owner) return;
      const { system, level, country } = owner;
      const root = name.slice(0, -'.wpt'.length);
      runner.run('waypoints', {
        file,
        root,
        system,
        level,
        country,
        text,
        points,
        skipped,
        oddLines,
        format,
        unreadable,
      });
    },
  );
  return { index, pool: pool.finish(), counts, findings: runner.findings, crashes: [...runner.crashes.values()] };
}
