import { posix } from 'node:path';
import { isAnnounced } from '../change/entries.js';
import { quote } from '../common/words.js';
import { stemOf } from '../model/file-tree.js';
import { CHOPPED } from '../parse/schema.js';
import type { Diagnosis } from './diagnosis.js';

/** One route has lost its rows and another its file, which lay beside it. The file that is left over shows what was meant. */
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
    const meant = beside.find((old) => isAnnounced(old, change)) ?? beside[0];
    if (
      !hadFile ||
      !meant ||
      change.movedFiles.has(route.file) ||
      !diagnosis.listingOf(route) ||
      isAnnounced(route, change)
    )
      continue;
    diagnosis.claim({ files: [meant.file] });
    diagnosis.explain([route], {
      at: route.at(CHOPPED.root),
      message: `This change deletes the file of ${quote(route.listName)}, but the rows of ${quote(meant.listName)}, whose file ${quote(posix.basename(meant.file))} is still there.`,
      advice: `If ${quote(meant.listName)} is the route that is gone, put ${quote(posix.basename(route.file))} back and delete the other file.`,
      related: [{ file: meant.file, note: 'the file that has no rows now' }],
    });
  }
}
