import { posix } from 'node:path';
import { isAnnounced } from '../change/entries.js';
import { quote } from '../common/words.js';
import { restoreFile, restoreRows } from '../drafts/take-back.js';
import { choice, likely, saying, takingBack } from '../findings/offer.js';
import { stemOf } from '../model/file-tree.js';
import { deleteRow, type Table } from '../model/table.js';
import { CHOPPED } from '../parse/schema.js';
import type { Diagnosis } from './diagnosis.js';
import { unlist } from './rows.js';

/**
 * One route has lost its rows and another its file, which lay beside it, so either the wrong file or the wrong rows were
 * deleted. An entry for the route that has lost its file shows that it was the rows.
 */
export function wrongFileDeleted(diagnosis: Diagnosis): void {
  const { before, change, system } = diagnosis;
  if (!before || !change) return;
  const orphans = [...diagnosis.spareFiles].flatMap((file) => {
    const old = before.byRoot.get(stemOf(file));
    const isUnlisted = old?.file === file && !system.listings.some(({ root }) => root === old.root);
    return isUnlisted && !change.files.has(file) ? old : [];
  });
  for (const route of diagnosis.routesWith('missing-wpt')) {
    const hadFile = before.byRoot.get(route.root)?.file === route.file && before.tree.has(route.file);
    const beside = orphans.filter(({ region, file }) => region === route.region && diagnosis.spareFiles.has(file));
    const other = beside.find((old) => isAnnounced(old, change)) ?? beside[0];
    const listing = diagnosis.listingOf(route);
    if (!hadFile || !other || !listing || change.movedFiles.has(route.file)) continue;
    const [fileIsMeant, rowsAreMeant] = [route, other].map((own) => isAnnounced(own, change));
    if (fileIsMeant && rowsAreMeant) continue;
    const rows = restoreRows(other, change);
    const swappedRows = rows && [deleteRow(system.chopped as Table, route.row), unlist(listing), ...rows];
    // The file that is left over takes the name and the points of the one that was deleted.
    const points = restoreFile(change, other.file, route.file);
    const swappedFiles = points && [...points, { kind: 'move' as const, file: other.file, to: route.file }];
    diagnosis.claim({ files: [other.file] });
    diagnosis.explain([route], {
      at: route.at(CHOPPED.root),
      message: `This change deletes the file of ${quote(route.listName)}, but the rows of ${quote(other.listName)}, whose file ${quote(posix.basename(other.file))} is still there.`,
      advice: 'Delete the rows and the file of the same route, and put back those of the other.',
      offers: [
        saying(
          `If ${quote(route.listName)} is the route that is gone, delete its rows and put back those of ${quote(other.listName)}.`,
          swappedRows && (fileIsMeant ? likely : choice)(...swappedRows),
        ),
        takingBack(
          `If ${quote(other.listName)} is the route that is gone, put ${quote(posix.basename(route.file))} back in place of its file.`,
          swappedFiles,
        ),
      ],
      related: [{ file: other.file, note: 'the file that has no rows now' }],
    });
  }
}
