/* Commits the fixes of an audit to a new branch, from which a region's keeper opens a pull request. */

import * as core from '@actions/core';
import { context } from '@actions/github';
import { repairByRule } from '../check/repair.js';
import { CannotRun } from '../failure.js';
import type { Finding } from '../finding.js';
import type { Client } from '../github/client.js';
import { urlPath } from '../report/markdown-text.js';
import type { TidyCommit } from '../report/tidy.js';
import { nothingToTidy, tidied, tidyMessage } from '../report/tidy.js';
import type { State } from '../snapshot/comparison.js';
import { git } from '../snapshot/git.js';
import { commitChanges } from '../snapshot/new-commit.js';
import type { Remote } from '../snapshot/remote.js';
import { botAuthor } from './branch.js';
import { writeSummary } from './publish.js';
import type { Session } from './session.js';
import { repositoryName, urlOf } from './session.js';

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

/** A name that no branch has. A second attempt of one run gets the next number. */
async function freeBranch(remote: Remote): Promise<string> {
  for (let attempt = 1; ; attempt++) {
    const branch = `routecheck/tidy-${context.runId}${attempt > 1 ? `-${attempt}` : ''}`;
    if (!(await remote.tipOf(urlOf(repositoryName()), branch))) return branch;
  }
}

export async function tidy(session: Session, sureness: 'safe' | 'all'): Promise<void> {
  const { remote, tools } = session;
  const { target, commit: start, options } = await session.open();
  const { head } = target as State;
  const isWanted = ({ fix }: Finding) => sureness === 'all' || fix?.safe === true;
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
  const [{ id: tip }, branch] = [commits.at(-1) as TidyCommit, await freeBranch(remote)];
  const refusal = await remote.push(urlOf(repositoryName()), tip, branch);
  if (refusal !== undefined)
    throw new CannotRun(
      `The branch ${branch} could not be pushed. The workflow needs "contents: write". git said: ${refusal.trim().split('\n').at(-1)}`,
    );
  core.setOutput('commit', tip);
  core.setOutput('branch', branch);
  const opening = parent
    ? `${parent.name}/compare/${parent.branch}...${context.repo.owner}:${branch}`
    : `${repositoryName()}/compare/${branch}`;
  writeSummary(tidied(branch, commits, `${urlOf(urlPath(opening).replace('%3A', ':'))}?expand=1`, behind));
}
