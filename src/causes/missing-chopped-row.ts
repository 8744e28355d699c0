import { groupBy, only } from '../common/collections.js';
import { quote } from '../common/words.js';
import { safeIf, saying } from '../findings/offer.js';
import { stemOf } from '../model/file-tree.js';
import { isSpelledBy, splitRoute } from '../model/root-formula.js';
import type { Listing } from '../model/system.js';
import { insertAbove, type Table } from '../model/table.js';
import type { Diagnosis } from './diagnosis.js';
import { choppedName } from './rows.js';

/** A root that is listed and has its .wpt file, and only lacks its chopped row. */
export function missingChoppedRow(diagnosis: Diagnosis): void {
  const { system, model } = diagnosis;
  const loose = new Set(diagnosis.listingsWith('unknown-root'));
  if (!loose.size) return;
  const files = groupBy(diagnosis.spareFiles, stemOf);
  let slot = system.routes[0]?.row.line ?? 2;

  const offer = (listing: Listing) => {
    const { owner, root } = listing;
    const file = only(files.get(root) ?? []);
    const region = file && system.tree.regionOf(file);
    if (
      !region ||
      file !== diagnosis.pathFor(region, root) ||
      !model.regions.has(region) ||
      !diagnosis.isFreeRoot(root)
    )
      return;
    const parts = { region, route: owner.route, banner: owner.banner, abbrev: '', city: owner.name };
    const fields = diagnosis.formula.fieldsFor(parts, root);
    const { route, banner, abbrev } = { ...parts, ...fields };
    const name = `${region} ${route}${banner}${abbrev}`;
    if (!diagnosis.isFreeName(name)) return;
    const city =
      owner.listings.length === 1 &&
      (abbrev || banner || !splitRoute(route).number || owner.name !== model.regions.get(region)?.name)
        ? owner.name
        : '';
    const text = [system.code, region, route, banner, abbrev, city, root, ''].join(';');
    diagnosis.claim({ root, listName: name, files: [file] });
    diagnosis.explain([listing], {
      at: listing.at(),
      message: `${quote(root)} is listed here and has a .wpt file, but no row in ${quote(choppedName(system))}.`,
      advice: 'Add its row there.',
      offers: [
        saying(`Add the row ${quote(text)}.`, {
          grade: safeIf(
            fields !== undefined && route === owner.route && banner === owner.banner && isSpelledBy(abbrev, city),
          ),
          edits: [insertAbove(system.chopped as Table, slot, text)],
        }),
      ],
      related: [{ file, note: 'its .wpt file' }],
      group: `${system.code} new chopped`,
    });
  };
  for (const listing of system.listings) {
    if (listing.route) slot = listing.route.row.line + 1;
    else if (loose.has(listing)) offer(listing);
  }
}
