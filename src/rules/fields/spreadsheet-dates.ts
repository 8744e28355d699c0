/* Restores the dates that a spreadsheet has rewritten in its own way, in updates.csv and systemupdates.csv. */

import type { Change } from '../../change/change.js';
import { groupBy, isMost, only } from '../../common/collections.js';
import { DAY } from '../../common/days.js';
import { quote } from '../../common/words.js';
import { type Finding, offersIn } from '../../findings/finding.js';
import { safeIf, saying } from '../../findings/offer.js';
import type { Model } from '../../model/model.js';
import { setCells } from '../../model/table.js';
import { cell, type Row } from '../../parse/rows.js';
import { UPDATE } from '../../parse/schema.js';
import type { Completion } from '../rule.js';

const DATED_FILES = ['updates.csv', 'systemupdates.csv'] as const;
const REWRITTEN = /^(\d{1,2})[-./](\d{1,2})[-./](\d{4}|\d{2})$/;
/** A spreadsheet keeps a date as the number of days since this one. Five digits reach from 1927 to 2173. */
const [SERIAL, DAY_ZERO] = [/^\d{5}$/, Date.UTC(1899, 11, 30)];
const MONTHS = 12;

const typedIn = (row: Row) => cell(row, UPDATE.date).trim();
const partsOf = (row: Row) => REWRITTEN.exec(typedIn(row))?.slice(1).map(Number);
const restOf = ({ cells }: Row) => cells.slice(1).join(';');

/** A date read with the day first, and with the month first. A serial number has only one reading. */
function readingsOf(row: Row): { dayFirst: string; monthFirst: string } {
  const [a = 0, b = 0, year = 0] = partsOf(row) ?? [];
  const iso = (month: number, day: number) =>
    SERIAL.test(typedIn(row))
      ? new Date(DAY_ZERO + Number(typedIn(row)) * DAY).toISOString().slice(0, 10)
      : [year < 100 ? year + 2000 : year, month, day].map((part) => String(part).padStart(2, '0')).join('-');
  return { dayFirst: iso(b, a), monthFirst: iso(a, b) };
}

/** A day past the 12th shows the order, as long as no row shows the other. */
function orderIn(dates: readonly number[][]): 'dayFirst' | 'monthFirst' | undefined {
  const [dayFirst, monthFirst] = [0, 1].map((at) => dates.some((parts) => (parts[at] as number) > MONTHS));
  return dayFirst === monthFirst ? undefined : dayFirst ? 'dayFirst' : 'monthFirst';
}

function restoredIn(
  file: (typeof DATED_FILES)[number],
  findings: readonly Finding[],
  model: Model,
  change?: Change,
): readonly Finding[] {
  const isBadDate = (finding: Finding) => finding.file === file && finding.column === 1;
  const table = findings.some(isBadDate) ? model.table(file) : undefined;
  if (!table) return findings;
  const isSerial = (row: Row) => SERIAL.test(typedIn(row));
  const rewritten = table.rows.filter((row) => partsOf(row) ?? isSerial(row));
  const isWholeFile = rewritten.length > 1 && isMost(rewritten.length, table.rows.length);
  const order = orderIn(rewritten.map((row) => partsOf(row) ?? []));
  const earlier = groupBy((rewritten.length && change?.base.model.rowsOf(file)) || [], restOf);
  const dateOf = (row: Row) => {
    const readings = readingsOf(row);
    const had = earlier.get(restOf(row))?.map((old) => cell(old, UPDATE.date)) ?? [];
    const possible = [...new Set(Object.values(readings))];
    return only(possible.filter((date) => had.includes(date))) ?? (order ? readings[order] : only(possible));
  };
  const byLine = new Map(rewritten.filter((row) => isWholeFile || isSerial(row)).map((row) => [row.line, row]));
  return findings.map((finding) => {
    const row = isBadDate(finding) ? byLine.get(finding.line ?? 0) : undefined;
    if (!row) return finding;
    const date = dateOf(row);
    // A lone number may be a date that was typed with digits missing.
    const remedy = date
      ? { grade: safeIf(isWholeFile), edits: [setCells(table, row, { [UPDATE.date]: date })] }
      : undefined;
    return {
      ...finding,
      message: `${finding.message} A spreadsheet has rewritten ${isWholeFile ? 'the dates of this file' : 'this date'}, so edit it as plain text in future.`,
      group: isWholeFile ? file : finding.group,
      offers: offersIn({ offers: [saying(`Write ${quote(date ?? '')}.`, remedy)] }),
    };
  });
}

export const withRestoredDates: Completion = (findings, { model }, change) =>
  DATED_FILES.reduce((some, file) => restoredIn(file, some, model, change), findings);
