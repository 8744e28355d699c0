import { quote, quoteOrBlank, slipFor } from '../../common/words.js';
import { advising, likely, type Offer, safeIf } from '../../findings/offer.js';
import { replaceRow, setCells, type Table } from '../../model/table.js';
import { cell, type Row } from '../../parse/rows.js';
import { rowsIn } from '../example.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';
import { withRestoredDates } from './spreadsheet-dates.js';

/** 2026/3/5 and 25.12.2026 have one reading; 01/02/2026 has two, and gets no fix. */
function isoDate(value: string): string | undefined {
  const parts = /^(\d{1,4})[-./](\d{1,2})[-./](\d{1,4})$/.exec(value)?.slice(1);
  const [a = '', b = '', c = ''] = parts?.map((part) => part.padStart(2, '0')) ?? [];
  if (a.length === 4) return `${a}-${b}-${c}`;
  if (c.length !== 4) return undefined;
  if (Number(a) > 12 || a === b) return `${c}-${b}-${a}`;
  return Number(b) > 12 ? `${c}-${a}-${b}` : undefined;
}

function repair(table: Table, row: Row, at: number): Offer | undefined {
  const form = table.schema.columns[at]?.form;
  const trimmed = cell(row, at).trim();
  const readings = [
    trimmed,
    trimmed.toLowerCase(),
    isoDate(trimmed),
    trimmed.replace(',', '.'),
    slipFor(trimmed, form?.choices ?? []),
  ];
  const reading = readings.findIndex((value) => value && form?.test(value));
  if (reading < 0) return undefined;
  const value = readings[reading] as string;
  return { grade: safeIf(reading < 3), edits: [setCells(table, row, { [at]: value })], says: `Write ${quote(value)}.` };
}

export const badValue: Rule = {
  id: 'bad-value',
  offers: ['safe'],
  severity: 'error',
  summary: 'A field of a top-level file does not have the form that it needs.',
  explanation:
    'In systems.csv the tier is a whole number from 1, the level is active, preview or devel, and no double quote is allowed. An entry in updates.csv needs a YYYY-MM-DD date and a route name. In graphs/, coordinates are numbers and a radius is above 0.',
  example: rowsIn(
    'systems.csv',
    'tach;TAK;Takoma H Routes;TMblue;1;Active',
    'tach;TAK;Takoma H Routes;TMblue;1;active',
  ),
  completions: [withRestoredDates],
  table(table, report) {
    for (const [at, { name, form }] of table.schema.columns.entries()) {
      for (const row of form ? table.rows : []) {
        if (form?.test(cell(row, at))) continue;
        report({
          ...onCell(table, row, at),
          message: `The ${name} is ${quoteOrBlank(cell(row, at))}, but has to be ${form?.wanted}.`,
          offers: [repair(table, row, at)],
          group: `${table.file} ${name}`,
        });
      }
    }
    for (const row of table.name === 'systems.csv' && !table.system ? table.rows : []) {
      const at = row.cells.findIndex((value) => value.includes('"'));
      if (at < 0) continue;
      report({
        ...onCell(table, row, at),
        message: `${quote(cell(row, at))} holds a double quote, which systems.csv does not allow.`,
        ...advising(
          'Use single quotes.',
          table.schema.prose === at ? likely(replaceRow(table, row, row.text.replaceAll('"', "'"))) : undefined,
        ),
      });
    }
  },
};
