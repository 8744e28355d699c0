import { namesRoute } from '../change/entries.js';
import { capitalised, escapePattern } from '../common/words.js';
import type { Model, Part } from '../model/model.js';
import { splitRoute } from '../model/root-formula.js';
import type { Route } from '../model/system.js';
import { isBannered } from '../model/system.js';
import { entriesIn, usual } from '../model/updates.js';
import type { Row } from '../parse/rows.js';
import { cell } from '../parse/rows.js';
import { UPDATE } from '../parse/schema.js';

/* How a region's entries in updates.csv write its routes. */

export const BANNERS: Record<string, string> = {
  Alt: 'Alternate',
  Bus: 'Business',
  Byp: 'Bypass',
  Con: 'Connector',
  Spr: 'Spur',
  Trk: 'Truck',
};

const CITY = / *\(.*/;
const titleOf = (entry: Row) => cell(entry, UPDATE.route).trim();

/** The entries of a route's region whose title is that of the route with their root, the latest first. */
const titledIn = (region: string, { model, names }: Part) =>
  entriesIn(region, model).flatMap((entry) => {
    const route = names.withRoot(cell(entry, UPDATE.root));
    return route && namesRoute(titleOf(entry), route) ? { route, title: titleOf(entry) } : [];
  });

/** What a title has before and after its route's number, without the City: "TX Loop " and "", or "D" and "-94". */
function frameOf({ route, title }: { route: Route; title: string }): string[] {
  const { number, suffix } = splitRoute(route.route);
  const pattern = new RegExp(`^(\\D*)${escapePattern(number + suffix)}(?![\\dA-Za-z])(.*)$`);
  return pattern.exec(title.replace(CITY, ''))?.slice(1) ?? [];
}

/** What the region's entries have between the letters of a route and its number. */
function gapAfter(letters: string, region: string, model: Model): string {
  const starts = entriesIn(region, model).map((entry) => /^([A-Za-z]+)( ?)\d/.exec(titleOf(entry)) ?? []);
  const [alike, all] = [starts.filter(([, own]) => own === letters), starts.filter(({ length }) => length)];
  return usual((alike.length ? alike : all).map(([, , gap = '']) => gap)) ?? '';
}

/** A numbered route's name, written as those of its neighbours with the same prefix are. */
function numberedName(route: Route, base: Part): string {
  const { prefix, number, suffix } = splitRoute(route.route);
  const alike = titledIn(route.region, base).filter((other) => splitRoute(other.route.route).prefix === prefix);
  const usualFrame = (neighbours: typeof alike) =>
    usual(neighbours.map((other) => frameOf(other).join(';')).filter(Boolean))?.split(';');
  const twin = usualFrame(alike.filter((other) => other.route.banner === route.banner));
  if (twin) return twin.join(number + suffix);
  const gap = /^[A-Za-z]+$/.test(prefix) ? gapAfter(prefix, route.region, base.model) : '';
  const lead = usualFrame(alike.filter((other) => !isBannered(other.route)))?.[0] ?? prefix + gap;
  const banner = route.banner === 'x' ? '' : route.banner;
  const spelled = /[ -]$/.test(lead) ? banner.replace(/[A-Z][a-z]+/g, (word) => ` ${BANNERS[word] ?? word}`) : banner;
  return lead + number + suffix + spelled;
}

/** The route as its own earlier entries write it, or else as its neighbours' would: "D240-94", "US 11 Business (Scranton)". */
export function routeTitle(route: Route, base: Part): string {
  const own = titledIn(route.region, base).find(
    (other) => other.route.root === route.root && other.route.name === route.name,
  );
  if (own) return own.title;
  if (!/\d/.test(route.route)) return route.city || route.route;
  const city = route.abbrev || isBannered(route) ? route.city.replace(/ *\(/g, ', ').replaceAll(')', '') : '';
  return numberedName(route, base) + (city && ` (${city})`);
}

/** A junction as a traveller would call it: "exit 47", or "US 25" where the region writes routes so. */
export function pointTitle(junction: string, { region }: Route, { model }: Part): string {
  if (/^\d+[A-Z]?$/.test(junction)) return `exit ${junction}`;
  const crossing = junction.replace(/\(.*/, '');
  if (/^\d/.test(crossing)) return `exit ${junction}`;
  return crossing.replace(/^[A-Z]+(?=\d)/, (letters) => letters + gapAfter(letters, region, model));
}

const descriptionsIn = ({ region }: Route, { model }: Part) =>
  entriesIn(region, model).map((entry) => cell(entry, UPDATE.description).trim());

/** The region's way to say "Route added" or "Route deleted". */
export function phraseFor(deed: 'added' | 'deleted', route: Route, base: Part): string {
  const observation = usual(descriptionsIn(route, base).filter((text) => /^(route added|added route)\.?$/i.test(text)));
  const added = observation ?? 'Route added';
  return capitalised(added.replace(/added/i, deed));
}

/** "Extended", or "Route extended" where the region's entries start so. */
export function verbFor(deed: string, route: Route, base: Part): string {
  const leads = descriptionsIn(route, base).flatMap(
    (text) => /^(Route |)(?:extended|truncated)\b/i.exec(text)?.[1] ?? [],
  );
  return capitalised((usual(leads) ?? '') + deed);
}
