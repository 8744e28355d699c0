import { type Change, rowsOnlyIn } from '../../change/change.js';
import { groupBy, memoized } from '../../collections.js';
import type { Model } from '../../model/model.js';
import { prefixOf, type Route } from '../../model/system.js';
import { insertAbove, lostRows } from '../../model/table.js';
import { cell } from '../../parse/rows.js';
import { UPDATE } from '../../parse/schema.js';
import { squash } from '../../words.js';
import { likely } from '../subjects.js';

const entriesByPrefix = memoized((model: Model) =>
  groupBy(model.rowsOf('updates.csv'), (row) => prefixOf(cell(row, UPDATE.root))),
);
const entriesByRegion = memoized((model: Model) =>
  groupBy(model.rowsOf('updates.csv'), (row) => cell(row, UPDATE.region)),
);

export const countryName = (code: string, model: Model): string | undefined =>
  model.rowsOf('countries.csv').find((row) => cell(row, 0) === code)?.cells[1];

/** The region as its other entries write it, or else as "Country" or "(Country) Region". */
function regionLabel(code: string, model: Model): string {
  const earlier = entriesByPrefix(model).get(`${squash(code)}.`)?.[0];
  if (earlier) return cell(earlier, UPDATE.region);
  const { name = code, country = code } = model.regions.get(code) ?? {};
  const within = countryName(country, model);
  return country === code || !within ? name : `(${within}) ${name}`;
}

const newEntries = memoized(({ base, head, files }: Change) => {
  const rows = files.has('updates.csv') ? rowsOnlyIn(head.model, base.model, 'updates.csv') : [];
  return {
    roots: new Set(rows.map((row) => cell(row, UPDATE.root).toLowerCase())),
    wording: rows.map((row) => squash(`${cell(row, UPDATE.route)} ${cell(row, UPDATE.description)}`)).join(' '),
  };
});

/** Whether the change adds an entry to updates.csv that has a route's root, or names it. */
export function isAnnounced({ root, route, city }: Route, change: Change): boolean {
  const { roots, wording } = newEntries(change);
  return (
    roots.has(root) ||
    (wording !== '' && new RegExp(`${squash(route)}(?!\\d)`).test(wording)) ||
    (!/\d/.test(route) && squash(city) !== '' && wording.includes(squash(city)))
  );
}

/** An entry for a route, first in its region's block. Undefined unless its system stays active and the file can be read. */
export function draftEntry(route: Route, root: string, description: string, { base, head: { model } }: Change) {
  const staysActive = [base.model, model].every((side) => side.declared.get(route.system.code)?.level === 'active');
  const table = staysActive ? model.table('updates.csv') : undefined;
  if (!table || table.unreadable || lostRows(table).length) return undefined;
  const region = regionLabel(route.region, model);
  const title = /\d/.test(route.route)
    ? `${route.route}${route.banner}${route.city && ` (${route.city})`}`
    : route.city || route.route;
  const text = [model.today, region, title, root, description].join(';');
  const last = table.rows.at(-1)?.line ?? 1;
  const line = entriesByRegion(model).get(region)?.[0]?.line ?? last + 1;
  return { text, at: { file: table.file, line: Math.min(line, last) }, fix: likely(insertAbove(table, line, text)) };
}
