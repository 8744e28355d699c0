import { isAnnounced } from '../change/entries.js';
import { listed, quote } from '../common/words.js';
import { restoreRoute } from '../drafts/take-back.js';
import type { Edit } from '../findings/edit.js';
import { choice, likely, saying, takingBack } from '../findings/offer.js';
import type { Route } from '../model/system.js';
import { deleteRow, type Table } from '../model/table.js';
import { CHOPPED } from '../parse/schema.js';
import type { Diagnosis } from './diagnosis.js';
import { choppedName, connectedName, unlist } from './rows.js';

/**
 * Rows that a deletion left behind, or else what is left of a route that lost a row by accident. Only the base can show
 * either. Finishing the deletion is likely only where the file is gone too, or an entry tells of it.
 */
export function leftovers(diagnosis: Diagnosis): void {
  const { before, system, change } = diagnosis;
  if (!before || !change) return;
  const fileOf = (old: Route) => diagnosis.pathFor(old.region, old.root);
  const deletedFile = (old: Route) => before.tree.has(old.file) && !system.tree.has(fileOf(old));
  const remedies = (old: Route, finish: string, edits: Edit[] | undefined, lost: string) => {
    const grade = deletedFile(old) || isAnnounced(old, change) ? likely : choice;
    return {
      advice: `Either the route is gone, or ${lost} was lost by accident.`,
      offers: [
        saying(`If the route is gone, ${finish}.`, edits && grade(...edits)),
        takingBack(`If it is not gone, put ${lost} back.`, restoreRoute(old, change)),
      ],
    };
  };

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
    const deletions = [deleteRow(system.chopped as Table, route.row), ...(listing ? [unlist(listing)] : [])];
    diagnosis.explain([route], {
      at: route.at(CHOPPED.root),
      message: `This change deletes ${listed(gone)}, but ${quote(route.root)} is still in ${listed([choppedName(system), ...(listing ? [connectedName(system)] : [])].map(quote))}.`,
      ...remedies(
        old,
        'delete what is left of it',
        system.routes.length > 1 ? deletions : undefined,
        deletedFile(old) ? 'its file' : 'its connected row',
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
      ...remedies(
        old,
        'remove it here too',
        [unlist(listing)],
        deletedFile(old) ? 'the rest of it' : 'its chopped row',
      ),
      related: deletedFile(old) ? [] : [{ file: fileOf(old), note: 'its .wpt file' }],
      group: `${system.code} left listing ${deletedFile(old)}`,
    });
  }
}
