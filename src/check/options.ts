import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Rule } from '../rules/rule.js';
import type { PointIndex } from '../scope/point-index.js';

export interface Options {
  /** What is known already of where points lie. The check of a change adds to it. */
  index?: PointIndex;
  /** The bundle that worker threads run. Without it, all work is done in the calling thread. */
  workerFile?: string;
  threads?: number;
  /** The day of the check, as YYYY-MM-DD. */
  today?: string;
  /** Report on these systems only. */
  systems?: readonly string[];
  rules?: readonly Rule[];
  /** Told what share of so many .wpt files has been read. */
  progress?(share: number, files: number): void;
}

/** More threads gain nothing: by then the main thread's own work takes longest. */
const MAX_THREADS = 4;

/** The options that let a bundle in dist/ use the worker bundle beside it. */
export function threadOptions(bundleUrl: string, threads = Math.min(MAX_THREADS, availableParallelism())): Options {
  return { threads, workerFile: join(dirname(dirname(fileURLToPath(bundleUrl))), 'worker', 'index.js') };
}
