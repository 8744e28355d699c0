import { posix } from 'node:path';
import { quote } from '../common/words.js';
import { newConnectedRow } from '../drafts/connected-rows.js';
import type { Edit } from '../findings/edit.js';
import type { Location } from '../findings/finding.js';
import { isUsableRoot, type RootParts } from '../model/root-formula.js';
import type { Listing, Route } from '../model/system.js';
import { CHOPPED, CONNECTED } from '../parse/schema.js';
import { setConnected, setRoute } from '../rules/subjects.js';
import type { Diagnosis } from './diagnosis.js';
import { rootsWith } from './rows.js';
import { rootByListing, type Witnesses } from './witnesses/vote.js';

/** Rows that are off by one are followed for at most so many rows. */
const MAX_CHAIN = 20;

/** Rows filled in one line off hold each other's roots. This gives the holder of `root` its own, and so on down. */
export function vacate(diagnosis: Diagnosis, root: string, depth = 0): Edit[] | undefined {
  const holder = diagnosis.system.byRoot.get(root);
  if (!holder || depth > MAX_CHAIN || diagnosis.isSettled(holder) || diagnosis.names.isShared(root)) return undefined;
  const own = diagnosis.formula.rootOf(holder);
  if (own === root) return undefined;
  const rest =
    diagnosis.isFreeRoot(own) && diagnosis.spareFiles.has(diagnosis.pathFor(holder.region, own))
      ? []
      : vacate(diagnosis, own, depth + 1);
  const { listing } = holder;
  const follows =
    listing?.owner.route === holder.route
      ? [setConnected(listing.owner, { [CONNECTED.roots]: rootsWith(listing, own) })]
      : [];
  return rest && [setRoute(holder, { [CHOPPED.root]: own }), ...follows, ...rest];
}

/** The fields that have to change with the root. */
function fieldsFor(diagnosis: Diagnosis, { route, listing, found }: Witnesses, root: string): Partial<RootParts> {
  if (root === route.root || diagnosis.formula.rootOf(route) === root) return {};
  if (listing && rootByListing(diagnosis, route, listing) === root)
    return { route: listing.owner.route, banner: listing.owner.banner };
  const follows = found?.leads || diagnosis.shows(route, 'duplicate-list-name');
  return (follows && diagnosis.formula.fieldsFor(route, root)) || {};
}

function relist(diagnosis: Diagnosis, route: Route, listing: Listing, root: string, meant: RootParts): Edit {
  const { owner } = listing;
  const values: Record<number, string> = { [CONNECTED.roots]: rootsWith(listing, root) };
  const isUnanimous = owner.listings.every(({ root: listed }) => {
    const piece = diagnosis.before?.byRoot.get(listed);
    const now = piece && diagnosis.change?.byOldRoot.get(piece.root)?.[0]?.after;
    return (now ?? diagnosis.system.byRoot.get(listed))?.route === meant.route;
  });
  if (
    (owner.listings.length === 1 || isUnanimous) &&
    rootByListing(diagnosis, route, listing) !== root &&
    diagnosis.formula.rootOf(meant) === root
  ) {
    Object.assign(values, { [CONNECTED.route]: meant.route, [CONNECTED.banner]: meant.banner });
    if (diagnosis.change?.formerly.get(route)?.city === owner.name) values[CONNECTED.name] = route.city;
  }
  return setConnected(owner, values);
}

export interface Step {
  edit: Edit;
  at: Location;
  told: string;
}

/** The steps that bring every witness round to a root, and the list name if that changes too. Undefined if none will do. */
export function stepsTo(diagnosis: Diagnosis, witnesses: Witnesses, root: string) {
  const { route, listing, found } = witnesses;
  const meant = { ...route, ...fieldsFor(diagnosis, witnesses, root) };
  const newName = `${route.region} ${meant.route}${meant.banner}${meant.abbrev}`;
  const to = diagnosis.pathFor(route.region, root);
  const moves = found !== undefined && found.file !== to && !diagnosis.system.tree.has(to);
  const renames = newName !== route.listName;
  if (
    (renames && !diagnosis.isFreeName(newName)) ||
    (moves && !(isUsableRoot(root) && diagnosis.model.regions.has(route.region)))
  )
    return undefined;

  const steps: Step[] = [];
  if (root !== route.root) {
    const values = {
      [CHOPPED.route]: meant.route,
      [CHOPPED.banner]: meant.banner,
      [CHOPPED.abbrev]: meant.abbrev,
      [CHOPPED.root]: root,
    };
    const told = `write ${quote(root)} in the chopped row${renames ? ` (which makes it ${quote(newName)})` : ''}`;
    steps.push({ edit: setRoute(route, values), at: route.at(CHOPPED.root), told });
  }
  if (listing && listing.root !== root)
    steps.push({
      edit: relist(diagnosis, route, listing, root, meant),
      at: listing.at(),
      told: `write ${quote(root)} in the connected row`,
    });
  if (moves)
    steps.push({
      edit: { kind: 'move', file: found.file, to },
      at: route.at(CHOPPED.root),
      told: `rename the file to ${quote(posix.dirname(found.file) === posix.dirname(to) ? posix.basename(to) : to)}`,
    });
  if (!steps[0]) return undefined;
  if (!listing && diagnosis.system.connected?.rows.length) {
    const { text, edit } = newConnectedRow({ ...route, ...meant } as Route, route.city, [root]);
    steps.push({ edit, at: route.at(), told: `add the connected row ${quote(text)}` });
  }

  return { steps: steps as [Step, ...Step[]], to, moves, newName: renames ? newName : undefined };
}
