import { Bag, best, groupBy, memoized } from '../common/collections.js';
import { squash } from '../common/words.js';
import type { Row } from '../parse/rows.js';
import { cell } from '../parse/rows.js';
import { UPDATE } from '../parse/schema.js';
import type { Model } from './model.js';
import { prefixOf } from './system.js';

/* What the entries of updates.csv show of a region. */

/** The latest so many entries of a region show its habits. */
const LATEST = 25;

const entriesByPrefix = memoized((model: Model) =>
  groupBy(model.rowsOf('updates.csv'), (row) => prefixOf(cell(row, UPDATE.root))),
);

/** The entries with a root in a region. A region's block has its latest first. */
export const entriesIn = (region: string, model: Model): Row[] =>
  entriesByPrefix(model).get(`${squash(region)}.`) ?? [];

/** The commonest of some values from a region's entries, the latest first. */
export const usual = (values: readonly string[]) => best(new Bag(values.slice(0, LATEST)).counts, ([, n]) => n)?.[0];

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
