import { logLine, shorten } from '../common/words.js';
import { type Reported, SEVERITIES } from '../findings/finding.js';

/** GitHub shows this many annotations of each severity for a step, and cuts a message at 4,096 characters. */
const PER_SEVERITY = 10;
const MAX_MESSAGE = 4000;

/** The findings to annotate, errors first, and those that GitHub would drop. */
export function chooseAnnotations(findings: readonly Reported[]): { shown: Reported[]; leftOut: Reported[] } {
  const bySeverity = SEVERITIES.map((severity) => findings.filter((finding) => finding.severity === severity));
  return {
    shown: bySeverity.flatMap((same) => same.slice(0, PER_SEVERITY)),
    leftOut: bySeverity.flatMap((same) => same.slice(PER_SEVERITY)),
  };
}

export function annotation({ rule, file, line, column, endColumn, message, falsePositive }: Reported) {
  const excuse = falsePositive
    ? ` If this is as it should be, add this line to datacheckfps.csv: ${falsePositive}`
    : '';
  return {
    message: logLine(shorten(message + excuse, MAX_MESSAGE)),
    properties: {
      title: `routecheck: ${rule}`,
      file: logLine(file),
      startLine: line,
      endLine: line,
      startColumn: line && column,
      endColumn: line && endColumn,
    },
  };
}
