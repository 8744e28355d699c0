import { rowsOnlyIn } from '../../change/change.js';
import { groupBy, memoized } from '../../collections.js';
import type { Model } from '../../model/model.js';
import type { Route } from '../../model/system.js';
import { prefixOf } from '../../model/system.js';
import { insertAbove, lostRows } from '../../model/table.js';
import { cell } from '../../parse/rows.js';
import { CHOPPED, UPDATE } from '../../parse/schema.js';
import { quote, squash } from '../../words.js';
import { H1_ROW, H2_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { likely, onRoute } from '../subjects.js';

const entriesByPrefix = memoized((model: Model) =>
  groupBy(model.rowsOf('updates.csv'), (row) => prefixOf(cell(row, UPDATE.root))),
);
const entriesByRegion = memoized((model: Model) =>
  groupBy(model.rowsOf('updates.csv'), (row) => cell(row, UPDATE.region)),
);

/** The region as its other entries write it, or else as "Country" or "(Country) Region". */
function regionLabel(code: string, model: Model): string {
  const earlier = entriesByPrefix(model).get(`${squash(code)}.`)?.[0];
  if (earlier) return cell(earlier, UPDATE.region);
  const { name = code, country = code } = model.regions.get(code) ?? {};
  const countryName = model.rowsOf('countries.csv').find((row) => cell(row, 0) === country)?.cells[1];
  return country === code || !countryName ? name : `(${countryName}) ${name}`;
}

const ENTRY = '2026-01-15;(Takoma) North Takoma;H1;nt.h001;Route added';

export const missingUpdate: Rule = {
  id: 'missing-update',
  severity: 'warning',
  harms: 'travellers',
  summary: 'A route is added to or deleted from an active system with no entry in updates.csv.',
  explanation:
    "Travellers learn of such changes from the updates page. An entry goes first in its region's block, and has no root if the route is deleted. Preview and devel systems need no entries. The entry may also come in a pull request of its own.",
  example: {
    before: { 'tach.csv': [H1_ROW], 'updates.csv': [ENTRY] },
    bad: { 'tach.csv': [H1_ROW, H2_ROW] },
    good: { 'updates.csv': ['2026-03-02;(Takoma) North Takoma;H2;nt.h002;Route added', ENTRY] },
  },
  change({ base: { model: base }, head: { model: head }, routes }, report) {
    const table = routes.some(({ kind }) => kind !== 'edited') ? head.table('updates.csv') : undefined;
    if (!table || table.unreadable || lostRows(table).length) return;
    const staysActive = ({ system }: Route) =>
      [base, head].every((side) => side.declared.get(system.code)?.level === 'active');
    const fresh = rowsOnlyIn(head, base, 'updates.csv');
    const roots = new Set(table.rows.map((row) => cell(row, UPDATE.root).toLowerCase()));
    const freshRoots = new Set(fresh.map((row) => cell(row, UPDATE.root).toLowerCase()));
    const wording = fresh.map((row) => squash(`${cell(row, UPDATE.route)} ${cell(row, UPDATE.description)}`)).join(' ');
    const isNamed = ({ route, city }: Route) =>
      new RegExp(`${squash(route)}(?!\\d)`).test(wording) ||
      (!/\d/.test(route) && squash(city) !== '' && wording.includes(squash(city)));

    const complain = (route: Route, added: boolean) => {
      const region = regionLabel(route.region, head);
      const title = /\d/.test(route.route)
        ? `${route.route}${route.banner}${route.city && ` (${route.city})`}`
        : route.city || route.route;
      const entry = [head.today, region, title, added ? route.root : '', added ? 'Route added' : 'Route deleted'].join(
        ';',
      );
      const line = entriesByRegion(head).get(region)?.[0]?.line ?? (table.rows.at(-1)?.line ?? 1) + 1;
      report({
        ...(added
          ? onRoute(route, CHOPPED.route)
          : { file: table.file, line: Math.min(line, table.rows.at(-1)?.line ?? 1) }),
        system: route.system.code,
        root: route.root,
        subject: route.root,
        message: `${quote(route.listName)} is ${added ? 'added to' : 'deleted from'} an active system, but updates.csv has no entry to tell travellers. Add ${quote(entry)}.`,
        fix: likely(insertAbove(table, line, entry)),
        group: `${route.system.code} ${added}`,
      });
    };
    for (const { kind, before, after } of routes) {
      const route = kind === 'removed' ? before : kind === 'added' || kind === 'split' ? after : undefined;
      if (route && staysActive(route) && !(after ? roots : freshRoots).has(route.root) && !isNamed(route))
        complain(route, after !== undefined);
    }
  },
};
