import { quote } from '../../common/words.js';
import type { Fix } from '../../findings/edit.js';
import { insertAbove, routeInHeader, type Table } from '../../model/table.js';
import { H1_ROW, H2_ROW } from '../example.js';
import type { Rule } from '../rule.js';

export const addHeader = (table: Table): Fix => ({ safe: true, edits: [insertAbove(table, 1, table.schema.header)] });

export const missingHeader: Rule = {
  id: 'missing-header',
  severity: 'warning',
  harms: 'travellers',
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
      // A system's two headers have to come back together, or one file lists a route that the other lacks.
      group: table.system,
      message: `The first line is always skipped as the header, so the row ${quote(table.header)} never reaches the site. Add a header above it.`,
      // The row comes into force, and with it whatever is wrong with it.
      fix: { ...addHeader(table), safe: false },
    });
  },
};
