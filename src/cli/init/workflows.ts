/* The workflows that `init` writes, and how it knows them again. */

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_FOLDER } from '../../common/package.js';

/** Each workflow, with the digests of the forms that it had in earlier releases. Add one whenever its example changes. */
const EARLIER: Record<string, string[]> = {
  'routecheck.yml': ['24106ba32ba4adba', '46810ed6eef0f696', 'ac09dcb2539c848a'],
  'routecheck-comment.yml': ['4dcf315cc686193d', 'a2643bfaa8364096', 'dbb6d5b0eef5975c', 'f26da2195d31c56c'],
  'routecheck-fix.yml': ['101b12eafa211883', '74b8921dd6205107', 'c6bd1e3ec921b8ee', '0af544c6cf81b233'],
  'routecheck-audit.yml': [
    '057e5dbfb8e8cd2b',
    '07dfecaa6276a921',
    '7e32b5f1b29a6525',
    '88d8f5be528855cc',
    'd9f7099ea8c52a69',
  ],
  'routecheck-tidy.yml': [],
  'routecheck-alarm.yml': [],
};
export const WORKFLOWS = Object.keys(EARLIER);
export const STEPS = ['trial', 'comments', 'fixes'] as const;
export type Step = (typeof STEPS)[number];

/** The step from which on each workflow is needed. */
const FIRST_STEP: Record<string, Step> = {
  'routecheck.yml': 'trial',
  'routecheck-audit.yml': 'trial',
  'routecheck-comment.yml': 'comments',
  'routecheck-alarm.yml': 'comments',
  'routecheck-fix.yml': 'fixes',
  'routecheck-tidy.yml': 'fixes',
};

/** The condition under which the examples run. It keeps them out of contributors' forks. */
const IN_NO_FORK = '!github.event.repository.fork';
const OUR_STEP = /(?<=uses: )(?!actions\/)\S+@.*/;

export interface Setup {
  /** What follows "uses:", perhaps with a comment. */
  action: string;
  /** What stands between the brackets of "branches:". */
  branches: string;
  /** The only repository in which they start by themselves. */
  repository?: string;
  step: Step;
}

export const example = (path: string): string => readFileSync(join(PACKAGE_FOLDER, 'examples', path), 'utf8');
const workflowExample = (name: string) => example(`workflows/${name}`);

/** The step also passes if it runs out of time. */
function asTrial(text: string): string {
  const step = text
    .replace(/, [\w-]+: write/g, '')
    .replace(OUR_STEP, '$&\n        continue-on-error: true\n        timeout-minutes: 8');
  return /minutes: 8\n {8}with:\n/.test(step)
    ? step.replace(/minutes: 8\n {8}with:\n/, '$&          trial: true\n')
    : step.replace('minutes: 8\n', '$&        with:\n          trial: true\n');
}

/** Undefined for a workflow that this set-up does without. */
export function workflowFor(name: string, { action, branches, repository, step }: Setup): string | undefined {
  if (STEPS.indexOf(step) < STEPS.indexOf(FIRST_STEP[name] as Step)) return undefined;
  return (step === 'trial' ? asTrial(workflowExample(name)) : workflowExample(name))
    .replace(OUR_STEP, () => action)
    .replace(IN_NO_FORK, repository ? `github.repository == '${repository}'` : IN_NO_FORK)
    .replace('[master]', () => `[${branches}]`);
}

/** It leaves out what `init` fills in, and the versions that Dependabot moves on. */
export function digestOfWorkflow(text: string): string {
  const plain = text
    .replaceAll('\r\n', '\n')
    .replace(OUR_STEP, 'ACTION')
    .replace(/(uses: actions\/\S+?)@.*/g, '$1')
    .replace(/github\.repository == '[^']*'/, IN_NO_FORK)
    .replace(/branches: \[[^\]]*\]/, 'branches: []');
  return createHash('sha256').update(plain).digest('hex').slice(0, 16);
}

/** Whether a workflow is as this release, or an earlier one, wrote it. */
export const isUnedited = (name: string, text: string): boolean =>
  [...(EARLIER[name] ?? []), ...[workflowExample(name), asTrial(workflowExample(name))].map(digestOfWorkflow)].includes(
    digestOfWorkflow(text),
  );
