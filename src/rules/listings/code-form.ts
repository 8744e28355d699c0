import { quote } from '../../common/words.js';
import { cell } from '../../parse/rows.js';
import { rowsIn } from '../example.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';

const FORMS = [
  ['systems.csv', /^[a-z][a-z\d]*$/, 'A system code is made of lower-case letters and digits, like usaoh.'],
  [
    'regions.csv',
    /^(?:[A-Z]{2,3}|[A-Z]{3}-[A-Z\d]+)$/,
    'A region code is in capitals without spaces: a country (LUX), a US or Canadian state (FL), or country, hyphen and subdivision (DEU-TH).',
  ],
] as const;

export const codeForm: Rule = {
  id: 'code-form',
  severity: 'warning',
  summary: 'A system or region code is not in the usual form.',
  explanation:
    'System codes are in lower case. Region codes are in capitals. Every row has to repeat these codes exactly, so their form is judged once, where systems.csv and regions.csv introduce them.',
  example: rowsIn(
    'regions.csv',
    ['NT;North Takoma;TAK;NA;State', 'Tak wt;West Takoma;TAK;NA;State'],
    ['NT;North Takoma;TAK;NA;State', 'TAK-WT;West Takoma;TAK;NA;State'],
  ),
  repository({ model }, report) {
    for (const [file, form, wanted] of FORMS) {
      const table = model.table(file);
      for (const row of table?.rows ?? []) {
        if (table && !form.test(cell(row, 0)))
          report({
            ...onCell(table, row, 0),
            message: `The code ${quote(cell(row, 0))} is not in the usual form. ${wanted}`,
          });
      }
    }
  },
};
