import { Worker } from 'node:worker_threads';
import { CannotRun } from '../failure.js';
import { RULES } from '../rules/index.js';
import { type BatchResult, takeBatch, type Workload } from './batch.js';
import type { Options } from './options.js';

export type WorkerMessage = { result: BatchResult; failure?: undefined } | { failure: string };

/** A thread takes about as long to start as reading this many files does. */
const FILES_PER_THREAD = 3000;

/**
 * Sets worker threads to a workload. The caller can do other work, and then call the function returned, which takes
 * its share of what is left. The results are in the order of the batches, whichever thread got them.
 */
export function startWork(workload: Workload, files: number, options: Options): () => Promise<BatchResult[]> {
  const { workerFile, threads = 1, rules = RULES, progress } = options;
  const results: BatchResult[] = [];
  let [done, failure, wake] = [0, undefined as Error | undefined, () => {}];
  const accept = (result: BatchResult) => {
    results[result.index] = result;
    done++;
    progress?.(Math.min(1, Atomics.load(workload.next, 0) / workload.batches.length), files);
  };

  const helpers = workerFile && rules === RULES ? Math.min(threads - 1, Math.floor(files / FILES_PER_THREAD)) : 0;
  const workers = Array.from({ length: helpers }, () => {
    const worker = new Worker(workerFile as string, { resourceLimits: { maxYoungGenerationSizeMb: 12 } });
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
      for (let result = takeBatch(workload, rules); result; result = takeBatch(workload, rules)) accept(result);
      for (const worker of workers) worker.ref();
      while (done < workload.batches.length && !failure) await new Promise<void>((resolve) => (wake = resolve));
      if (failure) throw failure;
      return results;
    } finally {
      for (const worker of workers) void worker.terminate();
    }
  };
}
