import { lower } from '../common/words.js';
import type { LineEdit } from '../findings/edit.js';
import type { Location } from '../findings/finding.js';
import { holdsTwoRows, joinBroken, splitRunTogether } from '../parse/line-ends.js';
import { type Hints, type Realignment, realign } from '../parse/realign.js';
import { cell, Row } from '../parse/rows.js';
import { connected, looksLikeRoot } from '../parse/schema.js';
import type { ParsedTable } from '../parse/table.js';

/** A row with the wrong number of fields, and how it was meant if that can be told. */
export interface Misfit {
  row: Row;
  meant?: Realignment;
  /** The further rows that run on in the same line. */
  runOn?: string[][];
  /** The next line, which holds the rest of this row. */
  rest?: Row;
}

/** A CSV file whose `rows` all have the right number of fields. */
export interface Table extends ParsedTable {
  /** The file's name, which is the same in both layouts. */
  name: string;
  /** The system that the file belongs to. */
  system?: string;
  misfits: Misfit[];
}

/** No real system has a quarter as many rows. Later rows that do not fit are reported without working out what they meant. */
export const MAX_REALIGNED = 20_000;

export function fitRows(parsed: ParsedTable, hints: Omit<Hints, 'extraColumn'>): Table {
  const { schema, file, header } = parsed;
  const width = schema.columns.length;
  const table: Table = { ...parsed, name: file.slice(file.lastIndexOf('/') + 1), system: hints.system, misfits: [] };
  const headerCells = header.trimEnd().split(';');
  const inHeader = hints.system && splitRunTogether(headerCells, schema, hints);
  if (!inHeader && parsed.rows.every((row) => row.cells.length === width)) return table;

  const extraColumn = Boolean(headerCells[width]) && !inHeader;
  const rows = inHeader ? [new Row(1, header, headerCells), ...parsed.rows] : parsed.rows;
  const misfitOf = (row: Row, next?: Row): Misfit | undefined => {
    const joined = next?.line === row.line + 1 && joinBroken(row.cells, next.cells, schema, hints);
    if (joined)
      return { row, meant: { cells: joined, certain: row.cells.length < width || schema === connected }, rest: next };
    if (row.cells.length === width) return undefined;
    if (table.misfits.length >= MAX_REALIGNED) return { row };
    const [cells, ...runOn] = splitRunTogether(row.cells, schema, hints) ?? [];
    if (cells) return { row, meant: { cells, certain: true }, runOn };
    const meant = holdsTwoRows(row.cells, schema, hints)
      ? undefined
      : realign(row.cells, schema, { ...hints, extraColumn });
    // Beside another broken line, it may be half of a row.
    const isAlone = !next || next.cells.length >= width - 2 || next.line > row.line + 1;
    return { row, meant: meant && { ...meant, lossy: meant.lossy || !isAlone } };
  };
  table.rows = rows.flatMap((row, at) => {
    if (table.misfits.at(-1)?.rest === row) return [];
    const misfit = misfitOf(row, rows[at + 1]);
    if (!misfit) return [row];
    table.misfits.push(misfit);
    const meant = misfit.meant ? [misfit.meant.cells, ...(misfit.runOn ?? [])] : [];
    return meant.slice(row.line === 1 ? 1 : 0).map((cells) => new Row(row.line, row.text, cells));
  });
  return table;
}

/** The rows whose text matches. A rule that starts with this costs next to nothing on the other rows. */
export const rowsWith = (table: Table, pattern: RegExp): Row[] => table.rows.filter((row) => pattern.test(row.text));

/** The rows of which nothing can be told. */
export const lostRows = (table: Table): Row[] => table.misfits.flatMap(({ row, meant }) => (meant ? [] : [row]));

/** Where a row is, or one of its fields, or `length` characters at `offset` within that field. */
export function locate(table: Table, row: Row, column?: number, offset = 0, length?: number): Location {
  const place = { file: table.file, line: row.line };
  if (column === undefined || !row.text.startsWith(row.cells.join(';'))) return place;
  const start = row.cells.slice(0, column).reduce((sum, value) => sum + value.length + 1, offset + 1);
  const first = Math.min(start, row.text.length);
  return { ...place, column: first, endColumn: Math.max(first, start + (length ?? cell(row, column).length) - 1) };
}

export function replaceRow(table: Table, row: Row, ...added: string[]): LineEdit {
  return { kind: 'lines', file: table.file, line: row.line, removed: [row.text], added };
}

export const deleteRow = (table: Table, row: Row): LineEdit => replaceRow(table, row);

/** Changes fields by column and keeps the rest of the line, blanks at its end included. */
export function setCells(table: Table, row: Row, values: Record<number, string>): LineEdit {
  const joined = row.cells.join(';');
  const tail = row.text.startsWith(joined) ? row.text.slice(joined.length).replaceAll(';', '') : '';
  return replaceRow(table, row, row.cells.map((value, column) => values[column] ?? value).join(';') + tail);
}

export function insertAbove(table: Table, line: number, ...added: string[]): LineEdit {
  return { kind: 'lines', file: table.file, line, removed: [], added };
}

/** Whether the line that the site update skips holds a root, a date or a level, as only a real row does. */
export function routeInHeader({ header, schema, rows }: Table): boolean {
  const cells = header.trimEnd().split(';');
  const isData = (value: string) =>
    looksLikeRoot(value.split(',', 1).join('')) || /^(\d{4}-\d\d-\d\d|active|preview|devel)$/.test(value);
  return (
    cells.length === schema.columns.length &&
    cells.some(isData) &&
    !header.startsWith('#') &&
    !rows.some((row) => row.text === header)
  );
}

/** Whether a route's row is the file's first line, which the site update skips. */
export const isInHeader = (table: Table | undefined, root: string): boolean =>
  table !== undefined && routeInHeader(table) && lower(table.header).trimEnd().split(/[;,]/).includes(root);
