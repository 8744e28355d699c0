import type { Draft, Fix } from './edit.js';

export const SEVERITIES = ['error', 'warning', 'notice'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Lines and columns count from 1; `endColumn` is the last character, not one past it. */
export interface Location {
  file: string;
  line?: number;
  column?: number;
  endColumn?: number;
  /** Why a related place matters. */
  note?: string;
}

export const placeOf = ({ file, line }: Location): string => `${file}:${line}`;

export interface ListPlace {
  list: string;
  line: number;
}

/* A finding goes through three stages, and each type holds what its stage may read. None is ever altered. */

/** What is wrong and where, and what can be done about it. Every stage has this. */
export interface Statement extends Readonly<Location> {
  readonly message: string;
  readonly system?: string;
  readonly root?: string;
  readonly related?: Location[];
  /** Where on the map it is. */
  readonly position?: { lat: number; lon: number };
  readonly fix?: Fix;
  readonly draft?: Draft;
  /** The lines for nmpfps.log that would silence it. */
  readonly nearMisses?: string[];
  /** The lines of travellers' lists that the site update would no longer read. */
  readonly breaks?: ListPlace[];
  /** The rows that it drafts for updates.csv. */
  readonly entries?: string[];
  /** The rows that it drafts for a system's files. */
  readonly rows?: { file: string; text: string }[];
  /** The labels that name a route which has left, and what each would be now. */
  readonly relabels?: { file: string; from: string; to?: string }[];
}

/** The first stage: what a rule says. */
export interface Said extends Statement {
  /** What to do, in general words. A fix's own sentence takes its place. */
  readonly advice?: string;
  /** It is no more than a notice here, and no setting raises it. */
  readonly minor?: boolean;
  /** The root of its row, where its subject alone would not tell it from the same slip in another row. */
  readonly within?: string;
  /** Findings of one rule that share a group are one mistake repeated, and are shown as one. */
  readonly group?: string;
}

/** What the check adds to a statement, and a reader may choose or sort by. */
export interface Graded extends Statement {
  readonly rule: string;
  readonly severity: Severity;
  /** What identifies the problem in any commit: rule and subject, never a line. A folded finding has several. */
  readonly keys: string[];
  /** The line for datacheckfps.csv that would silence it. */
  readonly falsePositive?: string;
  /** The regions of the routes that it concerns, its own first. */
  readonly regions?: readonly string[];
  /** The level of its system. */
  readonly level?: string;
}

/** The second stage: a finding while it is compared with the base's, explained and tried. */
export interface Finding extends Said, Graded {
  /** The site update's datacheck.log lines for it, one for each key. */
  readonly datachecks?: string[];
  /** The base has it too. */
  readonly older?: boolean;
  /** The roots of all the symptoms that it explains. */
  readonly roots?: string[];
  /** It seems to follow from another finding, but is still there once that one is fixed. */
  readonly standsAlone?: boolean;
}

/** The last stage: a finding as reports give it. Its message is whole, with what to do. */
export interface Reported extends Graded {
  /** The findings that were folded into this one, itself first. */
  readonly parts?: Reported[];
  /** The text of the line. */
  readonly excerpt?: string;
  /** The earlier audit did not have it. */
  readonly isNew?: boolean;
}

/** All that a reader is told of a finding: what is wrong, and what to do. */
export const wholeMessage = ({ message, advice, fix }: Said): string =>
  [message, fix?.says ?? advice].filter(Boolean).join(' ');

/** The same finding, with what to do made part of its message for good. */
export const spelledOut = (finding: Finding): Finding => ({
  ...finding,
  message: wholeMessage(finding),
  advice: undefined,
  fix: finding.fix && { safe: finding.fix.safe, edits: finding.fix.edits },
});

export const isError = ({ severity }: Graded): boolean => severity === 'error';

/** Whether a line in datacheckfps.csv or nmpfps.log can say that the data is right as it is. */
export const isAcceptable = ({ falsePositive, nearMisses }: Graded): boolean => Boolean(falsePositive ?? nearMisses);

export function tally(findings: readonly Graded[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, notice: 0 };
  for (const finding of findings) counts[finding.severity]++;
  return counts;
}
