import { Bag } from '../collections.js';
import { cell } from '../parse/rows.js';
import { codeOf } from './runner.js';
import type { Side } from './side.js';

const withoutRoot = (line: string) => line.slice(line.indexOf(';'));
const withoutInfo = (line: string) => line.slice(0, line.lastIndexOf(';'));

/** Drops the findings that datacheckfps.csv marks as false positives, one per entry, and reports the entries left over. */
export function applyExcuses({ model, runner }: Side, isExamined: (root: string) => boolean = () => true): void {
  const table = model.table('datacheckfps.csv');
  if (!table) return;
  const rows = table.rows.filter((row) => isExamined(cell(row, 0)));
  const entries = new Bag(rows.map((row) => row.cells.join(';')));
  runner.findings = runner.findings.filter(({ falsePositive }) => !falsePositive || !entries.take(falsePositive));

  const unexcused = runner.findings.flatMap(({ falsePositive }) => falsePositive ?? []);
  const byFigure = new Map(unexcused.map((line) => [withoutInfo(line), line]));
  const byRoot = new Map(unexcused.map((line) => [withoutRoot(line), line]));
  const excusable = new Set(runner.rules.filter(({ datacheck }) => datacheck === 'excusable').map(codeOf));
  // A route whose file is missing or unreadable has that finding, and nothing can be said of its entries.
  const broken = new Set(runner.findings.flatMap(({ severity, root }) => (severity === 'error' ? root : [])));
  for (const row of rows.toReversed()) {
    const [entry, root] = [row.cells.join(';'), cell(row, 0)];
    if (!entries.take(entry) || broken.has(root)) continue;
    const successor =
      byFigure.get(withoutInfo(entry)) ?? (model.roots.has(root) ? undefined : byRoot.get(withoutRoot(entry)));
    runner.run('excuse', { table, row, excusable: excusable.has(cell(row, 4)), successor });
  }
}
