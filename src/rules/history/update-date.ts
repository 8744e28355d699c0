import type { Change } from '../../change/change.js';
import { rowsOnlyIn } from '../../change/change.js';
import { setCells } from '../../model/table.js';
import { cell, type Row } from '../../parse/rows.js';
import { UPDATE } from '../../parse/schema.js';
import { quote, quoteOrBlank } from '../../words.js';
import { rowsIn } from '../example.js';
import type { Rule } from '../rule.js';
import { likely, onCell } from '../subjects.js';
import { entriesAbout } from './updates.js';

const DAY = 24 * 60 * 60 * 1000;

/** How long a change may take from its entry to its check. */
const WEEKS = 6;

function exists(date: string): boolean {
  if (/^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/.test(date)) return true;
  const time = Date.parse(date);
  return !Number.isNaN(time) && new Date(time).toISOString().slice(0, 10) === date;
}

/** Whether an entry tells of this very change. Otherwise it may have been written late, and rightly has an old date. */
const tellsOf = (entry: Row, file: string, change: Change) =>
  file === 'updates.csv'
    ? change.routes.some(({ before, after }) => entriesAbout(after ?? before, change).includes(entry))
    : change.systems.some(({ code }) => code === entry.cells[2]);

export const updateDate: Rule = {
  id: 'update-date',
  severity: 'warning',
  summary: 'An entry in updates.csv or systemupdates.csv has an impossible or future date, or last year.',
  explanation:
    'An entry is dated the day that the data changes, as YYYY-MM-DD. The updates page sorts by date, so a future entry stays on top, and a new one with last year is never seen. Tomorrow is accepted, for the sake of time zones.',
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
  change(change, report) {
    const { base, head, files } = change;
    for (const file of ['updates.csv', 'systemupdates.csv'] as const) {
      const table = files.has(file) ? head.model.table(file) : undefined;
      if (!table) continue;
      const today = Date.parse(head.model.today);
      const times = base.model.rowsOf(file).map((row) => Date.parse(cell(row, UPDATE.date)));
      const newest = times.reduce((latest, time) => (time > latest && time <= today ? time : latest), 0);
      const edited = new Set(rowsOnlyIn(base.model, head.model, file).map((row) => cell(row, UPDATE.date)));
      const isAround = (time: number, now: number) => Math.abs(now - time) <= WEEKS * 7 * DAY;
      for (const row of rowsOnlyIn(head.model, base.model, file)) {
        const date = cell(row, UPDATE.date);
        const meant = date.replace(/^\d+/, (year) => String(Number(year) + 1));
        const [typed, time] = [Date.parse(date), Date.parse(meant)];
        // The newest entry shows when an old commit was made.
        if (
          edited.has(date) ||
          !tellsOf(row, file, change) ||
          isAround(typed, newest) ||
          time > today + DAY ||
          !(isAround(time, today) || isAround(time, newest))
        )
          continue;
        report({
          ...onCell(table, row, UPDATE.date),
          message: `This new entry is dated ${quote(date)}, a year ago, so travellers will not see it among the latest updates. Write ${quote(meant)}.`,
          fix: likely(setCells(table, row, { [UPDATE.date]: meant })),
          group: `${table.name} ${date}`,
        });
      }
    }
  },
};
