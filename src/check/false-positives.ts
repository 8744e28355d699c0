import type { Change } from '../change/change.js';
import { Bag } from '../common/collections.js';
import type { Part } from '../model/model.js';
import { cell } from '../parse/rows.js';
import { reportUnmatched, unmatchedFalsePositive } from './history/unmatched-false-positive.js';
import type { Runner } from './runner.js';

/** Drops the findings that datacheckfps.csv marks as false positives, one per entry, and reports the entries left over. */
export function applyFalsePositives(runner: Runner, data: Part, change?: Change): void {
  const rows = data.model.rowsOf('datacheckfps.csv').filter((row) => data.covers(cell(row, 0)));
  const entries = new Bag(rows.map((row) => row.cells.join(';')));
  runner.findings = runner.findings.filter(({ falsePositive }) => !falsePositive || !entries.take(falsePositive));
  try {
    reportUnmatched(
      rows.toReversed().filter((row) => entries.take(row.cells.join(';'))),
      runner,
      data,
      change,
    );
  } catch (error) {
    runner.crashed(unmatchedFalsePositive, error);
  }
}
