import type { Filter } from '../findings/result.js';
import type { ListSource } from '../parse/lists.js';
import type { Memo } from './memo.js';
import type { PointIndex } from './point-index.js';
import type { ThreadOptions } from './threads.js';

export interface Options extends ThreadOptions {
  /** What is known already of where points lie. The check of a change adds to it. */
  index?: PointIndex | Promise<PointIndex>;

  /** For a report that shows no fixes, they are dropped and not tried. */
  withoutFixes?: boolean;
  /** Only the errors' offers are tried, and the others dropped. */
  onlyErrors?: boolean;
  memo?: Memo;

  lists?: ListSource;
  /** The day of the check, as YYYY-MM-DD. */
  today?: string;
  /** Read these systems as if they were switched on. */
  dormant?: readonly string[];
  /** Report on this part only. An audit of some systems also reads no more than it needs. */
  filter?: Filter;
}
