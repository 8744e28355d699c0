import { type Crash, type Edit, type Fix, type Result, SEVERITIES, tally } from '../finding.js';
import { count, listed, quote } from '../words.js';

/* The sentences that all reports share. */

export function counted(result: Result): string {
  const counts = tally(result.findings);
  return listed(SEVERITIES.filter((severity) => counts[severity]).map((severity) => count(counts[severity], severity)));
}

export const olderProblems = ({ older }: Result): string =>
  `${count(older, 'older problem')} near this change ${older === 1 ? 'is' : 'are'} not listed: the change did not cause ${older === 1 ? 'it' : 'them'}.`;

export const crashNotice = ({ rule, reason }: Crash): string =>
  `The rule ${rule} crashed and may have missed something. This is a fault in routecheck, not in your data: please report it with ${quote(reason)}.`;

export const wholeFileStep = (edit: Exclude<Edit, { kind: 'lines' }>): string =>
  edit.kind === 'move'
    ? `Rename ${quote(edit.file)} to ${quote(edit.to)}.`
    : `Rewrite ${quote(edit.file)} in plain form, as "routecheck fix" does.`;

export interface FixStep {
  edit: Edit;
  /** Removed lines after a - and added lines after a +. */
  diff: string[];
}

/** The first edits of a fix, and how many more there are. */
export function fixSteps({ edits }: Fix, most: number): { steps: FixStep[]; more: number } {
  const steps = edits.slice(0, most).map((edit) => ({
    edit,
    diff:
      edit.kind === 'lines' ? [...edit.removed.map((line) => `-${line}`), ...edit.added.map((line) => `+${line}`)] : [],
  }));
  return { steps, more: edits.length - steps.length };
}
