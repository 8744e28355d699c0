import { distance } from 'fastest-levenshtein';
import { groupBy, memoized, only } from '../common/collections.js';
import { lower, slipFor } from '../common/words.js';
import { prefixOf, type Route } from '../model/system.js';
import { cell, type Row } from '../parse/rows.js';
import { UPDATE } from '../parse/schema.js';
import type { Change } from './change.js';
import { entriesAbout, isAbout, isOnlyEdited, namesRoute, newEntries, withRoot } from './entries.js';
import { newsIn } from './news.js';

/* Finds the new entries of updates.csv whose root and route do not agree, and which route each was written for. */

/** `rooted` is the route that has the entry's root, if any does. `meant` is absent where nothing shows it. */
export interface EntrySlip {
  entry: Row;
  rooted?: Route;
  /** The route that its Route field names. */
  named?: Route;
  meant?: Route;
}

/** The routes of the head that a change touches, each with what was done to it. */
const touchedBy = memoized(({ routes }: Change) =>
  groupBy(
    routes.filter(({ after }) => after),
    ({ after }) => after as Route,
  ),
);

/** Whether the change touches a route, and has no other entry for it. */
const wants = (route: Route, entry: Row, change: Change) =>
  touchedBy(change).has(route) && entriesAbout(route, change).every((other) => other === entry);

/** A root that no route has is meant for the touched route that the entry names, or else for the one spelt nearly so. */
function deadRoot(entry: Row, root: string, change: Change): EntrySlip | undefined {
  const { base, head } = change;
  const isKnownDead =
    head.names.prefixes?.has(prefixOf(root)) !== false && head.systems.every(({ isWhole }) => isWhole);
  // A route that is gone had this root, and one that has only its file is about to get it.
  if (!isKnownDead || base.names.withRoot(root) || head.model.filesFor(root).length) return undefined;
  const open = [...touchedBy(change).keys()].filter((route) => wants(route, entry, change));
  const named = only(open.filter((route) => isAbout(entry, route, head)));
  const spelt = slipFor(
    root,
    open.map((route) => route.root),
  );
  return {
    entry,
    meant: named ?? open.find((route) => route.root === spelt && namesRoute(cell(entry, UPDATE.route), route)),
  };
}

const tellsOfLoss = (entry: Row) => /delet|remov|decommis|merg|renam|renumb/i.test(cell(entry, UPDATE.description));

/** Whether a route is gone, or has passed its number on. Its entry then rightly links to the route that is there now. */
function hasSuccessor(entry: Row, named: Route, change: Change): boolean {
  return tellsOfLoss(entry) && (!named.hasFile || touchedBy(change).has(named));
}

/** Whether a title is a slip of the hand for that of a route which the change touches, and not a name that it has gone by. */
function isMistyped(entry: Row, rooted: Route, change: Change): boolean {
  const title = cell(entry, UPDATE.route);
  const [typed = '', own] = [title.match(/\d+/g)?.join(), rooted.route.match(/\d+/g)?.join() ?? ''];
  const isKnown = withRoot(change.base.model.rowsOf('updates.csv'), rooted.root).some(
    (old) => cell(old, UPDATE.route) === title,
  );
  return (
    !isKnown &&
    !tellsOfLoss(entry) &&
    distance(typed, own) === 1 &&
    namesRoute(title.replace(typed, own), rooted) &&
    wants(rooted, entry, change)
  );
}

/** A blank root is right for a route that is gone. Otherwise the entry is for the route with news that it names. */
function blankRoot(entry: Row, change: Change): EntrySlip | undefined {
  const named = new Set(newsIn(change).flatMap(({ route }) => (isAbout(entry, route, change.head) ? route : [])));
  const meant = tellsOfLoss(entry) ? undefined : only([...named]);
  return meant && wants(meant, entry, change) ? { entry, meant } : undefined;
}

function otherRoot(entry: Row, rooted: Route, change: Change): EntrySlip | undefined {
  const title = cell(entry, UPDATE.route);
  if (!/\d/.test(title)) return undefined;
  const others = (routes: readonly Route[]) =>
    routes.filter((other) => other !== rooted && other.region === rooted.region && namesRoute(title, other));
  // An entry may name the route as it was, or one that it has taken in.
  const forms =
    touchedBy(change)
      .get(rooted)
      ?.flatMap(({ before }) => before ?? []) ?? [];
  if ([rooted, ...forms].some((form) => namesRoute(title, form))) {
    // Its title fits every piece with that number, so only the piece that has news can show that another was meant.
    const withNews = new Set(newsIn(change).flatMap(({ route }) => (route.system === rooted.system ? route : [])));
    const named = touchedBy(change).has(rooted)
      ? undefined
      : only(others([...withNews]).filter((other) => wants(other, entry, change)));
    return named && { entry, rooted, named, meant: named };
  }
  const rivals = others(rooted.system.routes).filter((other) => other.route !== rooted.route);
  const named = rivals.find((other) => touchedBy(change).has(other)) ?? rivals[0];
  if (!named) return isMistyped(entry, rooted, change) ? { entry, rooted, meant: rooted } : undefined;
  if (hasSuccessor(entry, named, change)) return undefined;
  return { entry, rooted, named, meant: only([rooted, named].filter((route) => wants(route, entry, change))) };
}

export const entrySlips = memoized((change: Change): EntrySlip[] =>
  newEntries(change).flatMap((entry) => {
    const root = lower(cell(entry, UPDATE.root));
    const rooted = change.head.names.withRoot(root);
    if (rooted) return otherRoot(entry, rooted, change) ?? [];
    if (isOnlyEdited(entry, change)) return [];
    return (root ? deadRoot(entry, root, change) : blankRoot(entry, change)) ?? [];
  }),
);
