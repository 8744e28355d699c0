import { posix } from 'node:path';
import { groupBy } from '../collections.js';
import type { Declaration, Route } from '../model/system.js';
import { Track } from '../model/track.js';
import type { Parcel } from './batch.js';
import type { Side } from './side.js';
import { startWork } from './threads.js';

const BATCH_FILES = { disk: 1000, git: 4000 };

/** Some .wpt files of one folder, and the system whose rules apply to them, if any are to run. */
interface Order {
  folder: string;
  names: string[];
  declaration?: Declaration;
  /** The route that lists a file. It is not asked until the files have been read. */
  routeOf(name: string): Route | undefined;
}

/** Starts reading. The function returned finishes it, gives each route its track and adds its findings to the side's. */
function startReading({ snapshot, runner, options }: Side, orders: readonly Order[]): () => Promise<void> {
  const size = BATCH_FILES[snapshot.store.kind];
  const batches: Parcel[][] = [];
  const allIds: string[][] = [];
  let [files, room] = [0, 0];
  for (const { folder, names, declaration } of orders) {
    const owner = declaration && { system: declaration.code, level: declaration.level, country: declaration.country };
    const listed = snapshot.files.in(folder);
    for (let at = 0; at < names.length; at += size) {
      const part = names.slice(at, at + size);
      const ids = part.map((name) => listed?.get(name) as string);
      if (room <= 0) {
        batches.push([]);
        room = size;
      }
      batches.at(-1)?.push({ folder, names: part.join('\0'), ids: ids.join('\0'), owner });
      allIds.push(ids);
      room -= part.length;
    }
    files += names.length;
  }
  snapshot.download?.(allIds.flat());
  const finish = startWork(
    { store: snapshot.store, batches, next: new Int32Array(new SharedArrayBuffer(4)) },
    files,
    options,
  );

  return async () => {
    const results = await finish();
    const unlisted = new Set<string>();
    let [batch, file, start] = [0, 0, 0];
    for (const { folder, names, routeOf } of orders) {
      for (const name of names) {
        if (file === results[batch]?.counts.length) [batch, file, start] = [batch + 1, 0, 0];
        const { pool, counts } = results[batch] as (typeof results)[number];
        const [route, length] = [routeOf(name), counts[file++] as number];
        if (route) route.track = new Track(pool, start, length);
        else unlisted.add(`${folder}/${name}`);
        start += length;
      }
    }
    for (const { findings, crashes } of results) {
      for (const finding of findings) if (!unlisted.has(finding.file)) runner.findings.push(finding);
      for (const { rule, decisive, reason } of crashes) runner.crashed(rule, decisive, reason);
    }
  };
}

/** Reads those of the routes' files that exist and have not been read, with or without running the rules on them. */
export function readRoutes(side: Side, routes: readonly Route[], withRules: boolean): Promise<void> {
  const unread = routes.filter((route) => !route.track && route.hasFile);
  const orders = [...groupBy(unread, ({ file }) => posix.dirname(file))].map(([folder, inFolder]) => {
    const byName = new Map(inFolder.map((route) => [posix.basename(route.file), route]));
    const declaration = withRules ? inFolder[0]?.system.declaration : undefined;
    return { folder, names: [...byName.keys()], declaration, routeOf: (name: string) => byName.get(name) };
  });
  return startReading(side, orders)();
}

/** Starts on every .wpt file in the folders of the systems that are switched on, before their rows have been read. */
export function startReadingAll(side: Side): () => Promise<void> {
  const { model } = side;
  const orders = [...model.declared.values()].flatMap((declaration) =>
    (model.tree.systemFolders.get(declaration.code) ?? []).map((folder) => {
      const region = model.tree.regionOf(folder);
      const names = model.tree.namesIn(folder).filter((name) => name.endsWith('.wpt'));
      return {
        folder,
        names,
        declaration,
        routeOf: (name: string) => model.system(declaration.code)?.routeOfFile(region, name),
      };
    }),
  );
  return startReading(side, orders);
}
