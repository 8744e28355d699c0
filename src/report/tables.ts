import { tableRow } from './markdown-text.js';

/** A table of counts. The first cell of a row says what the others count. */
export interface Tally {
  columns: string[];
  rows: string[][];
}

export function plainTable({ columns, rows }: Tally): string[] {
  const all = rows.length ? [columns, ...rows] : [];
  const widths = columns.map((_, at) => Math.max(...all.map((row) => row[at]?.length ?? 0)));
  const aligned = (cell: string, at: number) => (at ? cell.padStart(widths[at] ?? 0) : cell.padEnd(widths[0] ?? 0));
  return all.map((row) => `  ${row.map(aligned).join('  ')}`.trimEnd());
}

export function markdownTable({ columns, rows }: Tally): string[] {
  const lines = [
    tableRow(...columns),
    `|---|${'--:|'.repeat(columns.length - 1)}`,
    ...rows.map((row) => tableRow(...row)),
  ];
  return rows.length ? [lines.join('\n')] : [];
}
