import type { Change } from '../../change/change.js';
import { rowsOnlyIn } from '../../change/change.js';
import { entriesAbout, namesRoute, newEntries } from '../../change/entries.js';
import { memoized } from '../../collections.js';
import { routeTitle } from '../../drafts/house-style.js';
import type { Route } from '../../model/system.js';
import type { Table } from '../../model/table.js';
import { setCells } from '../../model/table.js';
import { entriesIn, regionLabel } from '../../model/updates.js';
import { cell, type Row } from '../../parse/rows.js';
import { UPDATE } from '../../parse/schema.js';
import { lower, quote, quoteOrBlank } from '../../words.js';
import type { Rule } from '../rule.js';
import { likely, onCell } from '../subjects.js';

/** No sentence ends with one of these words. */
const UNFINISHED = /(?:^|,|\b(?:from|to|and|between|at|of|onto|the|with|via|along|near))\s*$/;

/** The new entries whose root is of one route and whose route field names another of the same region. */
export const misnamedEntries = memoized((change: Change) =>
  newEntries(change).flatMap((entry) => {
    const [title, rooted] = [cell(entry, UPDATE.route), change.head.names.withRoot(lower(cell(entry, UPDATE.root)))];
    // An entry may name the route as it was, or one that it has taken in.
    const forms = change.routes.flatMap(({ before, after }) => (before && after === rooted ? before : []));
    if (!rooted || !/\d/.test(title) || [rooted, ...forms].some((form) => namesRoute(title, form))) return [];
    const others = rooted.system.routes.filter(
      (other) => other.region === rooted.region && other.route !== rooted.route && namesRoute(title, other),
    );
    const named = others.find((other) => isTouched(other, change)) ?? others[0];
    return named ? [{ entry, rooted, named }] : [];
  }),
);

const isTouched = (route: Route, { routes }: Change) => routes.some(({ after }) => after === route);

/** The route that the change touches, and that has no other entry, is the one that is meant. */
function misnaming(
  { entry, rooted, named }: { entry: Row; rooted: Route; named: Route },
  table: Table,
  change: Change,
) {
  const wants = (route: Route) =>
    isTouched(route, change) && entriesAbout(route, change).every((other) => other === entry);
  const title = routeTitle(rooted, change.base.model);
  const values: Record<number, string> = wants(rooted) ? { [UPDATE.route]: title } : { [UPDATE.root]: named.root };
  return {
    message: `This entry names the route ${quote(cell(entry, UPDATE.route))}, but its root ${quote(rooted.root)} is that of ${quote(rooted.listName)}. Write ${quote(title)} as the route, or ${quote(named.root)} as the root.`,
    fix: wants(rooted) !== wants(named) ? likely(setCells(table, entry, values)) : undefined,
  };
}

const ENTRY = '2026-01-15;(Takoma) North Takoma;H1;nt.h001;Route added';

export const updateEntry: Rule = {
  id: 'update-entry',
  severity: 'warning',
  summary: 'A new entry in updates.csv has a slip.',
  explanation:
    'Entries are often made by copying another. The route and the root have to agree, the region has to be spelt as in its other entries, and the description has to be whole. An entry for a system that is not active is a notice, as only active systems need them.',
  example: {
    before: { 'updates.csv': [ENTRY] },
    bad: { 'updates.csv': ['2026-03-02;(Takoma) North Takoma;H1;nt.h001;Extended north from', ENTRY] },
    good: {
      'updates.csv': [
        '2026-03-02;(Takoma) North Takoma;H1;nt.h001;Extended north from Main Street to Oak Avenue',
        ENTRY,
      ],
    },
  },
  change(change, report) {
    const { base, head } = change;
    if (!newEntries(change).length) return;
    const table = head.model.table('updates.csv') as Table;
    const spellings = new Set(base.model.rowsOf('updates.csv').map((entry) => cell(entry, UPDATE.region)));
    // An old entry that is only edited was for its system to have then.
    const edited = new Set(rowsOnlyIn(base.model, head.model, 'updates.csv').map((entry) => cell(entry, UPDATE.date)));
    const on = (entry: Row, column: number) => ({
      ...onCell(table, entry, column),
      subject: `${column} ${entry.text}`,
    });
    for (const slip of misnamedEntries(change))
      report({ ...on(slip.entry, UPDATE.route), ...misnaming(slip, table, change) });
    for (const entry of newEntries(change).filter((row) => !edited.has(cell(row, UPDATE.date)))) {
      const [region, description] = [cell(entry, UPDATE.region), cell(entry, UPDATE.description)];
      const route = head.names.withRoot(lower(cell(entry, UPDATE.root)));
      if (UNFINISHED.test(description))
        report({
          ...on(entry, UPDATE.description),
          message: `${description ? `The description ${quote(description)} breaks off` : 'This entry has no description'}. Say what has changed, and between which points.`,
        });
      if (route && !spellings.has(region) && entriesIn(route.region, base.model).length) {
        const usual = regionLabel(route.region, base.model);
        report({
          ...on(entry, UPDATE.region),
          message: `The region is ${quoteOrBlank(region)} here, but ${quote(usual)} in its other entries. Write it the same way.`,
          // Where the old entries are respelt too, the new spelling is meant.
          fix: edited.size ? undefined : likely(setCells(table, entry, { [UPDATE.region]: usual })),
          group: region,
        });
      }
      if (
        route &&
        route.system.declaration.level !== 'active' &&
        change.formerly.get(route)?.system.declaration.level !== 'active'
      )
        report({
          ...on(entry, UPDATE.root),
          message: `${quote(route.listName)} is in ${quote(route.system.code)}, which is not active. Only changes to active systems need an entry.`,
          group: route.system.code,
          minor: true,
        });
    }
  },
};
