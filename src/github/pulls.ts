import { setTimeout } from 'node:timers/promises';
import { CannotRun } from '../common/failure.js';
import { isCommitId } from '../snapshot/remote.js';
import { type Client, describeError, statusOf } from './client.js';

export interface Pull {
  number: number;
  open: boolean;
  merged: boolean;
  /** Null while GitHub is still trying to merge it. */
  mergeable?: boolean | null;
  head: string;
  headBranch: string;
  /** "owner/name", unless the fork has been deleted. */
  headRepository?: string;
  baseBranch: string;
  /** The base branch's commit when the pull request was last updated. */
  base?: string;
  fromFork: boolean;
  /** Why those who may write to the base repository may not write to its branch. */
  closedToUs?: 'organisation' | 'edits-off';
}

/** The parts of a pull request that an event's payload and the API have in common. */
export interface PullPayload {
  number: number;
  state?: string;
  merged?: boolean;
  merged_at?: string | null;
  mergeable?: boolean | null;
  maintainer_can_modify?: boolean;
  head?: {
    sha?: string;
    ref?: string;
    repo?: { id?: number; full_name?: string; owner?: { type?: string } | null } | null;
  };
  base?: { sha?: string; ref?: string; repo?: { id?: number; full_name?: string } };
}

export interface RunPayload {
  event?: string;
  head_sha?: string;
  head_branch?: string;
  head_repository?: { id?: number; full_name?: string; owner?: { login?: string } } | null;
}

export function toPull({
  number,
  state,
  merged,
  merged_at,
  mergeable,
  maintainer_can_modify,
  head,
  base,
}: PullPayload): Pull {
  if (!Number.isInteger(number) || !isCommitId(head?.sha) || !base?.ref)
    throw new CannotRun('GitHub did not say which commits the pull request has. Run the job again.');
  const fromFork =
    head.repo?.id !== base.repo?.id || head.repo?.full_name !== (base.repo?.full_name ?? head.repo?.full_name);
  const obstacle = head.repo?.owner?.type === 'Organization' ? 'organisation' : 'edits-off';
  return {
    number,
    open: state !== 'closed',
    merged: Boolean(merged || merged_at),
    mergeable,
    head: head.sha,
    headBranch: head.ref ?? '',
    headRepository: head.repo?.full_name,
    baseBranch: base.ref,
    base: isCommitId(base.sha) ? base.sha : undefined,
    fromFork,
    closedToUs: fromFork && (obstacle === 'organisation' || maintainer_can_modify === false) ? obstacle : undefined,
  };
}

async function asking<T>(what: string, request: Promise<T>): Promise<T> {
  try {
    return await request;
  } catch (error) {
    throw new CannotRun(
      `GitHub would not give ${what} (${describeError(error)}). Check that it exists and that the token may read pull requests.`,
    );
  }
}

export async function getPull({ octokit, repo }: Client, number: number): Promise<Pull> {
  return toPull(
    (await asking(`pull request ${number}`, octokit.rest.pulls.get({ ...repo, pull_number: number }))).data,
  );
}

const MERGE_WAITS = [1000, 2000, 4000];

/** The pull request once GitHub has tried to merge it, or as it is after a few seconds. */
export async function settledPull(client: Client, number: number): Promise<Pull> {
  let pull = await getPull(client, number);
  for (const wait of MERGE_WAITS) {
    if (!pull.open || pull.mergeable !== null) break;
    await setTimeout(wait);
    pull = await getPull(client, number);
  }
  return pull;
}

/**
 * The open or merged pull request that a workflow run was for. A run from a fork does not name it, so it is looked up by owner
 * and branch, and only accepted with the run's own commit and repository.
 */
export async function pullOfRun({ octokit, repo }: Client, run: RunPayload): Promise<Pull | undefined> {
  const source = run.head_repository;
  const owner = source?.owner?.login ?? source?.full_name?.split('/')[0];
  if (!owner || !run.head_branch) return undefined;
  const request = octokit.rest.pulls.list({
    ...repo,
    state: 'all',
    head: `${owner}:${run.head_branch}`,
    per_page: 100,
  });
  const { data } = await asking('the list of pull requests', request);
  const matches = data.filter(({ head }) => head.sha === run.head_sha && head.repo?.id === source?.id).map(toPull);
  return matches.find(({ open }) => open) ?? matches.find(({ merged }) => merged);
}

export async function mayWrite({ octokit, repo }: Client, username: string): Promise<boolean> {
  const request = octokit.rest.repos.getCollaboratorPermissionLevel({ ...repo, username }).catch((error) => {
    if (statusOf(error) !== 404) throw error;
  });
  return ['admin', 'maintain', 'write'].includes(
    (await asking(`the permissions of ${username}`, request))?.data.permission ?? '',
  );
}
