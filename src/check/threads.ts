import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { CannotRun } from '../failure.js';
import { RULES } from '../rules/index.js';
import { type BatchResult, takeBatch, type Workload } from './batch.js';
import type { Options } from './options.js';
import { Runner } from './runner.js';

/** Findings travel as JSON, which is read back in half the time of a structured clone. */
export type WorkerMessage =
  { result: Omit<BatchResult, 'findings'> & { findings: string }; failure?: undefined } | { failure: string };

/** A thread takes about as long to start as reading this many files does. */
const FILES_PER_THREAD = 3000;

function newWorker(file: string): Worker {
  const worker = new Worker(file, { trackUnmanagedFds: false, resourceLimits: { maxYoungGenerationSizeMb: 24 } });
  worker.unref();
  return worker;
}

let spare: Worker | undefined;

/** Lets a thread start up while the files are being listed, for a check that is likely to need one. */
export function warmUp({ workerFile, threads = 1 }: Options): void {
  if (!workerFile || threads < 2) return;
  spare ??= newWorker(workerFile).on('error', () => (spare = undefined));
}

/**
 * Sets worker threads to a workload. The caller can do other work, and then call the function returned, which takes
 * its share of what is left and hands each result to `take` as it comes. The results are in the order of the batches,
 * whichever thread got them.
 */
export function startWork(
  workload: Workload,
  files: number,
  options: Options,
): (take: (result: BatchResult) => void) => Promise<BatchResult[]> {
  const { workerFile, threads = 1, rules = RULES, progress } = options;
  const results: BatchResult[] = [];
  let [failure, wake] = [undefined as Error | undefined, () => {}];
  const arrived: BatchResult[] = [];

  const helpers = workerFile && rules === RULES ? Math.min(threads - 1, Math.floor(files / FILES_PER_THREAD)) : 0;
  const workers = Array.from({ length: helpers }, () => {
    const worker = spare ?? newWorker(workerFile as string);
    spare = undefined;
    worker.on('message', (message: WorkerMessage) => {
      if (message.failure === undefined)
        arrived.push({ ...message.result, findings: JSON.parse(message.result.findings) });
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

  return async (take) => {
    try {
      const runner = new Runner(rules);
      for (const worker of workers) worker.ref();
      for (let done = 0; done < workload.batches.length; ) {
        // What the workers have sent comes first, because only this thread can take it in.
        if (workers.length && !arrived.length) await setImmediate();
        if (failure) throw failure;
        const result = arrived.shift() ?? takeBatch(workload, runner);
        if (result) {
          take(result);
          results[result.index] = result;
          progress?.(++done / workload.batches.length, files);
        } else await new Promise<void>((resolve) => (wake = resolve));
      }
      return results;
    } finally {
      for (const worker of workers) void worker.terminate();
    }
  };
}
