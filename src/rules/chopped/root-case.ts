import { lower, quote } from '../../common/words.js';
import { safe, saying } from '../../findings/offer.js';
import { setCells } from '../../model/table.js';
import { cell } from '../../parse/rows.js';
import { CHOPPED, CONNECTED, chopped } from '../../parse/schema.js';
import { choppedRows, H1_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { isSystemTable, onCell } from '../subjects.js';

export const rootCase: Rule = {
  id: 'root-case',
  offers: ['safe'],
  severity: 'warning',
  summary: 'A root has capital letters.',
  explanation:
    'Roots are in lower case. The site update lowers them before it looks for the file, so the row no longer shows the real name.',
  example: choppedRows('tach;NT;H1;;;;NT.H001;', H1_ROW),
  table(table, report) {
    const column = table.schema === chopped ? CHOPPED.root : CONNECTED.roots;
    for (const row of isSystemTable(table) ? table.rows.filter((other) => /[A-Z]/.test(cell(other, column))) : []) {
      const value = cell(row, column);
      report({
        ...onCell(table, row, column),
        message: `${quote(value)} has capital letters, but roots are in lower case.`,
        offers: [saying(`Write ${quote(lower(value))}.`, safe(setCells(table, row, { [column]: lower(value) })))],
        group: table.system,
      });
    }
  },
};
