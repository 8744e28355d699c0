import { type Change, rowsOnlyIn } from '../../change/change.js';
import { isOnlyEdited, newEntries } from '../../change/entries.js';
import { type EntrySlip, entrySlips } from '../../change/entry-slips.js';
import { lower, quote, quoteOrBlank } from '../../common/words.js';
import { routeTitle } from '../../drafts/house-style.js';
import { advising, likely, type Offer, saying } from '../../findings/offer.js';
import type { Route } from '../../model/system.js';
import { setCells, type Table } from '../../model/table.js';
import { entriesIn, regionLabel } from '../../model/updates.js';
import { cell, type Row } from '../../parse/rows.js';
import { UPDATE } from '../../parse/schema.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';

/** No sentence ends with one of these words. */
const UNFINISHED = /(?:^|,|\b(?:from|to|and|between|at|of|onto|the|with|via|along|near))\s*$/;

/** An entry that was copied from another piece's has that piece's City as well as its root. */
function relinked(entry: Row, table: Table, rooted: Route, meant: Route): Offer {
  const title = cell(entry, UPDATE.route);
  const own = rooted.city && meant.city ? title.replace(rooted.city, () => meant.city) : title;
  const says = `Write ${quote(meant.root)} as the root${own === title ? '' : `, and ${quote(own)} as the route`}.`;
  return { ...likely(setCells(table, entry, { [UPDATE.route]: own, [UPDATE.root]: meant.root })), says };
}

function aboutSlip({ entry, rooted, named, meant }: EntrySlip, table: Table, { base }: Change) {
  const [title, root] = [quote(cell(entry, UPDATE.route)), quote(cell(entry, UPDATE.root))];
  const rewritten = (column: number, value: string, as = '') =>
    saying(`Write ${quote(value)}${as}.`, likely(setCells(table, entry, { [column]: value })));
  if (!rooted)
    return {
      message: cell(entry, UPDATE.root)
        ? `No route has the root ${root}, so this new entry links nowhere.`
        : 'This new entry has no root, so it links nowhere.',
      advice: 'Correct it, or leave it blank if the route is gone.',
      offers: [meant && rewritten(UPDATE.root, meant.root)],
    };
  const other = meant === named ? named : undefined;
  const changing = other ? `, and it is ${quote(other.listName)} that changes` : '';
  return {
    message: `This entry names the route ${title}, but its root ${root} is that of ${quote(rooted.listName)}${changing}.`,
    advice: 'Correct the route or the root.',
    offers: [
      other
        ? relinked(entry, table, rooted, other)
        : meant && rewritten(UPDATE.route, routeTitle(rooted, base), ' as the route'),
    ],
  };
}

const ENTRY = '2026-01-15;(Takoma) North Takoma;H1;nt.h001;Route added';

export const updateEntry: Rule = {
  id: 'update-entry',
  severity: 'warning',
  explains: ['update-root'],
  summary: 'A new entry in updates.csv has a slip.',
  explanation:
    'Entries are often made by copying another. The root has to be that of the route that it names, the region has to be spelt as in its other entries, and the description has to be whole. An entry for a system that is not active is a notice, as only active systems need them.',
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
    const respells = rowsOnlyIn(base.model, head.model, 'updates.csv').length > 0;
    const on = (entry: Row, column: number) => ({
      ...onCell(table, entry, column),
      subject: `${column} ${entry.text}`,
    });
    for (const slip of entrySlips(change))
      report({ ...on(slip.entry, slip.rooted ? UPDATE.route : UPDATE.root), ...aboutSlip(slip, table, change) });
    for (const entry of newEntries(change).filter((row) => !isOnlyEdited(row, change))) {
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
          message: `The region is ${quoteOrBlank(region)} here, but ${quote(usual)} in its other entries.`,
          // Where the old entries are respelt too, the new spelling is meant.
          ...advising(
            'Write it the same way.',
            respells ? undefined : likely(setCells(table, entry, { [UPDATE.region]: usual })),
          ),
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
