import type { Table } from '../../model/table.js';
import { addHeader, routeInHeader } from '../../rules/files/missing-header.js';
import type { Subject } from '../../rules/rule.js';
import { lower, quote } from '../../words.js';
import type { Casebook } from '../casebook.js';

/** One file has lost its header, so its first route is skipped and the other file misses it. */
export function lostHeader(book: Casebook): void {
  const examine = (table: Table | undefined, orphans: Subject[]) => {
    if (!table || !routeInHeader(table)) return;
    const skipped = lower(table.header).trimEnd().split(/[;,]/);
    book.close(
      orphans.filter(({ root }) => skipped.includes(root)),
      {
        at: { file: table.file, line: 1 },
        message: `${quote(table.name)} has no header. Its first line is always skipped, so the row ${quote(table.header)} is missed. Add a header above it.`,
        fix: addHeader(table),
        explains: ['unknown-root', 'unconnected-route'],
      },
    );
  };
  examine(book.system.chopped, book.listingsWith('unknown-root'));
  examine(book.system.connected, book.routesWith('unconnected-route'));
}
