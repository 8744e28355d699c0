import { checkLineLength } from '../common/limits.js';
import { fromCsvLines, recoverCsv } from './dialect.js';
import { decodeLines, documentKind, fromUtf16 } from './encoding.js';
import { type FormatProblem, fromUtf16Text, notPlainText, type Recovery } from './recovery.js';
import { cellsOf, Row, splitRows, withoutCr } from './rows.js';
import { chopped, connected, fitsColumn, type Schema, TOP_LEVEL } from './schema.js';

export interface ParsedTable {
  file: string;
  schema: Schema;
  /** The line that the site update skips. */
  header: string;
  /** The rows as the site update reads them or, where the file's format would abort it, as they were meant. */
  rows: Row[];
  /** The numbers of the lines that are not UTF-8. */
  legacyLines: ReadonlySet<number>;
  /** The first field of each line that a # switches off. */
  switchedOff: ReadonlySet<string>;
  format?: FormatProblem;
  /** Nothing is known of the rows. */
  unreadable?: boolean;
}

const SAVE_AS_CSV = 'Save it as CSV text: UTF-8, with semicolons between the fields and no quotation marks';

/** Whether these rows, read the site update's way, stop it whatever the other files hold. */
function abortsAsRead({ file, rows, schema }: ParsedTable, meant: readonly Row[] = []): boolean {
  const isSystemFile = schema === chopped || schema === connected;
  if (!rows.length) return isSystemFile;
  const hasReferences = schema.columns.some((column) => column.reference);
  // A row that the format leaves as it was meant may be wrong as well, but that is a finding of its own.
  const unharmed = new Set(meant.map(({ cells }) => cells.join(';')));
  return rows
    .filter(({ cells }) => !unharmed.has(cells.join(';')))
    .some(
      ({ text, cells }) =>
        (isSystemFile && !file.endsWith(`/${cells[0]}${schema === chopped ? '' : '_con'}.csv`)) ||
        cells.length !== schema.columns.length ||
        (schema === TOP_LEVEL['systems.csv'] && text.includes('"')) ||
        (hasReferences && (schema.headerShape.test(text) || cells.every((value) => value === ''))) ||
        schema.columns.some((column, index) => {
          const value = cells[index] as string;
          return (
            !fitsColumn(column, value) ||
            column.form?.test(value) === false ||
            (column.reference && /^[" ]|[\r\0]/.test(value))
          );
        }),
    );
}

function recoveredRows(recovery: Recovery, schema: Schema): Row[] {
  const header = recovery.lines.findIndex((line) => line !== undefined);
  return recovery.lines.flatMap((line, index) => {
    const cells = line === undefined || index === header ? undefined : cellsOf(line, schema);
    return cells ? [new Row(index + 1, recovery.original[index] as string, cells)] : [];
  });
}

/** A quick test that spares sound files the search for a dialect. */
function looksPlain({ rows, schema, header }: ParsedTable, bytes: Buffer): boolean {
  const width = schema.columns.length;
  return (
    rows.length > 0 &&
    schema.headerShape.test(header) &&
    !header.includes('; ') &&
    !(schema.strips === 'nothing' && bytes.includes('\r')) &&
    rows.every(
      ({ text, cells }) =>
        cells.length === width && !/^\W|;"[^;]*"(?:;|\s*$)|\r/.test(text) && !schema.headerShape.test(text),
    )
  );
}

export function parseTable(file: string, bytes: Buffer, schema: Schema): ParsedTable {
  const { lines, legacyLines } = decodeLines(bytes);
  const rows = splitRows(lines, schema);
  const comments = schema.skips?.('#') ? lines.filter((line) => line.startsWith('#')) : [];
  const switchedOff = new Set(comments.map((line) => line.replace(/^#+\s*|;.*/gs, '')));
  const table: ParsedTable = { file, schema, header: withoutCr(lines[0] ?? ''), rows, legacyLines, switchedOff };
  const kind = documentKind(bytes);
  if (kind && abortsAsRead(table))
    return { ...table, header: '', rows: [], format: notPlainText(kind, SAVE_AS_CSV, true), unreadable: true };
  const utf16 = fromUtf16(bytes);
  const plain = utf16 === undefined && looksPlain(table, bytes);
  const recovery = plain
    ? undefined
    : utf16 === undefined
      ? fromCsvLines(lines, schema)
      : fromUtf16Text(utf16, 'Save it as UTF-8');
  (recovery?.original ?? lines).forEach((line, index) => {
    checkLineLength(file, index + 1, line.length);
  });
  if (!recovery) return table;
  recoverCsv(recovery, schema);
  if (!recovery.found) return table;
  if (legacyLines.size && utf16 === undefined) recovery.doubtCodePage();

  const meant = recoveredRows(recovery, schema);
  // A header in another dialect is skipped like any other, and harms nothing.
  if (JSON.stringify(meant.map((row) => row.cells)) === JSON.stringify(rows.map((row) => row.cells))) return table;

  const format = recovery.problem(file, abortsAsRead(table, meant));
  if (!format.aborts) return { ...table, format };
  const header = recovery.lines.find((line) => line !== undefined) ?? '';
  return {
    ...table,
    header,
    rows: meant,
    format,
    legacyLines: utf16 === undefined && format.lines.length ? legacyLines : new Set(),
  };
}
