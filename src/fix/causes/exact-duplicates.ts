import { groupBy } from '../../collections.js';
import type { ConnectedRoute } from '../../model/system.js';
import { deleteRow, type Table } from '../../model/table.js';
import { safe } from '../../rules/subjects.js';
import { quote } from '../../words.js';
import { type Casebook, SYMPTOMS } from '../casebook.js';
import { connectedName } from '../rows.js';

/** A row that repeats another to the letter, and is not a copy that was meant to become a new route. */
export function exactDuplicates(book: Casebook): void {
  const { system } = book;
  const textOf = ({ row }: { row: { cells: string[] } }) => row.cells.join(';');
  const repeats = <T extends { row: { cells: string[] } }>(rows: T[]) =>
    [...groupBy(rows, textOf).values()].flatMap((same) => same.slice(1));

  const isRepeat = (owner: ConnectedRoute) =>
    owner.listings.every(
      (listing) => !book.isSettled(listing) && book.shows(listing, 'root-listed-twice', 'unknown-root'),
    );
  const owners = groupBy(repeats(system.connectedRoutes).filter(isRepeat), ({ firstRoot }) => firstRoot);
  const deleteConnected = (owner: ConnectedRoute) => deleteRow(system.connected as Table, owner.row);

  for (const route of book.routesWith('duplicate-root').length ? repeats(system.routes) : []) {
    if (!book.shows(route, 'duplicate-root')) continue;
    const owner = owners.get(route.root)?.pop();
    book.close([route, ...(owner?.listings ?? [])], {
      at: route.at(),
      message: `The row for ${quote(route.listName)} is in ${owner ? 'both files twice. Delete the repeats' : 'the file twice. Delete this one'}.`,
      fix: safe(deleteRow(system.chopped as Table, route.row), ...(owner ? [deleteConnected(owner)] : [])),
      group: `${system.code} exact`,
      explains: SYMPTOMS,
    });
  }
  for (const owner of [...owners.values()].flat()) {
    book.close(owner.listings, {
      at: owner.at(),
      message: `The row for ${quote(owner.route + owner.banner)} is in ${quote(connectedName(system))} twice. Delete this one.`,
      fix: safe(deleteConnected(owner)),
      group: `${system.code} exact`,
    });
  }
}
