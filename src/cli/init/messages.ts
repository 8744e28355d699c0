/* Tells a maintainer what `init` has done, and what that allows. */

import { listed } from '../../common/words.js';
import { FOLDER, grantsIn, isTrialWorkflow } from './installed.js';
import type { Plan } from './plan.js';
import { example, type Setup } from './workflows.js';

const isChanged = ({ before, after }: Plan) => after !== before?.text;
const isPinned = (text = '') => /uses: (?!actions\/)\S+@[0-9a-f]{40}\b/.test(text);

function lineFor(plan: Plan): string[] {
  const { name, before, after, remark } = plan;
  const path = `${FOLDER}/${name}`;
  if (after === undefined) return before ? [`Removed ${path}`] : [];
  if (!before) return [`Wrote ${path}`];
  if (remark)
    return [`${isChanged(plan) ? `Changed only the action's version in ${path}` : `Left ${path} as it is`}. ${remark}`];
  return [isChanged(plan) ? `Updated ${path}` : `${path} is up to date`];
}

/** What each permission is used for. */
const USES: Record<string, string> = {
  contents: 'push commits',
  'pull-requests': 'comment on pull requests',
  issues: 'write to the issue that raises the alarm',
  statuses: 'set the verdict on a commit',
};

function grants({ name, before, after = '' }: Plan): string[] {
  const scopes = grantsIn(after).filter((scope) => !grantsIn(before?.text ?? '').includes(scope));
  const powers = scopes.map((scope) => `${USES[scope] ?? 'write'} (${scope}: write)`);
  return scopes.length ? [`${name} is granted write access, to ${listed(powers)}.`] : [];
}

function aboutTrial(plans: readonly Plan[]): string[] {
  const live = plans.filter(({ after }) => after !== undefined && !isTrialWorkflow(after)).map(({ name }) => name);
  if (!plans.some(({ after = '' }) => isTrialWorkflow(after))) {
    const wasTrial = plans.some(({ before }) => isTrialWorkflow(before?.text ?? ''));
    return wasTrial ? ['This ends the trial: the check now fails a change that would abort the site update.'] : [];
  }
  return [
    live.length
      ? `This is not a silent trial: ${listed(live)} may still post or fail. Delete or disable ${live.length > 1 ? 'them' : 'it'} for that.`
      : 'In this trial they post nothing, and fail only if GitHub cannot download the action. "init --step comments" ends it.',
  ];
}

function nextSteps({ action, repository }: Setup): string {
  const commit = action.startsWith('OWNER/')
    ? 'Put the account that hosts routecheck in place of OWNER, and commit'
    : 'Commit';
  return `${commit} them to the default branch. They start by themselves ${repository ? `only in ${repository}` : 'in no fork'}.`;
}

export function describePlans(plans: readonly Plan[], setup: Setup, hasDependabot: boolean): string[] {
  const isUnpinned = plans.some(({ before, after }) => after && isPinned(before?.text) && !isPinned(after));
  const dependabot = [
    'No update of routecheck is ever proposed without Dependabot. To have that, put this in .github/dependabot.yml:',
    ...example('dependabot.yml')
      .trimEnd()
      .split('\n')
      .map((line) => `    ${line}`),
  ];
  return [
    ...plans.flatMap(lineFor),
    ...aboutTrial(plans),
    ...plans.flatMap(grants),
    ...(isUnpinned ? ['The action is no longer pinned to a commit. Add --pin to keep it so.'] : []),
    ...(plans.some(isChanged) ? [nextSteps(setup), ...(hasDependabot ? [] : dependabot)] : ['Nothing was changed.']),
  ];
}
