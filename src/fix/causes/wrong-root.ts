import { posix } from 'node:path';
import type { Edit, Location } from '../../finding.js';
import type { RootParts } from '../../model/root-formula.js';
import type { Listing, Route } from '../../model/system.js';
import { CHOPPED, CONNECTED } from '../../parse/schema.js';
import { setConnected, setRoute } from '../../rules/subjects.js';
import { listed, quote, quoteOrBlank } from '../../words.js';
import { type Casebook, isUsableRoot, LINK_SYMPTOMS } from '../casebook.js';
import { choppedName, connectedName, newConnectedRow, rootsWith } from '../rows.js';
import { FileSearch } from '../witnesses/file-search.js';
import { type Match, matchListings } from '../witnesses/listing-search.js';
import { rootByListing, vote, type Witnesses } from '../witnesses/vote.js';

const MAX_CHAIN = 20;

/** Rows filled in one line off hold each other's roots. This gives the holder of `root` its own, and so on down. */
function vacate(book: Casebook, root: string, depth = 0): Edit[] | undefined {
  const holder = book.system.byRoot.get(root);
  if (!holder || depth > MAX_CHAIN || book.isSettled(holder) || book.model.roots.isShared(root)) return undefined;
  const own = book.formula.rootOf(holder);
  if (own === root) return undefined;
  const rest =
    book.isFree(own) && book.spareFiles.has(book.pathFor(holder.region, own)) ? [] : vacate(book, own, depth + 1);
  const { listing } = holder;
  const follows =
    listing?.owner.route === holder.route
      ? [setConnected(listing.owner, { [CONNECTED.roots]: rootsWith(listing, own) })]
      : [];
  return rest && [setRoute(holder, { [CHOPPED.root]: own }), ...follows, ...rest];
}

/** The fields that have to change with the root. */
function fieldsFor(book: Casebook, { route, listing, found }: Witnesses, root: string): Partial<RootParts> {
  if (root === route.root || book.formula.rootOf(route) === root) return {};
  if (listing && rootByListing(book, route, listing) === root)
    return { route: listing.owner.route, banner: listing.owner.banner };
  const follows = found?.leads || book.shows(route, 'duplicate-list-name');
  return (follows && book.formula.fieldsFor(route, root)) || {};
}

function relist(book: Casebook, route: Route, listing: Listing, root: string, meant: RootParts): Edit {
  const { owner } = listing;
  const values: Record<number, string> = { [CONNECTED.roots]: rootsWith(listing, root) };
  if (
    owner.listings.length === 1 &&
    rootByListing(book, route, listing) !== root &&
    book.formula.rootOf(meant) === root
  ) {
    Object.assign(values, { [CONNECTED.route]: meant.route, [CONNECTED.banner]: meant.banner });
    if (book.past?.predecessor(route)?.city === owner.name) values[CONNECTED.name] = route.city;
  }
  return setConnected(owner, values);
}

function disagreement(book: Casebook, { route, listing, found }: Witnesses): string {
  const rival = book.symptom(route, 'duplicate-root')?.against as Route | undefined;
  if (rival?.listName === route.listName)
    return `Two rows have the root ${quote(route.root)}${found ? `, and no row lists ${quote(posix.basename(found.file))}` : ''}.`;
  if (rival)
    return `${quote(route.listName)} has the root ${quote(route.root)}, which belongs to ${quote(rival.listName)}.`;
  if (found && (listing?.root ?? route.root) === route.root) {
    const sameFolder = posix.dirname(found.file) === posix.dirname(route.file);
    return `${quote(route.file)} does not exist, but there is an unused ${quote(sameFolder ? posix.basename(found.file) : found.file)}.`;
  }
  const says = [
    `${quoteOrBlank(route.root)} in ${quote(choppedName(book.system))}`,
    listing && `${quoteOrBlank(listing.text)} in ${quote(connectedName(book.system))}`,
  ];
  return `The root of ${quote(route.listName)} is ${says.filter(Boolean).join(' but ')}${found ? `, and its file is ${quote(posix.basename(found.file))}` : ''}.`;
}

