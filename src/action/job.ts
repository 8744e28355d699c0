import type { context } from '@actions/github';
import { CannotRun } from '../common/failure.js';
import type { Client } from '../github/client.js';
import { getPull, type Pull, type PullPayload, pullOfRun, type RunPayload, toPull } from '../github/pulls.js';
import { isCommitId } from '../snapshot/remote.js';
import { type Command, commandIn } from './command.js';
import type { Inputs } from './inputs.js';

/** What a run checks. */
export type Job =
  | {
      kind: 'audit';
      commit: string;
      /** Take this branch as it is now. A job that is run again keeps its old commit. */
      branch?: string;
    }
  | { kind: 'push'; commit: string; before?: string; defaultBranch?: string }
  | {
      kind: 'pull';
      pull: Pull;
      /** The run gives the verdict and annotations. A workflow_run only reports, as it is not among the checks. */
      judges: boolean;
      /** Its token may be able to write. */
      posts: boolean;
    };

/** Whether a run is one whose cache every pull request may read. A scheduled one does not name the default branch. */
export const isOnDefaultBranch = ({ eventName, payload, ref }: typeof context): boolean =>
  eventName === 'schedule' ||
  ref === `refs/heads/${payload.repository?.default_branch}` ||
  (eventName === 'push' && !payload.repository?.default_branch);

/** What an event asks for. */
export async function jobFor(
  event: typeof context,
  inputs: Inputs,
  client: Client,
): Promise<
  | Job
  | { kind: 'command'; command: Command }
  | { kind: 'alarm'; commit: string; branch: string }
  | { kind: 'skip'; reason: string }
> {
  const { eventName, payload, sha, ref } = event;
  if (eventName === 'issue_comment') {
    const command = commandIn(payload, client);
    if (command)
      return inputs.trial
        ? { kind: 'skip', reason: 'In a trial, routecheck takes no commands.' }
        : { kind: 'command', command };
    if (!inputs.pullRequest) return { kind: 'skip', reason: 'That comment is no command for routecheck.' };
  }
  if (inputs.alarm) {
    const branch = /^refs\/heads\/(.+)/.exec(ref ?? '')?.[1];
    if (inputs.trial) return { kind: 'skip', reason: 'In a trial, routecheck raises no alarm.' };
    return branch && !payload.pull_request && !payload.deleted && isOnDefaultBranch(event)
      ? { kind: 'alarm', commit: sha, branch }
      : { kind: 'skip', reason: 'The alarm is only for the default branch.' };
  }
  if (inputs.pullRequest)
    return { kind: 'pull', pull: await getPull(client, inputs.pullRequest), judges: true, posts: !inputs.trial };
  if (payload.pull_request) {
    const pull = toPull(payload.pull_request as PullPayload);
    return {
      kind: 'pull',
      pull,
      judges: true,
      posts: !inputs.trial && (eventName === 'pull_request_target' || !pull.fromFork),
    };
  }
  if (eventName === 'workflow_run') {
    const run: RunPayload = payload.workflow_run ?? {};
    if (!run.event?.startsWith('pull_request'))
      return { kind: 'skip', reason: 'That workflow run was not for a pull request.' };
    const pull = await pullOfRun(client, run);
    return pull
      ? { kind: 'pull', pull, judges: false, posts: !inputs.trial }
      : {
          kind: 'skip',
          reason: 'The pull request was closed without a merge or has a newer push, so nothing is posted.',
        };
  }
  if (eventName === 'push' && (payload.deleted || /^0+$/.test(payload.after)))
    return { kind: 'skip', reason: 'The push deleted a branch, so there is nothing to check.' };
  const commit =
    eventName === 'push' && isCommitId(payload.after) && !ref?.startsWith('refs/tags/') ? payload.after : sha;
  if (!isCommitId(commit))
    throw new CannotRun('GITHUB_SHA does not name a commit. Run this action in a GitHub workflow.');
  const before = eventName === 'merge_group' ? payload.merge_group?.base_sha : payload.before;
  if (eventName === 'workflow_dispatch' && inputs.tidy !== 'no')
    return { kind: 'audit', commit, branch: /^refs\/heads\/(.+)/.exec(ref ?? '')?.[1] };
  if (eventName !== 'push' && eventName !== 'merge_group') return { kind: 'audit', commit };
  const defaultBranch: string | undefined = payload.repository?.default_branch;
  return {
    kind: 'push',
    commit,
    before: isCommitId(before) ? before : undefined,
    defaultBranch: ref === `refs/heads/${defaultBranch}` ? undefined : defaultBranch,
  };
}
