import { quote } from '../common/words.js';
import { advising, safe } from '../findings/offer.js';
import { isInHeader, routeInHeader, type Table } from '../model/table.js';
import { headerFor } from '../rules/files/missing-header.js';
import type { Subject } from '../rules/rule.js';
import type { Diagnosis } from './diagnosis.js';

/** One file has lost its header, so its first route is skipped and the other file misses it. */
export function lostHeader(diagnosis: Diagnosis): void {
  const examine = (table: Table | undefined, orphans: Subject[]) => {
    if (!table || !routeInHeader(table)) return;
    diagnosis.explain(
      orphans.filter(({ root }) => isInHeader(table, root)),
      {
        at: { file: table.file, line: 1 },
        message: `${quote(table.name)} has no header. Its first line is always skipped, so the row ${quote(table.header)} is missed.`,
        ...advising('Add a header above it.', safe(headerFor(table, diagnosis.change))),
        explains: ['unknown-root', 'unconnected-route'],
      },
    );
  };
  examine(diagnosis.system.chopped, diagnosis.listingsWith('unknown-root'));
  examine(diagnosis.system.connected, diagnosis.routesWith('unconnected-route'));
}
