import type { Data } from '../../model/model.js';
import { deleteRow, locate, replaceRow, type Table } from '../../model/table.js';
import { cell, type Row } from '../../parse/rows.js';
import { quote } from '../../words.js';
import { H1, point } from '../example.js';
import type { Rule } from '../rule.js';
import { codeOf, type Runner } from '../runner.js';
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
};

const withoutRoot = (line: string) => line.slice(line.indexOf(';'));
const withoutInfo = (line: string) => line.slice(0, line.lastIndexOf(';'));

/** This rule looks at what the others have found, so it is given the entries that none of that matches. */
export function reportUnmatched(rows: readonly Row[], runner: Runner, { model, names }: Data): void {
  const [table, report] = [model.table('datacheckfps.csv') as Table, runner.reportFor(unmatchedFalsePositive)];
  const lines = runner.findings.flatMap(({ falsePositive }) => falsePositive ?? []);
  const byFigure = new Map(lines.map((line) => [withoutInfo(line), line]));
  const byRoot = new Map(lines.map((line) => [withoutRoot(line), line]));
  const codes = new Set(runner.rules.filter(({ datacheck }) => datacheck === 'excusable').map(codeOf));
  // A route whose file is missing or unreadable has that finding, and nothing can be said of its entries.
  const broken = new Set(runner.findings.flatMap(({ severity, root }) => (severity === 'error' ? root : [])));
  for (const row of rows) {
    const [root, code, entry] = [cell(row, 0), cell(row, 4), row.cells.join(';')];
    if (broken.has(root)) continue;
    const successor =
      byFigure.get(withoutInfo(entry)) ?? (names.withRoot(root) ? undefined : byRoot.get(withoutRoot(entry)));
    const problem = codes.has(code)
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
  }
}
