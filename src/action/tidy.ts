/* Commits the fixes of an audit to a new branch, from which a region's keeper opens a pull request. */

import * as core from '@actions/core';
import { context } from '@actions/github';
import { CannotRun } from '../common/failure.js';
import { isSafe, type Offer } from '../findings/offer.js';
import type { Client } from '../github/client.js';
import { repairByRule } from '../repair/repair.js';
import { urlPath } from '../report/markdown-text.js';
import { nothingToTidy, type TidyCommit, tidied, tidyMessage } from '../report/tidy.js';
import type { State } from '../snapshot/comparison.js';
import { git } from '../snapshot/git.js';
import { commitChanges } from '../snapshot/new-commit.js';
import type { Remote } from '../snapshot/remote.js';
import { repositoryName, urlOf } from './addresses.js';
import { botAuthor } from './branch.js';
import { writeSummary } from './publish.js';
import { explainRefusal, freeBranch, push } from './push.js';
import type { Session } from './session.js';

/** A fork whose parent's latest commit is not among its own latest so many counts as behind. */
const OWN_COMMITS = 200;

/** The repository that this one is a fork of. Where GitHub will not say, the tidy goes on without. */
async function parentOf({ octokit, repo }: Client): Promise<{ name: string; branch: string } | undefined> {
  const parent = await octokit.rest.repos.get({ ...repo }).then(
    ({ data }) => data.parent,
    () => undefined,
  );
  return parent && { name: parent.full_name, branch: parent.default_branch };
}

async function isBehind(remote: Remote, commit: string, parent: { name: string; branch: string }): Promise<boolean> {
  const tip = await remote.tipOf(urlOf(parent.name), parent.branch).catch(() => undefined);
  if (!tip || tip === commit) return false;
  await remote.fetchCommits([commit], OWN_COMMITS);
  return !git(remote.repository, 'rev-list', commit, '--').includes(tip);
}

export async function tidy(session: Session, sureness: 'safe' | 'all', baseBranch?: string): Promise<void> {
  const { remote, tools } = session;
  const { target, commit: start, options } = await session.open();
  const { head } = target as State;
  const isWanted = (fix: Offer) => sureness === 'all' || isSafe(fix);
  const repairs = await repairByRule({ head, committed: head, changed: new Set() }, isWanted, options);
  const parent = await parentOf(tools.client);
  const behind = parent && (await isBehind(remote, start, parent)) ? parent.name : undefined;
  core.setOutput('result', 'passed');
  if (!repairs.length) return writeSummary(nothingToTidy(sureness, behind));

  const commits: TidyCommit[] = [];
  for (const { rule, applied, changes } of repairs) {
    const id = commitChanges(
      remote.repository,
      commits.at(-1)?.id ?? start,
      changes,
      tidyMessage(rule, applied.length),
      botAuthor(tools),
    );
    commits.push({
      id,
      rule,
      fixes: applied.length,
      files: changes.length,
      url: urlOf(`${repositoryName()}/commit/${id}`),
    });
  }
  const [{ id: tip }, branch] = [
    commits.at(-1) as TidyCommit,
    await freeBranch(remote, `routecheck/tidy-${context.runId}`),
  ];
  const from = baseBranch === undefined ? undefined : { commit: start, branch: baseBranch };
  const outcome = await push(remote, { repository: repositoryName(), branch, commit: tip, from });
  if (outcome.kind === 'moved') throw new CannotRun(`Another run has just made the branch ${branch}. Tidy again.`);
  if (outcome.kind === 'refused')
    throw new CannotRun(`The branch ${branch} could not be pushed. ${explainRefusal(outcome)}`);
  core.setOutput('commit', tip);
  core.setOutput('branch', branch);
  const opening = parent
    ? `${parent.name}/compare/${parent.branch}...${context.repo.owner}:${branch}`
    : `${repositoryName()}/compare/${branch}`;
  writeSummary(tidied(branch, commits, `${urlOf(urlPath(opening).replace('%3A', ':'))}?expand=1`, behind));
}