function repair(book: Casebook, search: FileSearch, route: Route, match: Match | undefined): void {
  const listing = match?.listing ?? book.listingOf(route);
  const isTaken = book.shows(route, 'duplicate-root');
  const expected = book.formula.rootOf(route);
  const chain = isTaken ? vacate(book, expected) : undefined;
  const mayHave = (root: string) =>
    root === route.root
      ? !isTaken && !root.includes('/')
      : isUsableRoot(root) && (book.isFree(root) || (root === expected && chain !== undefined));
  const names = [...new Set([route.root, listing?.root ?? '', expected])].filter((root) => root && mayHave(root));
  // Where both names have a file, the one that the row spells out is the route's.
  const found = chain
    ? { file: book.pathFor(route.region, expected), root: expected, certain: false }
    : search.find(
        route,
        isTaken || expected === listing?.root ? names.toSorted((a, b) => +(b === expected) - +(a === expected)) : names,
      );
  if (!found && (!match || (isTaken && listing?.root === route.root))) return;
  const witnesses = { route, listing, found };
  const winner = vote(book, witnesses, mayHave);
  if (!winner) return;

  const { root } = winner;
  const fields = fieldsFor(book, witnesses, root);
  const meant = { ...route, ...fields };
  const newName = `${route.region} ${meant.route}${meant.banner}${meant.abbrev}`;
  const to = book.pathFor(route.region, root);
  const moves = found !== undefined && found.file !== to && !book.system.tree.has(to);
  const renames = newName !== route.listName;
  if ((renames && !book.isFree(newName)) || (moves && !(isUsableRoot(root) && book.model.regions.has(route.region))))
    return;

  const steps: { edit: Edit; at: Location; told: string }[] = [];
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
      edit: relist(book, route, listing, root, meant),
      at: listing.at(),
      told: `write ${quote(root)} in the connected row`,
    });
  if (moves)
    steps.push({
      edit: { kind: 'move', file: found.file, to },
      at: route.at(CHOPPED.root),
      told: `rename the file to ${quote(posix.dirname(found.file) === posix.dirname(to) ? posix.basename(to) : to)}`,
    });
  if (!steps[0]) return;
  if (!listing && book.system.connected?.rows.length) {
    const { text, edit } = newConnectedRow({ ...route, ...meant } as Route, route.city, root);
    steps.push({ edit, at: route.at(), told: `add the connected row ${quote(text)}` });
  }

  const advice = listed([...steps.map(({ told }) => told), ...(found ? [] : [`add the missing file ${quote(to)}`])]);
  const safe =
    winner.clear &&
    found?.certain === true &&
    (match?.clear ?? listing !== undefined) &&
    !renames &&
    (!moves || found.root === root);
  const problem = disagreement(book, witnesses);
  const doubt =
    found && !found.certain && !isTaken && !match
      ? `If that is this route, ${advice}. If not, add the missing file.`
      : `To put it right, ${advice}.`;
  book.claim(root, found?.file, to, renames ? newName : undefined);
  book.close([route, match?.listing], {
    at: steps[0].at,
    message: `${problem} ${doubt}${chain ? ' The rows before it hold the wrong roots too.' : ''}`,
    fix: { safe, edits: [...steps.map(({ edit }) => edit), ...(root === expected ? (chain ?? []) : [])] },
    related: [
      { ...route.at(CHOPPED.root), note: 'its chopped row' },
      ...(listing ? [{ ...listing.at(), note: 'its connected row' }] : []),
      ...(found ? [{ file: found.file, note: 'its .wpt file' }] : []),
    ],
    group: `${book.system.code} ${steps.map(({ edit }) => edit.kind + (edit.kind === 'move' ? '' : edit.file)).join()}`,
    explains: LINK_SYMPTOMS.filter((rule) => renames || rule !== 'duplicate-list-name'),
  });
}

/** A root that is mistyped or stale in the chopped row, the connected row or the name of the .wpt file. */
export function wrongRoot(book: Casebook): void {
  const suspects = book.routesWith('empty-root', 'duplicate-root', 'unconnected-route', 'missing-wpt');
  if (!suspects.length) return;
  const matches = matchListings(
    book,
    suspects.filter((route) => !book.listingOf(route)),
  );
  const search = new FileSearch(book);
  // Rows that the connected file or the formula vouches for choose their files first.
  const vouched = (route: Route) =>
    +matches.has(route) + +book.spareFiles.has(book.pathFor(route.region, book.formula.rootOf(route)));
  for (const route of suspects.toSorted((a, b) => vouched(b) - vouched(a)))
    repair(book, search, route, matches.get(route));
}
