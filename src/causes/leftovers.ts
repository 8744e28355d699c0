import { listed, quote } from '../common/words.js';
import { advising, likely } from '../findings/offer.js';
import type { Route } from '../model/system.js';
import { deleteRow, type Table } from '../model/table.js';
import { CHOPPED } from '../parse/schema.js';
import type { Diagnosis } from './diagnosis.js';
import { choppedName, connectedName, unlist } from './rows.js';

/** Rows that a deletion left behind. Only the base can show one, and finishing it is never safe. */
export function leftovers(diagnosis: Diagnosis): void {
  const { before, system } = diagnosis;
  if (!before) return;
  const fileOf = (old: Route) => diagnosis.pathFor(old.region, old.root);
  const deletedFile = (old: Route) => before.tree.has(old.file) && !system.tree.has(fileOf(old));

  for (const route of diagnosis.routesWith('missing-wpt', 'unconnected-route')) {
    const old = before.byRoot.get(route.root);
    const listing = diagnosis.listingOf(route);
    if (!old || old.region !== route.region || diagnosis.losesRoot(route)) continue;
    // A piece that is taken out of a longer route still exists: it wants a row of its own.
    const deletedRow =
      !listing &&
      old.listing !== undefined &&
      old.listing.owner.pieces.every(({ root }) => !system.byRoot.get(root)?.listing);
    const gone = [deletedFile(old) && 'its .wpt file', deletedRow && 'its connected row'].filter(
      (part) => part !== false,
    );
    if (!gone.length) continue;
    diagnosis.explain([route], {
      at: route.at(CHOPPED.root),
      message: `This change deletes ${listed(gone)}, but ${quote(route.root)} is still in ${listed([choppedName(system), ...(listing ? [connectedName(system)] : [])].map(quote))}.`,
      ...advising(
        `If the route is gone, delete what is left of it. If not, put back ${deletedFile(old) ? quote(route.file) : quote(old.listing?.owner.row.text ?? '')}.`,
        system.routes.length > 1
          ? likely(deleteRow(system.chopped as Table, route.row), ...(listing ? [unlist(listing)] : []))
          : undefined,
      ),
      related: [
        ...(listing ? [{ ...listing.at(), note: 'its connected row' }] : []),
        ...(deletedFile(old) ? [] : [{ file: route.file, note: 'its .wpt file' }]),
      ],
      group: `${system.code} left ${gone.join()}`,
    });
  }

  for (const listing of diagnosis.listingsWith('unknown-root')) {
    const old = before.byRoot.get(listing.root);
    if (!old) continue;
    diagnosis.explain([listing], {
      at: listing.at(),
      message: `This change deletes the chopped row of ${quote(listing.root)}${deletedFile(old) ? ' and its .wpt file' : ''}, but the root is still listed here.`,
      ...advising(
        `If the route is gone, remove it here too. If not, put back ${quote(old.row.text)}.`,
        likely(unlist(listing)),
      ),
      related: deletedFile(old) ? [] : [{ file: fileOf(old), note: 'its .wpt file' }],
      group: `${system.code} left listing`,
    });
  }
}
