import { memoized } from '../../common/collections.js';
import { lower } from '../../common/words.js';
import type { System } from '../../model/system.js';
import { isInHeader, lostRows, type Table } from '../../model/table.js';

/** Everything in the lost rows that could be a root, whatever is glued to its start. */
const lostWords = memoized(
  (table: Table) =>
    new Set(
      lostRows(table).flatMap(({ text }) => [
        ...lower(text).split(/[;,:\s"]+/),
        ...[...lower(text).matchAll(/(?=([a-z]{2,12}\.[\w-]{1,40}))/g)].map(([, root]) => root),
      ]),
    ),
);

/** Whether a root may well be in a part of the file that could not be read. That part has its own finding. */
export function mayHold(table: Table | undefined, root: string): boolean {
  return !table || (!table.rows.length && !table.misfits.length) || lostWords(table).has(root);
}

/** Whether a root's chopped row may be there, in a line that is skipped or cannot be read. */
export const isUnread = ({ chopped }: System, root: string): boolean =>
  mayHold(chopped, root) || isInHeader(chopped, root);
