import { posix } from 'node:path';
import { groupBy } from '../collections.js';
import { pointHabits } from '../model/conventions.js';
import type { Model } from '../model/model.js';
import type { Declaration, Route, System } from '../model/system.js';
import { Track } from '../model/track.js';
import type { Runner } from '../rules/runner.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import type { BatchResult, FolderFiles } from './batch.js';
import { startThreads, type ThreadOptions } from './threads.js';

const BATCH_FILES = { disk: 300, git: 4000 };

/** One state of the data while it is being checked: its files, its model, the points read and what the rules find. */
export interface Version {
  snapshot: Snapshot;
  model: Model;
  tracks: Map<Route, Track>;
  runner: Runner;
}

function filesOf(
  { snapshot: { files }, model }: Version,
  folder: string,
  names: string[],
  declared?: Declaration,
): FolderFiles {
  const system = declared && {
    code: declared.code,
    level: declared.level,
    country: declared.country,
    longStretches: declared.level !== 'active' && pointHabits(model).longStretches,
  };
  return { folder, names, ids: files.idsIn(folder, names), system };
}

/** Starts to read folders. The function returned waits for the next one, and gives a way to hand its points and findings to the files' routes. */
function readAhead(
  { snapshot, model, tracks, runner }: Version,
  folders: readonly FolderFiles[],
  options: ThreadOptions,
) {
  const { store } = snapshot;
  snapshot.download?.(folders.flatMap(({ ids }) => ids).filter((id) => !store.inMemory.has(id)));
  const batches: FolderFiles[][] = [];
  let [total, full] = [0, 0];
  for (const files of folders) {
    if (total >= full) {
      batches.push([]);
      full = total + BATCH_FILES[store.kind];
    }
    batches.at(-1)?.push(files);
    total += files.names.length;
  }
  const resultOf = startThreads({ store, batches, next: new Int32Array(new SharedArrayBuffer(4)) }, total, options);

  let batch: BatchResult | undefined;
  let [start, done] = [0, 0];
  return async ({ folder, names }: FolderFiles) => {
    if (!batch?.folders.length) [batch, start] = [await resultOf((batch?.index ?? -1) + 1), 0];
    const { counts, findings } = batch.folders.shift() as BatchResult['folders'][number];
    const { points, crashes } = batch;
    const own = counts.map((length) => {
      start += length;
      return new Track(points, start - length, length);
    });
    for (const crash of crashes) runner.crashes.set(crash.rule, crash);
    done += names.length;
    options.progress?.(done / total, total);
    return (routeOf: (name: string, region: string) => Route | undefined) => {
      const region = model.tree.regionOf(folder);
      own.forEach((track, at) => {
        const route = routeOf(names[at] as string, region);
        if (route) tracks.set(route, track);
      });
      for (const finding of findings)
        if (routeOf(finding.file.slice(folder.length + 1), region)) runner.findings.push(finding);
    };
  };
}

/** Reads those of the routes' files that exist and have not been read, with or without running the rules on them. */
export async function readRoutes(
  version: Version,
  routes: readonly Route[],
  withRules: boolean,
  options: ThreadOptions,
) {
  const unread = routes.filter((route) => !route.track && route.hasFile);
  const folders = [...groupBy(unread, ({ file }) => posix.dirname(file))].map(([folder, inFolder]) => {
    const byName = new Map(inFolder.map((route) => [posix.basename(route.file), route]));
    const declared = withRules ? inFolder[0]?.system.declaration : undefined;
    return { ...filesOf(version, folder, [...byName.keys()], declared), byName };
  });
  const take = readAhead(
    version,
    folders.map(({ byName, ...files }) => files),
    options,
  );
  for (const files of folders) (await take(files))((name) => files.byName.get(name));
}

/**
 * Every system in turn, with its .wpt files read and checked. Threads start on the files at once. The rows of a system
 * without errors are unloaded when the next is asked for: collecting garbage among them all takes longer than the rules.
 */
export function readAllSystems(version: Version, options: ThreadOptions): AsyncIterable<System> {
  const { model, runner } = version;
  const { tree } = model;
  const waypointsIn = (folder: string) => tree.namesIn(folder).filter((name) => name.endsWith('.wpt'));
  const plan = [...model.declared].map(([code, declared]) => ({
    code,
    folders: (tree.systemFolders.get(code) ?? []).map((folder) =>
      filesOf(version, folder, waypointsIn(folder), declared),
    ),
  }));
  const take = readAhead(
    version,
    plan.flatMap(({ folders }) => folders),
    options,
  );
  return (async function* () {
    for (const { code, folders } of plan) {
      const arrived = [];
      for (const files of folders) arrived.push(await take(files));
      const system = model.system(code) as System;
      for (const handOut of arrived) handOut((name, region) => system.routeOfFile(region, name));
      // A slash in a root or region leads out of the system's folders.
      await readRoutes(
        version,
        system.routes.filter(({ root, region }) => root.includes('/') || region.includes('/')),
        true,
        {},
      );
      const before = runner.findings.length;
      yield system;
      if (runner.findings.slice(before).every(({ severity }) => severity !== 'error')) system.unload();
    }
  })();
}
