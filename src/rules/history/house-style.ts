import { Bag, best, groupBy, memoized } from '../../collections.js';
import type { Model } from '../../model/model.js';
import { splitRoute } from '../../model/root-formula.js';
import { isBannered, prefixOf, type Route } from '../../model/system.js';
import { cell, type Row } from '../../parse/rows.js';
import { UPDATE } from '../../parse/schema.js';
import { squash } from '../../words.js';

/* How a region's entries in updates.csv write its name and its routes. */

/** The latest so many entries of a region show its habits. */
const LATEST = 25;
export const BANNERS: Record<string, string> = {
  Alt: 'Alternate',
  Bus: 'Business',
  Byp: 'Bypass',
  Con: 'Connector',
  Spr: 'Spur',
  Trk: 'Truck',
};

const entriesByPrefix = memoized((model: Model) =>
  groupBy(model.rowsOf('updates.csv'), (row) => prefixOf(cell(row, UPDATE.root))),
);

/** The entries with a root in a region. A region's block has its latest first. */
export const entriesIn = (region: string, model: Model): Row[] =>
  entriesByPrefix(model).get(`${squash(region)}.`) ?? [];

const usual = (values: readonly string[]) => best(new Bag(values.slice(0, LATEST)).counts, ([, n]) => n)?.[0];

export const countryName = (code: string, model: Model): string | undefined =>
  model.rowsOf('countries.csv').find((row) => cell(row, 0) === code)?.cells[1];

/** The region as its other entries write it, or else as "Country" or "(Country) Region". */
export function regionLabel(code: string, model: Model): string {
  const earlier = usual(
    entriesIn(code, model)
      .slice(0, LATEST)
      .map((entry) => cell(entry, UPDATE.region)),
  );
  if (earlier) return earlier;
  const { name = code, country = code } = model.regions.get(code) ?? {};
  const within = countryName(country, model);
  return country === code || !within ? name : `(${within}) ${name}`;
}

/** The route as its region's entries would write it, such as "NY 207", "A1 (Thumane)" or "US 11 Business (Scranton)". */
export function routeTitle(route: Route, model: Model): string {
  const { prefix, number, suffix } = splitRoute(route.route);
  if (!number) return route.city || route.route;
  const letters = prefix.replace(/-$/, '');
  const starts = entriesIn(route.region, model).flatMap(
    (entry) => /^([A-Za-z]+)([ -]?)\d/.exec(cell(entry, UPDATE.route))?.slice(1).join(';') ?? [],
  );
  const alike = starts.filter((start) => start.startsWith(`${letters};`));
  const gap =
    prefix === letters && letters
      ? (usual(
          (alike.length ? alike : starts.filter((start) => !start.endsWith('-'))).map(
            (start) => start.split(';')[1] ?? '',
          ),
        ) ?? '')
      : '';
  const banner = isBannered(route) ? route.banner : '';
  const spelled = gap === ' ' ? banner.replace(/[A-Z][a-z]+/g, (word) => ` ${BANNERS[word] ?? word}`) : banner;
  return `${prefix}${gap}${number}${suffix}${spelled}${route.city && ` (${route.city})`}`;
}
