import type { Schema } from './schema.js';

export class Row {
  constructor(
    readonly line: number,
    /** The line as it stands in the file, without its line end. */
    readonly text: string,
    readonly cells: string[],
  ) {}
}

export const withoutCr = (line: string): string => (line.endsWith('\r') ? line.slice(0, -1) : line);

function stripped(line: string, strips: Schema['strips']): string {
  if (strips === 'nothing') return line;
  if (strips === 'cr') return withoutCr(line);
  let end = line.length;
  while (end > 0 && (line[end - 1] === ' ' || line[end - 1] === '\r' || line[end - 1] === '\t')) end--;
  return strips === 'both' ? line.slice(0, end).replace(/^[ \t]+/, '') : line.slice(0, end);
}

/** The fields that the site update finds in a line, or undefined for a line that it passes over. */
export function cellsOf(line: string, schema: Schema): string[] | undefined {
  const content = stripped(line, schema.strips);
  if (schema.skips ? schema.skips(line) : content === '') return undefined;
  const cells = content.split(';');
  return schema.collapses ? cells.filter(Boolean) : cells;
}

/** The rows as the site update reads them: the first line is skipped whatever it holds. */
export function splitRows(lines: readonly string[], schema: Schema): Row[] {
  const rows: Row[] = [];
  for (let index = 1; index < lines.length; index++) {
    const line = lines[index] as string;
    const cells = cellsOf(line, schema);
    if (cells) rows.push(new Row(index + 1, withoutCr(line), cells));
  }
  return rows;
}

export const cell = (row: Row, column: number): string => row.cells[column] ?? '';

export const keyOf = (cells: readonly string[], schema: Schema): string =>
  schema.key.map((column) => cells[column] ?? '').join(';');
