import { deleteRow, locate, replaceRow } from '../../model/table.js';
import { cell } from '../../parse/rows.js';
import { quote } from '../../words.js';
import { H1, point } from '../example.js';
import type { Rule } from '../rule.js';
import { likely } from '../subjects.js';

export const unmatchedFalsePositive: Rule = {
  id: 'unmatched-false-positive',
  severity: 'notice',
  summary: 'An entry in datacheckfps.csv excuses nothing.',
  explanation:
    'An entry has to match a datacheck in all six fields. When a point is moved, the distance or angle changes and the entry needs the new figure. When the cause is gone, so can the entry be. Only 12 of the 39 datachecks can be marked as false positives.',
  example: {
    bad: {
      [H1]: [point('MainSt', 40), point('OakAve', 41)],
      'datacheckfps.csv': ['nt.h001;MainSt;OakAve;;LONG_SEGMENT;68.20'],
    },
    good: { 'datacheckfps.csv': ['nt.h001;MainSt;OakAve;;LONG_SEGMENT;70.63'] },
  },
  excuse({ table, row, excusable, successor }, report) {
    const [root, code, entry] = [cell(row, 0), cell(row, 4), row.cells.join(';')];
    const problem = excusable
      ? `The false positive ${quote(entry)} matches no datacheck`
      : `${quote(code)} is not a datacheck that can be marked as a false positive, so this entry does nothing`;
    report({
      ...locate(table, row),
      root,
      subject: entry,
      message: successor
        ? `${problem}, but nearly does. If it still holds, change it to ${quote(successor)}.`
        : `${problem}. Delete it.`,
      fix: likely(successor ? replaceRow(table, row, successor) : deleteRow(table, row)),
      group: successor ? undefined : root,
    });
  },
};
