import type { Filter } from '../findings/result.js';
import type { Spot } from '../model/places.js';
import type { ListSource } from '../parse/lists.js';
import type { Runner } from '../rules/runner.js';
import type { Memo } from './memo.js';
import type { Round } from './plan.js';
import type { PointIndex } from './point-index.js';
import type { ThreadOptions } from './threads.js';

export interface Options extends ThreadOptions {
  /** What is known already of where points lie. The check of a change adds to it. */
  index?: PointIndex | Promise<PointIndex>;
  /** Gives the files that have a point at any of these. An audit knows that, and needs no index to try its fixes. */
  nearby?(points: readonly Spot[]): string[];
  /** What the rules found in an audit of all of the base, which then needs no second check. */
  audited?: Runner;
  /** For a report that shows no fixes, they are dropped and not tried. */
  withoutFixes?: boolean;
  memo?: Memo;
  /** It is told of each round of reading. */
  onRound?(name: Round['name']): void;
  lists?: ListSource;
  /** The day of the check, as YYYY-MM-DD. */
  today?: string;
  /** Read these systems as if they were switched on. */
  dormant?: readonly string[];
  /** Report on this part only. An audit of some systems also reads no more than it needs. */
  filter?: Filter;
}
