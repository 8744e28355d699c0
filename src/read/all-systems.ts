import { inBatches } from '../common/collections.js';
import { isError } from '../findings/finding.js';
import type { Model } from '../model/model.js';
import type { Route, System } from '../model/system.js';
import { isRowless } from '../model/system.js';
import { Track } from '../model/track.js';
import { waypointContext } from '../rules/rule.js';
import type { Runner } from '../rules/runner.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { EDITED } from '../snapshot/snapshot.js';
import type { BatchResult, FolderFiles } from './batch.js';
import { startThreads, type ThreadOptions } from './threads.js';

/** git takes a while to start, so it is asked for many files at a time. */
const BATCH_FILES = { disk: 300, git: 4000 };

/** The data of an audit, and where its points and findings are collected. */
interface Audited {
  snapshot: Snapshot;
  model: Model;
  tracks: Map<Route, Track>;
  runner: Runner;
}

/** Starts threads on folders. The function returned waits for the points and findings of the next folder. */
function readAhead({ snapshot: { store }, runner }: Audited, folders: readonly FolderFiles[], options: ThreadOptions) {
  const batches = inBatches(folders, BATCH_FILES[store.kind], ({ names }) => names.length);
  const total = folders.reduce((sum, { names }) => sum + names.length, 0);
  const edited = new Map([...store.inMemory].filter(([id]) => id.startsWith(EDITED)));
  const next = new Int32Array(new SharedArrayBuffer(4));
  const resultOf = startThreads({ store: { ...store, inMemory: edited }, batches, next }, total, options);
  let batch: BatchResult | undefined;
  let [start, done] = [0, 0];
  return async () => {
    if (!batch?.folders.length) [batch, start] = [await resultOf((batch?.index ?? -1) + 1), 0];
    const { counts, findings } = batch.folders.shift() as BatchResult['folders'][number];
    const { points, crashes } = batch;
    const tracks = counts.map((length) => {
      start += length;
      return new Track(points, start - length, length);
    });
    for (const crash of crashes) runner.crashes.set(crash.rule, crash);
    done += counts.length;
    options.progress?.(done / total, total);
    return { tracks, findings };
  };
}

/**
 * Every system in turn, with its .wpt files read and checked. Threads start on the files at once. The rows of a system
 * without errors are unloaded when the next is asked for: collecting garbage among them all takes longer than the rules.
 */
export async function readAllSystems(audited: Audited, options: ThreadOptions): Promise<AsyncIterable<System>> {
  const { snapshot, model, runner } = audited;
  const { tree } = model;
  const plan = [...model.declared].map(([code, declaration]) => ({
    code,
    folders: (tree.systemFolders.get(code) ?? []).map((folder): FolderFiles => {
      const names = tree.namesIn(folder).filter((name) => name.endsWith('.wpt'));
      return { folder, names, ids: snapshot.files.idsIn(folder, names), context: waypointContext(declaration, model) };
    }),
  }));
  const all = plan.flatMap(({ folders }) => folders);
  const byTree = all.flatMap(({ folder, ids }) =>
    [snapshot.files.treeOf(folder) ?? []].flat().map((id) => [id, ids] as const),
  );
  await snapshot.download?.(
    all.flatMap(({ ids }) => ids).filter((id) => !id.startsWith(EDITED)),
    new Map(byTree),
  );
  const nextFolder = readAhead(audited, all, options);
  return (async function* () {
    for (const { code, folders } of plan) {
      const arrived = [];
      for (const files of folders) arrived.push({ ...files, ...(await nextFolder()) });
      const system = model.system(code) as System;
      for (const { folder, names, tracks, findings } of arrived) {
        const region = tree.regionOf(folder);
        tracks.forEach((track, at) => {
          const route = system.routeOfFile(region, names[at] as string);
          if (route) audited.tracks.set(route, track);
        });
        for (const finding of findings)
          if (isRowless(system) || system.routeOfFile(region, finding.file.slice(folder.length + 1)))
            runner.findings.push(finding);
      }
      const before = runner.findings.length;
      yield system;
      if (!runner.findings.slice(before).some(isError)) system.unload();
    }
  })();
}
