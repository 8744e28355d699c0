import { quote } from '../../common/words.js';
import { safe, saying } from '../../findings/offer.js';
import { rowsWith, setCells } from '../../model/table.js';
import { cell } from '../../parse/rows.js';
import { choppedRows, H1_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { isSystemTable, onCell } from '../subjects.js';

export const straySpace: Rule = {
  id: 'stray-space',
  severity: 'warning',
  suppressesAdvice: true,
  explains: ['con-route-mismatch', 'con-banner-mismatch'],
  summary: 'A field starts or ends with a space, or holds nothing else.',
  explanation:
    "The site update keeps such spaces. A field that only looks blank counts as filled in, and a space in Route, Banner or Abbreviation becomes part of the name in travellers' lists.",
  example: choppedRows('tach;NT;H1; ;;;nt.h001;', H1_ROW),
  table(table, report) {
    for (const row of isSystemTable(table) ? rowsWith(table, /\s[;\s]|;\s/) : []) {
      for (const [at, { name, reference }] of table.schema.columns.entries()) {
        const value = cell(row, at);
        const tidy = value.trim().replace(/ {2,}/g, ' ');
        if (reference || tidy === value) continue;
        report({
          ...onCell(table, row, at),
          message: tidy
            ? `The ${name} ${quote(value)} has a stray space.`
            : `The ${name} looks blank, but holds a space.`,
          offers: [
            saying(
              tidy ? `Write ${quote(tidy)}.` : 'Leave nothing between the semicolons.',
              safe(setCells(table, row, { [at]: tidy })),
            ),
          ],
          group: `${table.file} ${at} ${tidy === ''}`,
        });
      }
    }
  },
};
