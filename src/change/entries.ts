import { append, groupBy, memoized } from '../common/collections.js';
import { daysBetween } from '../common/days.js';
import { lower, squash } from '../common/words.js';
import type { Part } from '../model/model.js';
import { splitRoute, withoutPadding } from '../model/root-formula.js';
import { isBannered, prefixOf, type Route } from '../model/system.js';
import { regionLabel } from '../model/updates.js';
import { cell, type Row } from '../parse/rows.js';
import { BYTES, UPDATE } from '../parse/schema.js';
import { type Change, rowsOnlyIn } from './change.js';

/* Reads the entries of updates.csv: which route each is about. */

/** The entries that a change adds to updates.csv. */
export const newEntries = memoized(({ base, head, files }: Change) =>
  files.has('updates.csv') ? rowsOnlyIn(head.model, base.model, 'updates.csv') : [],
);

/** A number with the letters around it, such as "US 11" or "A5a". Words such as "Route" and "Highway" may stand for the letters. */
const NUMBERED = /([a-z]*)[ -]*(\d+(?:[-/.]\d+)*[a-z]{0,2})(?![a-z\d])/gi;
const LONGEST_PREFIX = 3;

/** How titles write the common Banners. */
const BANNER_WORDS = {
  Bus: /bus/i,
  Alt: /alt/i,
  Trk: /tr(uc)?k/i,
  Byp: /byp/i,
  Spr: /spu?r/i,
  Con: /con/i,
  Lp: /loop/i,
};

/** Whether the route field of an entry, such as "US 11 Business (Scranton)", names a route. */
export function namesRoute(title: string, { route, banner, city }: Pick<Route, 'route' | 'banner' | 'city'>): boolean {
  const { prefix, number, suffix } = splitRoute(route);
  if (!number)
    return [route, city.replace(/ *\(.*/, '')].some((name) => squash(name) && squash(title).includes(squash(name)));
  const name = title.replace(/\(.*?\)/g, ' ');
  const banners = Object.entries(BANNER_WORDS).flatMap(([code, word]) => (word.test(name) ? code : []));
  const hasBanner = banners.length > 0;
  if (hasBanner && Object.hasOwn(BANNER_WORDS, banner) && !banners.includes(banner)) return false;
  if (
    isBannered({ banner })
      ? !hasBanner && !squash(name).includes(squash(banner))
      : hasBanner && !/[a-z]{2}/i.test(suffix + prefix.slice(2))
  )
    return false;
  return [...name.replace(banner.length === BYTES.abbrev ? banner : /$^/, ' ').matchAll(NUMBERED)].some(
    ([, letters = '', digits = '']) =>
      withoutPadding(squash(digits)) === withoutPadding(squash(number + suffix)) &&
      (!letters || letters.length > LONGEST_PREFIX || squash(prefix).endsWith(squash(letters))),
  );
}

/** An entry is about a route if its root says so or, where it has no root that is in use, its region and route do. */
export function isAbout(entry: Row, route: Route, { model, names }: Part): boolean {
  const root = lower(cell(entry, UPDATE.root)).trim();
  if (root === route.root) return true;
  const [region, own] = [cell(entry, UPDATE.region), model.regions.get(route.region)?.name ?? route.region];
  const inRegion =
    prefixOf(root) === prefixOf(route.root) || region === regionLabel(route.region, model) || region.endsWith(own);
  // A route that is gone has no root for an entry to give, which then has that of the route that took its place.
  const hasOtherRoute = root !== '' && names.withRoot(root) !== undefined && names.withRoot(route.root) !== undefined;
  return inRegion && !hasOtherRoute && namesRoute(cell(entry, UPDATE.route), route);
}

/** The numbers that a title may spell: each run of digits, alone and with those that follow it, as in 1-2. */
function numbersIn(title: string): string[] {
  const runs = title.match(/\d+/g) ?? [];
  return runs.flatMap((_, start) =>
    runs.slice(start).map((_, more) => withoutPadding(runs.slice(start, start + more + 1).join(''))),
  );
}

const indexOf = memoized((entries: readonly Row[]) => {
  const byNumber = new Map<string, Row[]>();
  for (const entry of entries)
    for (const number of new Set(numbersIn(cell(entry, UPDATE.route)))) append(byNumber, number, entry);
  return { byNumber, byRoot: groupBy(entries, (entry) => lower(cell(entry, UPDATE.root)).trim()) };
});

export const withRoot = (entries: readonly Row[], root: string): readonly Row[] =>
  indexOf(entries).byRoot.get(root) ?? [];

/** Those of some entries that are about a route. Only the ones with its root or its number are looked at. */
export function thoseAbout(entries: readonly Row[], route: Route, part: Part): Row[] {
  const number = withoutPadding(route.route.replace(/\D/g, ''));
  const named = number ? (indexOf(entries).byNumber.get(number) ?? []) : entries;
  return [...new Set([...withRoot(entries, route.root), ...named])].filter((entry) => isAbout(entry, route, part));
}

/** The entries of a change about a route, under its old name or its new one. */
export function entriesAbout(route: Route, change: Change): Row[] {
  const forms = [
    route,
    change.formerly.get(route),
    ...(change.byOldRoot.get(route.root) ?? []).map(({ kind, after }) => (kind === 'split' ? undefined : after)),
  ];
  return [...new Set(forms.flatMap((form) => (form ? thoseAbout(newEntries(change), form, change.head) : [])))];
}

export const isAnnounced = (route: Route, change: Change): boolean => entriesAbout(route, change).length > 0;

/** How long before a change its entry may be dated. */
export const NEWS_DAYS = 42;

/** The entries that the base got in the weeks before a change, or since. */
export const recentEntries = memoized(({ base, firstDay }: Change) =>
  base.model.rowsOf('updates.csv').filter((entry) => daysBetween(cell(entry, UPDATE.date), firstDay) <= NEWS_DAYS),
);

/** An entry is often merged just ahead of the change that it tells of. */
const DAYS_AHEAD = 3;

const latestEntries = memoized((change: Change) =>
  recentEntries(change).filter((entry) => daysBetween(cell(entry, UPDATE.date), change.firstDay) <= DAYS_AHEAD),
);

/** Whether an entry of the change, or one from the days before it, tells travellers of a route. */
export const isKnownToTravellers = (route: Route, change: Change): boolean =>
  isAnnounced(route, change) || thoseAbout(latestEntries(change), route, change.head).length > 0;

const datesOfLostEntries = memoized(
  ({ base, head }: Change) =>
    new Set(rowsOnlyIn(base.model, head.model, 'updates.csv').map((entry) => cell(entry, UPDATE.date))),
);

/** Whether a new row takes the place of an old entry of the same day. */
export const isOnlyEdited = (entry: Row, change: Change): boolean =>
  datesOfLostEntries(change).has(cell(entry, UPDATE.date));
