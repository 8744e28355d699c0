import type { Change } from '../../change/change.js';
import { groupBy, isMost, only } from '../../common/collections.js';
import type { Finding } from '../../findings/finding.js';
import { safe } from '../../findings/offer.js';
import type { Part } from '../../model/model.js';
import { setCells } from '../../model/table.js';
import { cell, type Row } from '../../parse/rows.js';
import { UPDATE } from '../../parse/schema.js';

/* Restores the dates that a spreadsheet has rewritten in its own way. */

const REWRITTEN = /^(\d{1,2})[-./](\d{1,2})[-./](\d{4}|\d{2})$/;
const MONTHS = 12;

const partsOf = (row: Row) => REWRITTEN.exec(cell(row, UPDATE.date).trim())?.slice(1).map(Number);
const restOf = ({ cells }: Row) => cells.slice(1).join(';');

/** A date read with the day first, and with the month first. */
function readingsOf([a = 0, b = 0, year = 0]: number[]): { dayFirst: string; monthFirst: string } {
  const iso = (month: number, day: number) =>
    [year < 100 ? year + 2000 : year, month, day].map((part) => String(part).padStart(2, '0')).join('-');
  return { dayFirst: iso(b, a), monthFirst: iso(a, b) };
}

/** A day past the 12th shows the order, as long as no row shows the other. */
function orderIn(dates: readonly number[][]): 'dayFirst' | 'monthFirst' | undefined {
  const [dayFirst, monthFirst] = [0, 1].map((at) => dates.some((parts) => (parts[at] as number) > MONTHS));
  return dayFirst === monthFirst ? undefined : dayFirst ? 'dayFirst' : 'monthFirst';
}

export function withRestoredDates(findings: readonly Finding[], { model }: Part, change?: Change): readonly Finding[] {
  const isBadDate = ({ file, column }: Finding) => file === 'updates.csv' && column === 1;
  const table = findings.some(isBadDate) ? model.table('updates.csv') : undefined;
  const rewritten = table?.rows.filter(partsOf) ?? [];
  if (!table || rewritten.length < 2 || !isMost(rewritten.length, table.rows.length)) return findings;
  const order = orderIn(rewritten.map((row) => partsOf(row) ?? []));
  const earlier = groupBy(change?.base.model.rowsOf('updates.csv') ?? [], restOf);
  const dateOf = (row: Row) => {
    const readings = readingsOf(partsOf(row) ?? []);
    const had = earlier.get(restOf(row))?.map((old) => cell(old, UPDATE.date)) ?? [];
    const possible = [...new Set(Object.values(readings))];
    return only(possible.filter((date) => had.includes(date))) ?? (order ? readings[order] : only(possible));
  };
  const byLine = new Map(rewritten.map((row) => [row.line, row]));
  return findings.map((finding) => {
    const row = isBadDate(finding) ? byLine.get(finding.line ?? 0) : undefined;
    if (!row) return finding;
    const date = dateOf(row);
    return {
      ...finding,
      message: `${finding.message} A spreadsheet has rewritten the dates of this file, so edit it as plain text in future.`,
      offers: date ? [{ ...safe(setCells(table, row, { [UPDATE.date]: date })), says: '' }] : [],
    };
  });
}
