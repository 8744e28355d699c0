import type { Change } from '../change/change.js';
import { Bag } from '../common/collections.js';
import type { Finding } from '../findings/finding.js';
import type { Crash } from '../findings/result.js';
import type { Part } from '../model/model.js';
import { cell } from '../parse/rows.js';
import { unmatchedFalsePositive, withUnmatched } from '../rules/history/unmatched-false-positive.js';
import type { Runner } from '../rules/runner.js';

/** What the rules found in one side. */
export interface RuleFindings {
  findings: readonly Finding[];
  crashes: ReadonlyMap<string, Crash>;
}

/** The rules' findings less those that datacheckfps.csv marks as false positives, one per entry, with the entries left over. */
export function applyFalsePositives(runner: Runner, part: Part, change?: Change): RuleFindings {
  const rows = part.model.rowsOf('datacheckfps.csv').filter((row) => part.covers(cell(row, 0)));
  const entries = new Bag(rows.map((row) => row.cells.join(';')));
  const findings = runner.findings.filter(({ falsePositive }) => !falsePositive || !entries.take(falsePositive));
  const unmatched = rows.toReversed().filter((row) => entries.take(row.cells.join(';')));
  const { crashes, rules } = runner;
  try {
    return { findings: unmatched.length ? withUnmatched(findings, unmatched, rules, part, change) : findings, crashes };
  } catch (error) {
    runner.crashed(unmatchedFalsePositive, error);
    return { findings, crashes };
  }
}
