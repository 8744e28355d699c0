import { isAscii, quote } from '../../common/words.js';
import type { Problem } from '../../findings/finding.js';
import { safe, saying } from '../../findings/offer.js';
import { rowsWith, setCells, type Table } from '../../model/table.js';
import { undoDoubleEncoding } from '../../parse/encoding.js';
import type { Row } from '../../parse/rows.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';
import { withCodePages } from './code-page.js';

function damage(
  table: Table,
  row: Row,
): { kind: string; column: number; message: string; offers?: Problem['offers'] } | undefined {
  const { cells } = row;
  if (table.legacyLines.has(row.line)) {
    const column = Math.max(
      0,
      cells.findIndex((value) => !isAscii(value)),
    );
    return {
      kind: 'legacy',
      column,
      message:
        'This line is saved in an old code page and not as UTF-8, so the site would show garbled letters. Save the file as UTF-8.',
    };
  }
  const repaired = cells.map((value) => undoDoubleEncoding(value) ?? value);
  const twice = repaired.findIndex((value, at) => value !== cells[at]);
  if (twice >= 0) {
    const message = `${quote(cells[twice] ?? '')} was converted to UTF-8 twice, and the site would show it like that.`;
    return {
      kind: 'twice',
      column: twice,
      message,
      offers: [saying(`Type ${quote(repaired[twice] ?? '')}.`, safe(setCells(table, row, repaired)))],
    };
  }
  const lost = cells.findIndex((value) => value.includes('\ufffd'));
  if (lost < 0) return undefined;
  const message = `${quote(cells[lost] ?? '')} lost a letter when the file was opened in the wrong encoding. Type it again and save the file as UTF-8.`;
  return { kind: 'lost', column: lost, message };
}

export const notUtf8: Rule = {
  id: 'not-utf8',
  offers: ['safe'],
  severity: 'error',
  summary: 'Text is not in UTF-8, or was encoded twice.',
  explanation:
    'The site update lets such text through, and the site then shows strange symbols in place of the letters. A fix is offered where the base or the other file of the system shows which code page was used.',
  example: {
    bad: { 'tach.csv': ['tach;NT;H1;Bus;Kol;KÃ¶ln;nt.h001buskol;'] },
    good: { 'tach.csv': ['tach;NT;H1;Bus;Kol;Köln;nt.h001buskol;'] },
  },
  completions: [withCodePages],
  table(table, report) {
    const suspicious = table.legacyLines.size ? /[^\x00-\x7f]/ : /[\xc2-\xf4][^\x00-\x7f]|\ufffd/;
    for (const row of rowsWith(table, suspicious)) {
      const found = damage(table, row);
      if (!found) continue;
      const { kind, column, message, offers } = found;
      report({ ...onCell(table, row, column), message, offers, group: `${table.system ?? table.file} ${kind}` });
    }
  },
};
