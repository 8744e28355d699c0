/* The workflows that `init` writes, and how it knows them again. */

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Each workflow, with the digests of the forms that it had in earlier releases. Add one whenever its example changes. */
const EARLIER: Record<string, string[]> = {
  'routecheck.yml': ['24106ba32ba4adba', '46810ed6eef0f696', 'ac09dcb2539c848a'],
  'routecheck-comment.yml': ['4dcf315cc686193d', 'a2643bfaa8364096', 'dbb6d5b0eef5975c', 'f26da2195d31c56c'],
  'routecheck-fix.yml': ['101b12eafa211883', '74b8921dd6205107', 'c6bd1e3ec921b8ee'],
  'routecheck-audit.yml': [
    '057e5dbfb8e8cd2b',
    '07dfecaa6276a921',
    '7e32b5f1b29a6525',
    '88d8f5be528855cc',
    'd9f7099ea8c52a69',
  ],
  'routecheck-tidy.yml': [],
};
export const WORKFLOWS = Object.keys(EARLIER);
/** The others are of no use without permission to write. */
const IN_A_TRIAL = ['routecheck.yml', 'routecheck-audit.yml'];

/** The condition under which the examples run. It keeps them out of contributors' forks. */
const IN_NO_FORK = '!github.event.repository.fork';
const OUR_STEP = /(?<=uses: )(?!actions\/)\S+@.*/;

export interface Setup {
  /** What follows "uses:", perhaps with a comment. */
  action: string;
  branch: string;
  /** The only repository in which they start by themselves. */
  repository?: string;
  isTrial: boolean;
}

/** The package's examples lie two folders up, from the source and from the bundle alike. */
const example = (name: string) =>
  readFileSync(join(dirname(fileURLToPath(import.meta.url)), '..', '..', 'examples', 'workflows', name), 'utf8');

/** The step also passes if it runs out of time, or routecheck cannot even be fetched. */
function asTrial(text: string): string {
  const step = text
    .replace(/, [\w-]+: write/g, '')
    .replace(OUR_STEP, '$&\n        continue-on-error: true\n        timeout-minutes: 8');
  return /minutes: 8\n {8}with:\n/.test(step)
    ? step.replace(/minutes: 8\n {8}with:\n/, '$&          trial: true\n')
    : step.replace('minutes: 8\n', '$&        with:\n          trial: true\n');
}

/** Undefined for a workflow that this set-up does without. */
export function workflowFor(name: string, { action, branch, repository, isTrial }: Setup): string | undefined {
  if (isTrial && !IN_A_TRIAL.includes(name)) return undefined;
  return (isTrial ? asTrial(example(name)) : example(name))
    .replace(OUR_STEP, () => action)
    .replace(IN_NO_FORK, repository ? `github.repository == '${repository}'` : IN_NO_FORK)
    .replace('[master]', () => `[${branch}]`);
}

export const actionIn = (text: string): string | undefined => OUR_STEP.exec(text)?.[0].trimEnd();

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
  [...(EARLIER[name] ?? []), ...[example(name), asTrial(example(name))].map(digestOfWorkflow)].includes(
    digestOfWorkflow(text),
  );
