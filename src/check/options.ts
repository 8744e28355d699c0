import type { ThreadOptions } from '../parallel/threads.js';
import type { PointIndex } from '../scope/point-index.js';

export interface Options extends ThreadOptions {
  /** What is known already of where points lie. The check of a change adds to it. */
  index?: PointIndex;
  /** The day of the check, as YYYY-MM-DD. */
  today?: string;
  /** Report on these systems only. */
  systems?: readonly string[];
}
