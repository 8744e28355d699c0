import { type Change, rowsOnlyIn } from '../../change/change.js';
import { entriesAbout, NEWS_DAYS } from '../../change/entries.js';
import { DAY, daysBetween } from '../../common/days.js';
import { quote, quoteOrBlank } from '../../common/words.js';
import { likely, saying } from '../../findings/offer.js';
import { setCells } from '../../model/table.js';
import { cell, type Row } from '../../parse/rows.js';
import { UPDATE } from '../../parse/schema.js';
import { rowsIn } from '../example.js';
import { withRestoredDates } from '../fields/spreadsheet-dates.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';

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
  summary: 'An entry in updates.csv or systemupdates.csv has an impossible, future or stale date.',
  explanation:
    "An entry is dated the day that the data changes, as YYYY-MM-DD. The updates page sorts by date, so a future entry stays on top, and a new one with last year, or with the date of an old row beside it, is never seen. That is judged by the days of the change's commits, and only an entry whose route the change touches is redated. Tomorrow is accepted, for the sake of time zones.",
  example: rowsIn(
    'updates.csv',
    '2026-02-30;Takoma;H1;nt.h001;Route added',
    '2026-02-28;Takoma;H1;nt.h001;Route added',
  ),
  completions: [withRestoredDates],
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
    const { base, head, files, firstDay, day } = change;
    for (const file of ['updates.csv', 'systemupdates.csv'] as const) {
      const table = files.has(file) ? head.model.table(file) : undefined;
      if (!table) continue;
      const edited = new Set(rowsOnlyIn(base.model, head.model, file).map((row) => cell(row, UPDATE.date)));
      const added = new Set(rowsOnlyIn(head.model, base.model, file));
      for (const [at, row] of table.rows.entries()) {
        const date = cell(row, UPDATE.date);
        if (!added.has(row) || edited.has(date) || !(daysBetween(date, firstDay) > NEWS_DAYS)) continue;
        const thisYear = date.replace(/^\d+/, (year) => String(Number(year) + 1));
        const isLastYear = daysBetween(thisYear, day) >= -1 && daysBetween(thisYear, firstDay) <= NEWS_DAYS;
        const isCopied = [table.rows[at - 1], table.rows[at + 1]].some(
          (other) => other && !added.has(other) && cell(other, UPDATE.date) === date,
        );
        const [meant, isOwn] = [isLastYear ? thisYear : day, tellsOf(row, file, change)];
        if (!isLastYear && !(isCopied && isOwn)) continue;
        report({
          ...onCell(table, row, UPDATE.date),
          message: `This new entry is dated ${quote(date)}, ${isLastYear ? 'a year ago' : 'like the older row beside it'}, so travellers will not see it among the latest updates.`,
          advice: 'Unless it tells of a change from back then, write the day of this change.',
          offers: [
            saying(
              `Write ${quote(meant)}.`,
              isOwn ? likely(setCells(table, row, { [UPDATE.date]: meant })) : undefined,
            ),
          ],
          group: `${table.name} ${date}`,
        });
      }
    }
  },
};
