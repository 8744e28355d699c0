import { Worker } from 'node:worker_threads';
import { CannotRun } from '../failure.js';
import type { Route, System } from '../model/system.js';
import { Track } from '../model/track.js';
import { RULES } from '../rules/index.js';
import { idsToRead, type Snapshot } from '../snapshot/snapshot.js';
import { type Batch, type BatchResult, takeBatch, type Workload } from './batch.js';
import type { Options } from './options.js';
import type { Runner } from './runner.js';

export type WorkerMessage = { result: BatchResult; failure?: undefined } | { failure: string };

const BATCH_FILES = { disk: 1000, git: 4000 };
/** A thread takes about as long to start as reading this many files does. */
const FILES_PER_THREAD = 3000;

function plan(snapshot: Snapshot, routes: readonly Route[], examined: (route: Route) => boolean): Workload {
  const numbers = new Map<System, number>();
  const owners = routes.map((route) => {
    if (!examined(route)) return -1;
    if (!numbers.has(route.system)) numbers.set(route.system, numbers.size);
    return numbers.get(route.system) as number;
  });
  const files = routes.map(({ file }) => file);
  const ids = idsToRead(snapshot, files);
  const size = BATCH_FILES[snapshot.store.kind];
  const batches: Batch[] = [];
  for (let at = 0; at < files.length; at += size)
    batches.push({
      files: files.slice(at, at + size),
      ids: ids.slice(at, at + size),
      owners: owners.slice(at, at + size),
    });
  const systems = [...numbers.keys()].map(({ declaration: { code, level, country } }) => ({
    system: code,
    level,
    country,
  }));
  return { store: snapshot.store, systems, batches, next: new Int32Array(new SharedArrayBuffer(4)) };
}

/**
 * Starts reading the routes' .wpt files in worker threads. The caller can do other work, and then call the function
 * returned, which takes its share of what is left, gives each route its track and passes the findings to `runner`.
 * Results are used in the order of the routes, whichever thread got them.
 */
export function startReading(
  snapshot: Snapshot,
  wanted: readonly Route[],
  examined: (route: Route) => boolean,
  runner: Runner,
  options: Options,
): () => Promise<void> {
  const routes = wanted.filter((route) => snapshot.files.has(route.file));
  const workload = plan(snapshot, routes, examined);
  const results: BatchResult[] = [];
  let [done, failure, wake] = [0, undefined as Error | undefined, () => {}];
  const accept = (result: BatchResult) => {
    results[result.index] = result;
    options.progress?.(Math.min(routes.length, ++done * BATCH_FILES[snapshot.store.kind]), routes.length);
  };

  const { workerFile, threads = 1 } = options;
  const helpers =
    workerFile && runner.rules === RULES ? Math.min(threads - 1, Math.floor(routes.length / FILES_PER_THREAD)) : 0;
  const workers = Array.from({ length: helpers }, () => {
    const worker = new Worker(workerFile as string, { resourceLimits: { maxYoungGenerationSizeMb: 32 } });
    worker.on('message', (message: WorkerMessage) => {
      if (message.failure === undefined) accept(message.result);
      else failure = new CannotRun(message.failure);
      wake();
    });
    worker.on('error', (error) => {
      failure = error;
      wake();
    });
    worker.postMessage(workload);
    worker.unref();
    return worker;
  });

  return async () => {
    try {
      for (let result = takeBatch(workload, runner.rules); result; result = takeBatch(workload, runner.rules))
        accept(result);
      for (const worker of workers) worker.ref();
      while (done < workload.batches.length && !failure) await new Promise<void>((resolve) => (wake = resolve));
      if (failure) throw failure;
    } finally {
      for (const worker of workers) void worker.terminate();
    }
    let next = 0;
    for (const { pool, counts, findings, crashes } of results) {
      let start = 0;
      for (const count of counts) {
        (routes[next++] as Route).track = new Track(pool, start, count);
        start += count;
      }
      for (const finding of findings) runner.findings.push(finding);
      for (const { rule, decisive, reason } of crashes) runner.crashed(rule, decisive, reason);
    }
  };
}
