import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { CannotRun } from '../failure.js';
import { RULES } from '../rules/index.js';
import { type BatchResult, takeBatch, type Workload } from './batch.js';
import type { Options } from './options.js';
import { Runner } from './runner.js';

/** Findings travel as JSON, which is quicker to read back than a structured clone. */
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

/** The threads that work through a workload. They start at once, and have to be dismissed. */
export class Crew {
  private readonly workers: Worker[];
  private readonly runner: Runner;
  private readonly ready = new Map<number, BatchResult>();
  private failure: Error | undefined;
  private wake = () => {};

  constructor(
    private readonly workload: Workload,
    files: number,
    { workerFile, threads = 1, rules = RULES }: Options,
  ) {
    const helpers = workerFile && rules === RULES ? Math.min(threads - 1, Math.floor(files / FILES_PER_THREAD)) : 0;
    this.workers = Array.from({ length: helpers }, () => this.hire(workerFile as string));
    this.runner = new Runner(rules);
  }

  /** Hands over one batch's result. Until that is there, the calling thread takes other batches itself. */
  async resultOf(index: number): Promise<BatchResult> {
    for (;;) {
      if (this.workers.length && !this.ready.has(index)) await setImmediate();
      if (this.failure) throw this.failure;
      const wanted = this.ready.get(index);
      if (wanted) {
        this.ready.delete(index);
        return wanted;
      }
      const other = takeBatch(this.workload, this.runner);
      if (other) this.ready.set(other.index, other);
      else await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }

  dismiss(): void {
    for (const worker of this.workers) void worker.terminate();
  }

  private hire(file: string): Worker {
    const worker = spare ?? newWorker(file);
    spare = undefined;
    worker.on('message', (message: WorkerMessage) => {
      if (message.failure !== undefined) this.failure = new CannotRun(message.failure);
      else this.ready.set(message.result.index, { ...message.result, findings: JSON.parse(message.result.findings) });
      this.wake();
    });
    worker.on('error', (error) => {
      this.failure = error;
      this.wake();
    });
    worker.postMessage(this.workload);
    worker.ref();
    return worker;
  }
}
