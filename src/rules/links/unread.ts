import { memoized } from '../../collections.js';
import { lostRows, type Table } from '../../model/table.js';
import { lower } from '../../words.js';

const lostWords = memoized(
  (table: Table) => new Set(lostRows(table).flatMap((row) => lower(row.text).split(/[;,:\s"]+/))),
);

/** Whether a root may well be in a part of the file that could not be read. That part has its own finding. */
export function mayHold(table: Table | undefined, root: string): boolean {
  return !table || (!table.rows.length && !table.misfits.length) || lostWords(table).has(root);
}
