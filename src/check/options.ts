import type { ThreadOptions } from '../parallel/threads.js';
import type { ListSource } from '../parse/lists.js';
import type { Round } from '../scope/plan.js';
import type { PointIndex } from '../scope/point-index.js';
import type { Memo } from './memo.js';

export interface Options extends ThreadOptions {
  /** What is known already of where points lie. The check of a change adds to it. */
  index?: PointIndex | Promise<PointIndex>;
  memo?: Memo;
  /** It is told of each round of reading. */
  onRound?(name: Round['name']): void;
  lists?: ListSource;
  /** The day of the check, as YYYY-MM-DD. */
  today?: string;
  /** Report on these systems only. */
  systems?: readonly string[];
}
