import { cell } from '../../parse/rows.js';
import { UPDATE } from '../../parse/schema.js';
import { quoteOrBlank } from '../../words.js';
import { rowsIn } from '../example.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';

const DAY = 24 * 60 * 60 * 1000;

function exists(date: string): boolean {
  if (/^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/.test(date)) return true;
  const time = Date.parse(date);
  return !Number.isNaN(time) && new Date(time).toISOString().slice(0, 10) === date;
}

export const updateDate: Rule = {
  id: 'update-date',
  severity: 'warning',
  summary: 'An entry in updates.csv or systemupdates.csv has an impossible or future date.',
  explanation:
    'An entry is dated the day that the data changes, as YYYY-MM-DD. The updates page sorts by date, so a future entry stays on top. Tomorrow is accepted, for the sake of time zones.',
  example: rowsIn(
    'updates.csv',
    '2026-02-30;Takoma;H1;nt.h001;Route added',
    '2026-02-28;Takoma;H1;nt.h001;Route added',
  ),
  table(table, report, model) {
    if (table.system || !table.name.endsWith('updates.csv')) return;
    const tomorrow = new Date(Date.parse(model.today) + DAY).toISOString().slice(0, 10);
    for (const row of table.rows) {
      const date = cell(row, UPDATE.date);
      if (date <= tomorrow && exists(date)) continue;
      report({
        ...onCell(table, row, UPDATE.date),
        message: `The date is ${quoteOrBlank(date)}, which ${exists(date) ? 'is in the future' : 'does not exist'}. Write the day of the change as year, month and day.`,
        group: `${table.name} ${date}`,
      });
    }
  },
};
