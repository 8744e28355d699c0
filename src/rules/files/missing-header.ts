import type { Fix } from '../../finding.js';
import { insertAbove, type Table } from '../../model/table.js';
import { looksLikeRoot } from '../../parse/schema.js';
import { quote } from '../../words.js';
import { H1_ROW, H2_ROW } from '../example.js';
import type { Rule } from '../rule.js';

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

export const addHeader = (table: Table): Fix => ({ safe: true, edits: [insertAbove(table, 1, table.schema.header)] });

export const missingHeader: Rule = {
  id: 'missing-header',
  severity: 'warning',
  summary: 'The first line of a CSV file is a row, not a header.',
  explanation:
    'The site update skips the first line whatever it holds, so a row in that place is lost without a word. The wording of a header does not matter.',
  example: {
    bad: { 'tach.csv': `${H1_ROW}\n${H2_ROW}\n`, 'tach_con.csv': 'tach;H1;;;nt.h001\ntach;H2;;;nt.h002\n' },
    good: { 'tach.csv': [H1_ROW, H2_ROW], 'tach_con.csv': ['tach;H1;;;nt.h001', 'tach;H2;;;nt.h002'] },
  },
  table(table, report) {
    if (!routeInHeader(table)) return;
    report({
      file: table.file,
      line: 1,
      system: table.system,
      subject: table.name,
      message: `The first line is always skipped as the header, so the row ${quote(table.header)} never reaches the site. Add a header above it.`,
      // The row comes into force, and with it whatever is wrong with it.
      fix: { ...addHeader(table), safe: false },
    });
  },
};
