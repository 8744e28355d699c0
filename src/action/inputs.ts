import { getInput } from '@actions/core';
import { choice } from '../choice.js';
import { CannotRun } from '../failure.js';
import { FAIL_ON } from '../finding.js';
import { quote } from '../words.js';

export type Inputs = ReturnType<typeof readInputs>;

export function readInputs() {
  const chosen = <T extends string>(name: string, choices: readonly T[]) =>
    choice(`The input ${name}`, getInput(name).toLowerCase() || undefined, choices);
  const list = (name: string) =>
    getInput(name)
      .split(/[\s,]+/)
      .filter(Boolean);
  const number = getInput('pull-request').replace(/^#/, '');
  if (number && !/^[1-9]\d{0,8}$/.test(number))
    throw new CannotRun(`The input pull-request is ${quote(number)}, but has to be a number.`);
  const systems = list('systems');
  return {
    token: getInput('token'),
    failOn: chosen('fail-on', FAIL_ON),
    comment: chosen('comment', ['auto', 'always', 'never'] as const),
    suggestions: chosen('suggestions', ['true', 'false']) === 'true',
    systems: systems.length ? systems : undefined,
    pullRequest: number ? Number(number) : undefined,
    formats: list('formats').map((format) =>
      choice('The input formats', format, ['sarif', 'datacheck', 'json'] as const),
    ),
    cacheDir: getInput('cache-dir') || undefined,
    botLogin: getInput('bot-login') || 'github-actions[bot]',
  };
}
