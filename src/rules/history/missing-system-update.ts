import { rowsOnlyIn } from '../../change/change.js';
import { quote } from '../../common/words.js';
import { likely, saying } from '../../findings/offer.js';
import { HABIT_ROWS } from '../../model/habit.js';
import type { Model } from '../../model/model.js';
import type { Declaration } from '../../model/system.js';
import { insertAbove, locate, lostRows, type Table } from '../../model/table.js';
import { countryName, regionLabel } from '../../model/updates.js';
import { cell } from '../../parse/rows.js';
import type { Rule } from '../rule.js';
import { unfoundedEntries } from './system-update-entry.js';

const [REGION, SYSTEM, STATUS, LEVEL] = [1, 2, 4, 5];
const PREVIEW = '2026-01-15;Takoma;tach;Takoma H Routes;preview';

/** A system's country, unless it is named after a territory that is a region of its own, as "(France) Martinique". */
function placeOf({ code, country }: Declaration, model: Model): string {
  const named = code.slice(0, country.length).toUpperCase();
  const isTerritory = named !== country && model.system(code)?.routes[0]?.region === named;
  return isTerritory ? regionLabel(named, model) : (countryName(country, model) ?? country);
}

export const missingSystemUpdate: Rule = {
  id: 'missing-system-update',
  offers: ['likely'],
  severity: 'warning',
  summary: "A system's level changes with no entry in systemupdates.csv.",
  explanation:
    'The updates page lists every system that goes into preview or becomes active. New entries go at the top. It is a notice in data where most systems have no entry.',
  example: {
    before: { 'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;preview'], 'systemupdates.csv': [PREVIEW] },
    bad: { 'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;active'] },
    good: { 'systemupdates.csv': ['2026-03-02;Takoma;tach;Takoma H Routes;active', PREVIEW] },
  },
  change(change, report) {
    const [base, head, { systems }] = [change.base.model, change.head.model, change];
    if (!systems.length) return;
    const table = head.table('systemupdates.csv');
    if (!table || table.unreadable) return;
    const announced = new Set(rowsOnlyIn(head, base, 'systemupdates.csv').map((row) => cell(row, SYSTEM)));
    for (const { meant } of unfoundedEntries(change)) announced.add(meant?.code ?? '');
    const listed = new Set(base.rowsOf('systemupdates.csv').map((row) => cell(row, SYSTEM)));
    const shown = [...base.declared.values()].filter(({ level }) => level !== 'devel');
    const unlisted = shown.filter(({ code }) => !listed.has(code)).length;
    const minor = unlisted >= HABIT_ROWS && unlisted * 2 > shown.length;
    for (const { before, after } of systems) {
      if (!after) continue;
      const { code, level, name, row } = after;
      if ((before?.level ?? 'devel') === level || announced.has(code) || !/^(active|preview|devel)$/.test(level))
        continue;
      // An entry with a semicolon too few has a finding of its own.
      if (lostRows(table).some(({ text }) => text.includes(code))) continue;
      const latest = table.rows.find((entry) => cell(entry, SYSTEM) === code);
      if (latest && cell(latest, STATUS) === level) continue;
      const region = latest?.cells[REGION] ?? placeOf(after, head);
      const entry = [head.today, region, code, name, level].join(';');
      report({
        ...locate(head.table('systems.csv') as Table, row, LEVEL),
        system: code,
        subject: code,
        message: `${before ? `The level of ${quote(code)} becomes` : `The system ${quote(code)} comes in at the level`} ${level}, but systemupdates.csv has no entry for that.`,
        minor,
        offers: [saying(`Add ${quote(entry)}.`, likely(insertAbove(table, 2, entry)))],
      });
    }
  },
};
