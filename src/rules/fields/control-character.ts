import { quote, quoteOrBlank } from '../../common/words.js';
import { likely, saying } from '../../findings/offer.js';
import { rowsWith, setCells } from '../../model/table.js';
import { cell } from '../../parse/rows.js';
import { connectedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';

/** A carriage return at the end of a line is a Windows line end, and blanks are stray-space's. */
const CONTROL = /[\0-\x08\x0e-\x1f\x7f]|(?<=\S)[\t-\r](?=\S)/g;

export const controlCharacter: Rule = {
  id: 'control-character',
  offers: ['likely'],
  severity: 'warning',
  suppressesAdvice: true,
  summary: 'A field holds a tab or another invisible control character.',
  explanation:
    'Such characters come along when text is pasted. The site update keeps them, and the site shows them as a box or not at all.',
  example: connectedRows(
    ['tach;NT;H1;Bus;Ely;Ely Park;nt.h001busely;'],
    'tach;H1;Bus;Ely\tPark;nt.h001busely',
    'tach;H1;Bus;Ely Park;nt.h001busely',
  ),
  table(table, report) {
    for (const row of rowsWith(table, /[\0-\x1f\x7f]/)) {
      for (const [at, { name, reference }] of table.schema.columns.entries()) {
        const value = cell(row, at);
        const tidy = value.replace(CONTROL, (char) => (/\s/.test(char) ? ' ' : ''));
        if (reference || tidy === value) continue;
        report({
          ...onCell(table, row, at),
          message: `The ${name} ${quote(value)} holds an invisible character.`,
          offers: [saying(`Write ${quoteOrBlank(tidy)}.`, likely(setCells(table, row, { [at]: tidy })))],
        });
      }
    }
  },
};
