import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { CannotRun } from '../common/failure.js';
import { RULES } from '../rules/index.js';
import type { Rule } from '../rules/rule.js';
import { Runner } from '../rules/runner.js';
import { type Batches, type BatchResult, takeBatch } from './batch.js';

export interface ThreadOptions {
  /** The bundle that worker threads run. Without it, all work is done in the calling thread. */
  workerFile?: string;
  threads?: number;
  rules?: readonly Rule[];
  /** Told what share of so many .wpt files has been read. */
  progress?(share: number, files: number): void;
}

/** More threads gain nothing: by then the main thread's own work takes longest. */
const MAX_THREADS = 4;
/** A thread takes about as long to start as reading this many files does. */
const FILES_PER_THREAD = 3000;

/** The options that let a bundle in dist/ use the worker bundle beside it. */
export function threadOptions(bundleUrl: string, threads = Math.min(MAX_THREADS, availableParallelism())) {
  return { threads, workerFile: join(dirname(dirname(fileURLToPath(bundleUrl))), 'worker', 'index.js') };
}

/** Starts threads on the batches, and gives a way to wait for one. Meanwhile the calling thread takes batches itself. */
export function startThreads(
  batches: Batches,
  files: number,
  { workerFile, threads = 1, rules = RULES }: ThreadOptions,
) {
  const [ready, runner] = [new Map<number, BatchResult>(), new Runner(rules)];
  const helpers = workerFile && rules === RULES ? Math.min(threads - 1, Math.floor(files / FILES_PER_THREAD)) : 0;
  let failure: unknown;
  let wake = () => {};
  const receive = (message: BatchResult | string | Error) => {
    if (typeof message === 'string') failure = new CannotRun(message);
    else if ('index' in message) ready.set(message.index, message);
    else failure = message;
    wake();
  };
  const options = { workerData: batches, trackUnmanagedFds: false, resourceLimits: { maxYoungGenerationSizeMb: 24 } };
  for (let n = 0; n < helpers; n++)
    new Worker(workerFile as string, options).on('message', receive).on('error', receive);

  return async (index: number): Promise<BatchResult> => {
    for (;;) {
      if (helpers && !ready.has(index)) await setImmediate();
      if (failure) throw failure;
      const wanted = ready.get(index);
      if (wanted && ready.delete(index)) return wanted;
      const other = takeBatch(batches, runner);
      if (other) ready.set(other.index, other);
      else await new Promise<void>((resolve) => (wake = resolve));
    }
  };
}
