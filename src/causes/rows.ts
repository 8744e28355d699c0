import type { Edit } from '../findings/edit.js';
import type { Listing, System } from '../model/system.js';
import { deleteRow, type Table } from '../model/table.js';
import { CONNECTED } from '../parse/schema.js';
import { setConnected } from '../rules/subjects.js';

export const choppedName = ({ code }: System): string => `${code}.csv`;
export const connectedName = ({ code }: System): string => `${code}_con.csv`;

/** The Roots field with one of its roots replaced by any number of others. */
export const rootsWith = (listing: Listing, ...roots: string[]): string =>
  listing.owner.listings.flatMap((other) => (other === listing ? roots : other.text)).join(',');

/** Takes a root out of its connected row, and the row out of the file if it has no other. */
export function unlist(listing: Listing): Edit {
  const { owner } = listing;
  const roots = rootsWith(listing);
  return roots
    ? setConnected(owner, { [CONNECTED.roots]: roots })
    : deleteRow(owner.system.connected as Table, owner.row);
}
