import { groupBy } from '../common/collections.js';
import { quote } from '../common/words.js';
import { advising, safe } from '../findings/offer.js';
import type { ConnectedRoute } from '../model/system.js';
import { deleteRow, type Table } from '../model/table.js';
import { type Diagnosis, SYMPTOMS } from './diagnosis.js';
import { connectedName } from './rows.js';

/** A row that repeats another to the letter, and is not a copy that was meant to become a new route. */
export function exactDuplicates(diagnosis: Diagnosis): void {
  const { system } = diagnosis;
  const textOf = ({ row }: { row: { cells: string[] } }) => row.cells.join(';');
  const repeats = <T extends { row: { cells: string[] } }>(rows: readonly T[]) =>
    [...groupBy(rows, textOf).values()].flatMap((same) => same.slice(1));

  const isRepeat = (owner: ConnectedRoute) =>
    owner.listings.every(
      (listing) => !diagnosis.isSettled(listing) && diagnosis.shows(listing, 'root-listed-twice', 'unknown-root'),
    );
  const owners = groupBy(repeats(system.connectedRoutes).filter(isRepeat), ({ firstRoot }) => firstRoot);
  const deleteConnected = (owner: ConnectedRoute) => deleteRow(system.connected as Table, owner.row);

  for (const route of diagnosis.routesWith('duplicate-root').length ? repeats(system.routes) : []) {
    if (!diagnosis.shows(route, 'duplicate-root')) continue;
    const owner = owners.get(route.root)?.pop();
    diagnosis.explain([route, ...(owner?.listings ?? [])], {
      at: route.at(),
      message: `The row for ${quote(route.listName)} is in ${owner ? 'both files' : 'the file'} twice.`,
      ...advising(
        owner ? 'Delete the repeats.' : 'Delete this one.',
        safe(deleteRow(system.chopped as Table, route.row), ...(owner ? [deleteConnected(owner)] : [])),
      ),
      group: `${system.code} exact`,
      explains: SYMPTOMS,
    });
  }
  for (const owner of [...owners.values()].flat()) {
    diagnosis.explain(owner.listings, {
      at: owner.at(),
      message: `The row for ${quote(owner.route + owner.banner)} is in ${quote(connectedName(system))} twice.`,
      ...advising('Delete this one.', safe(deleteConnected(owner))),
      group: `${system.code} exact`,
    });
  }
}
