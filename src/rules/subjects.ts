import { lower } from '../common/words.js';
import type { Edit } from '../findings/edit.js';
import type { ConnectedRoute, Listing, Route } from '../model/system.js';
import { locate, setCells, type Table } from '../model/table.js';
import { cell, type Row } from '../parse/rows.js';
import { CHOPPED, chopped, connected } from '../parse/schema.js';

/* The opening of an observation: where the finding is, whose it is and what identifies it. */

export const onRoute = (route: Route, column?: number) => ({
  ...route.at(column),
  system: route.system.code,
  root: route.root,
  subject: `${route.system.code} ${route.root}`,
});

export const onConnected = (owner: ConnectedRoute, column?: number) => ({
  ...owner.at(column),
  system: owner.system.code,
  root: owner.firstRoot,
  subject: `${owner.system.code} ${owner.route};${owner.banner};${owner.name}`,
});

export const onListing = (listing: Listing) => ({
  ...listing.at(),
  system: listing.owner.system.code,
  root: listing.root,
  subject: `${listing.owner.system.code} ${listing.root}`,
});

export function rootIn(table: Table, row: Row): string | undefined {
  const column = table.schema.columns.findIndex(({ name }) => name.startsWith('Root'));
  return column < 0 ? undefined : lower(cell(row, column).split(',', 1).join(''));
}

export const onCell = (table: Table, row: Row, column: number) => ({
  ...locate(table, row, column),
  system: table.system ?? (table.name === 'systems.csv' ? cell(row, CHOPPED.system) : undefined),
  root: rootIn(table, row),
  within: table.system ? rootIn(table, row) : undefined,
  subject: `${table.name} ${column} ${cell(row, column)}`,
});

export const isSystemTable = (table: Table): boolean => table.schema === chopped || table.schema === connected;

export const setRoute = (route: Route, values: Record<number, string>): Edit =>
  setCells(route.system.chopped as Table, route.row, values);

export const setConnected = (owner: ConnectedRoute, values: Record<number, string>): Edit =>
  setCells(owner.system.connected as Table, owner.row, values);

/** Gives a route more alternate names. They take the place of an old root that was typed for one. */
export function addAltNames(route: Route, names: Iterable<string>, oldRoot: string): Edit {
  const kept = route.altNames.filter((name) => lower(name) !== oldRoot);
  return setRoute(route, { [CHOPPED.altNames]: [...kept, ...names].join(',') });
}
