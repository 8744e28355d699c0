import { reasonOf } from '../common/failure.js';
import type { Checklist, Deed } from './account.js';
import { type Reported, SEVERITIES } from './finding.js';

/* What a check gives its reports. */

/** The steps that only give advice, each with what a report lacks if it fails. */
export const ADVISORY_STEPS = {
  diagnosis: 'the causes of some errors',
  drafts: 'some fixes and drafts',
  trial: 'some fixes',
  summary: 'the account of what the change does',
  'switched-off': 'the check of the systems that are not switched on',
} as const;
export type AdvisoryStep = keyof typeof ADVISORY_STEPS;

/** A rule or an advisory step that threw. That is our fault, never the data's. */
export interface Crash {
  rule: string;
  reason: string;
  /** The rule finds errors, so without it nothing can be said to pass. */
  decisive: boolean;
}

export const crashOf = (step: AdvisoryStep, error: unknown): Crash => ({
  rule: step,
  reason: reasonOf(error),
  decisive: false,
});

/** What a change does to one system and its routes, by their names in travellers' lists. */
export interface SystemSummary {
  system: string;
  /** What becomes of the system itself, the level that it then has, and the system that takes over its routes. */
  status?: { kind: 'added' | 'removed' | 'switched-on' | 'switched-off' | 'new-level'; level?: string; joins?: string };
  added: string[];
  removed: string[];
  /** Those that carry on under another name. `how` is absent for a plain rename. */
  renamed: { from: string; to: string; how?: 'moved' | 'merged' }[];
  /** The added routes that were part of another. */
  split: { from: string; to: string }[];
  /** How many other routes have a changed .wpt file, and by how many miles each grows. */
  edited: number;
  lengths: { route: string; miles: number }[];
  level?: string;
  /** The lower, the sooner a reviewer should read it. */
  rank: number;
  /** All that the change does there. An edit of concurrent routes in several systems is under the first of them. */
  deeds: Deed[];
}

/** A run of segments that a route has on only one side of a change. Each position is a longitude and a latitude. */
export interface Stretch {
  route: string;
  side: 'before' | 'after';
  positions: [number, number][];
}

/** A part of the findings. One has to fit each list that is given. */
export interface Filter {
  systems?: readonly string[];
  /** A country's code stands for its regions. */
  regions?: readonly string[];
  rules?: readonly string[];
  levels?: readonly string[];
  /** Files and folders. */
  paths?: readonly string[];
}

export interface Result {
  scope: 'audit' | 'change';
  /** What the reader has narrowed the findings to. */
  chosen?: Filter;
  findings: Reported[];
  /** The datacheck.log lines, sorted. */
  datachecks: string[];
  /** Errors and warnings that the base already has in the routes that the change touches. */
  older: number;
  /** Their systems, if each has one. */
  olderIn?: string[];
  changes: SystemSummary[];
  /** What a change does to the files that belong to no system. */
  otherChanges?: Deed[];
  checklist?: Checklist;
  stretches?: Stretch[];
  crashes: Crash[];
  /** The findings of an earlier audit that are gone, if one is given. */
  mended?: Reported[];
  /** Remarks on how the check was made. */
  notes: string[];
}

export const FAIL_ON = [...SEVERITIES, 'never'] as const;
export type FailOn = (typeof FAIL_ON)[number];

export function verdictOf(result: Result, failOn: FailOn): 'passed' | 'failed' | 'could-not-run' {
  const threshold = failOn === 'never' ? -1 : SEVERITIES.indexOf(failOn);
  if (result.findings.some((finding) => SEVERITIES.indexOf(finding.severity) <= threshold)) return 'failed';
  return result.crashes.some((crash) => crash.decisive) ? 'could-not-run' : 'passed';
}
