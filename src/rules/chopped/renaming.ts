import type { Edit } from '../../findings/edit.js';
import type { Route } from '../../model/system.js';
import { cell } from '../../parse/rows.js';
import { CHOPPED, CONNECTED } from '../../parse/schema.js';
import { setConnected, setRoute } from '../subjects.js';

/** Changes the Route or Banner of a chopped row, and of its connected row where that says the same. */
export function rename(route: Route, field: 'route' | 'banner', value: string): Edit[] {
  const owner = route.listing?.owner;
  const follows = owner && owner[field] === cell(route.row, CHOPPED[field]);
  return [
    setRoute(route, { [CHOPPED[field]]: value }),
    ...(follows ? [setConnected(owner, { [CONNECTED[field]]: value })] : []),
  ];
}

/** Gives a route another root in all three places. */
export function reroot(route: Route, root: string, fields: Record<number, string> = {}): Edit[] {
  const { listing, system, region, file } = route;
  const edits = [setRoute(route, { ...fields, [CHOPPED.root]: root })];
  if (listing && root !== route.root) {
    const roots = listing.owner.listings.map((other) => (other === listing ? root : other.text));
    edits.push(setConnected(listing.owner, { [CONNECTED.roots]: roots.join(',') }));
  }
  const to = system.tree.waypointFile(fields[CHOPPED.region] ?? region, system.code, root);
  return system.tree.has(file) && !system.tree.has(to) ? [...edits, { kind: 'move', file, to }] : edits;
}
