import type { ThreadOptions } from '../parallel/threads.js';
import type { PointIndex } from '../scope/point-index.js';
import type { ListSource } from '../snapshot/lists.js';

export interface Options extends ThreadOptions {
  /** What is known already of where points lie. The check of a change adds to it. */
  index?: PointIndex;
  lists?: ListSource;
  /** The day of the check, as YYYY-MM-DD. */
  today?: string;
  /** Report on these systems only. */
  systems?: readonly string[];
}
