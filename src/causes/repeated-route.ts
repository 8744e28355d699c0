import { lower, quote } from '../common/words.js';
import { advising, likely, safeIf } from '../findings/offer.js';
import type { Listing, Route } from '../model/system.js';
import { deleteRow, type Table } from '../model/table.js';
import { CHOPPED } from '../parse/schema.js';
import type { Diagnosis } from './diagnosis.js';
import { unlist } from './rows.js';

/** No more listings of one root are kept, so that a file of nothing but repeats stays quick. */
const MAX_REPEATS = 20;

/** The same route entered twice, in rows that differ in some detail. What is left after every other reading. */
export function repeatedRoute(diagnosis: Diagnosis): void {
  const repeats = new Map<string, Listing[]>();
  for (const listing of diagnosis.listingsWith('root-listed-twice'))
    repeats.set(listing.root, [listing, ...(repeats.get(listing.root)?.slice(0, MAX_REPEATS) ?? [])]);

  for (const route of diagnosis.routesWith('duplicate-root')) {
    const symptom = diagnosis.symptom(route, 'duplicate-root');
    const rival = symptom?.against as Route;
    const listing = diagnosis.losesRoot(route) ? repeats.get(route.root)?.shift() : undefined;
    // Two cities are two pieces, and the second needs its own root and file.
    const isSame =
      diagnosis.losesRoot(route) &&
      lower(rival.listName) === lower(route.listName) &&
      (!route.city || !rival.city || route.city === rival.city);
    const piece = diagnosis.formula.rootOf(route);
    const remedy =
      piece === route.root
        ? 'If it is a second piece, give it an Abbreviation, a root that ends with it, and a .wpt file.'
        : `Write ${quote(piece)} in both files and add ${quote(diagnosis.pathFor(route.region, piece))}.`;
    diagnosis.explain([route, listing], {
      at: route.at(CHOPPED.root),
      message: isSame
        ? `${quote(route.listName)} has two rows with the root ${quote(route.root)}.`
        : `${quote(route.listName)} has the root ${quote(route.root)}, which belongs to ${quote(rival.listName)}${rival.system === route.system ? '' : ` in the system ${quote(rival.system.code)}`}.`,
      ...advising(
        isSame ? `Keep one. ${remedy}` : `${remedy} If it is the same route, delete one of the rows.`,
        isSame && !route.altNames.length
          ? likely(deleteRow(diagnosis.system.chopped as Table, route.row), ...(listing ? [unlist(listing)] : []))
          : undefined,
      ),
    });
  }

  for (const listing of diagnosis.listingsWith('root-listed-twice')) {
    const { owner, route } = listing;
    const other = diagnosis.symptom(listing, 'root-listed-twice')?.against as Listing;
    if (other.owner === owner) {
      const isBeside = Math.abs(other.index - listing.index) === 1;
      diagnosis.explain([listing], {
        at: listing.at(),
        message: `This row lists ${quote(listing.text)} twice.`,
        ...advising('Remove one, or correct it.', {
          grade: safeIf(isBeside && !diagnosis.names.isShared(listing.root)),
          edits: [unlist(listing)],
        }),
      });
      continue;
    }
    if (!route || owner.route !== route.route) continue;
    // Of a route's own row and a longer row that has taken it in, the longer one stays.
    const spare = other.owner.listings.length === 1 && owner.listings.length > 1 ? other : listing;
    diagnosis.explain([listing], {
      at: spare.at(),
      message: `The root ${quote(listing.text)} is in two connected rows, but can be part of only one.`,
      ...advising('Remove it from one of them, or correct it.', likely(unlist(spare))),
      group: `${diagnosis.system.code} listed twice`,
    });
  }
}
