import { createHash } from 'node:crypto';
import { type Finding, type Result, tally } from '../finding.js';

/** A short digest that stays the same from one commit to the next. */
export const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16);

function published(finding: Finding) {
  const { rule, severity, file, line, column, endColumn, message, system, root, related, fix, falsePositive } = finding;
  return {
    rule,
    severity,
    file,
    line,
    column,
    endColumn,
    message,
    system,
    root,
    related: related?.length ? related : undefined,
    fix,
    falsePositive,
  };
}

export function json(result: Result): string {
  const { scope, findings, older, changes, crashes, notes } = result;
  const report = {
    version: 1,
    scope,
    counts: tally(findings),
    older,
    changes,
    crashes,
    notes,
    findings: findings.map(published),
  };
  // JSON may be printed in a workflow's log, where a runner would obey "##[" anywhere in a line.
  return `${JSON.stringify(report).replaceAll('##[', '#\\u0023[')}\n`;
}
