import { getInput } from '@actions/core';
import { CannotRun } from '../common/failure.js';
import { codesOf, oneOf } from '../common/option-values.js';
import { quote } from '../common/words.js';
import { FAIL_ON } from '../findings/result.js';
import { filterOf } from '../settings/filter.js';
import { isTrial } from './trial-run.js';

export type Inputs = ReturnType<typeof readInputs>;

export function readInputs() {
  const chosen = <T extends string>(name: string, choices: readonly T[]) =>
    oneOf(`The input ${name}`, getInput(name).toLowerCase() || undefined, choices);
  const list = (name: string) => codesOf(getInput(name));
  const number = getInput('pull-request').replace(/^#/, '');
  if (number && !/^[1-9]\d{0,8}$/.test(number))
    throw new CannotRun(`The input pull-request is ${quote(number)}, but has to be a number.`);
  const lists = process.env.INPUT_LISTS === undefined ? 'TravelMapping/UserData' : getInput('lists');
  if (!/^(none|off|false|[\w-]+\/[\w.-]+|)$/i.test(lists))
    throw new CannotRun(
      `The input lists is ${quote(lists)}, but has to be a repository such as TravelMapping/UserData, or none.`,
    );
  return {
    token: getInput('token'),
    failOn: chosen('fail-on', FAIL_ON),
    comment: chosen('comment', ['auto', 'always', 'never'] as const),
    suggestions: chosen('suggestions', ['true', 'false']) === 'true',
    filter: filterOf({
      systems: list('systems'),
      regions: list('regions'),
      rules: list('rules'),
      levels: list('levels'),
      paths: [],
    }),
    pullRequest: number ? Number(number) : undefined,
    formats: list('formats').map((format) =>
      oneOf('The input formats', format, ['sarif', 'datacheck', 'geojson', 'html', 'json'] as const),
    ),
    lists: /^(none|off|false|)$/i.test(lists) ? undefined : lists,
    earlier: getInput('earlier') || undefined,
    cacheDir: getInput('cache-dir') || undefined,
    trial: isTrial(),
    alarm: chosen('alarm', ['false', 'true']) === 'true',
    tidy: chosen('tidy', ['no', 'safe', 'all'] as const),
    statusName: getInput('status-name') || 'check',
    botLogin: getInput('bot-login') || 'github-actions[bot]',
  };
}
