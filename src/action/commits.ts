import { CannotRun } from '../common/failure.js';
import type { Client } from '../github/client.js';
import { getPull, type Pull, settledPull } from '../github/pulls.js';
import { allDifferences, commitSnapshot, type Difference } from '../snapshot/commit.js';
import { compareCommits, compareWith, daysOf, type Target } from '../snapshot/comparison.js';
import { GitFailure, gitOrNothing } from '../snapshot/git.js';
import { certainMergeBase, commitAndParents, DEPTHS, deepenUntil, isAncestor, mergeOf } from '../snapshot/history.js';
import { carryOver } from '../snapshot/merge.js';
import type { Remote } from '../snapshot/remote.js';
import { repositoryName, urlOf } from './addresses.js';
import type { Job } from './job.js';

/** What a job checks, with its commits and trees fetched. */
export interface Fetched {
  target: Target;
  /** The commit in which a file that the pull request's head lacks can be seen. */
  commit: string;
  /** The commit that a change is compared with. */
  base?: string;
  notes: string[];
  /** The latest commit of a pull request's base branch. */
  tip?: string;
  /** The pull request has been merged. */
  merged?: boolean;
}

const BASE_REF = 'refs/routecheck/base';

const NOTES = {
  behind:
    'This could not be merged with the latest commit of the base branch, so it was checked as GitHub last merged it. A clash with newer changes would not show.',
  conflict:
    'The branch has a conflict with the base branch, so it was checked against the commit that it started from. A clash with newer changes would not show.',
};

function branchRefspec(remote: Remote, branch: string): string {
  const ref = `refs/heads/${branch}`;
  if (gitOrNothing(remote.repository, 'check-ref-format', ref) === undefined)
    throw new CannotRun('The base branch has a name that git does not accept.');
  return `+${ref}:${BASE_REF}`;
}

async function between(
  remote: Remote,
  base: string,
  head: string,
  notes: string[] = [],
  alongside: string[] = [],
): Promise<Fetched> {
  const { repository } = remote;
  await remote.fetchTrees([base, head, ...alongside]);
  return {
    target: await compareCommits(repository, base, head),
    commit: head,
    base,
    notes,
  };
}

async function whole(remote: Remote, commit: string, notes: string[] = []): Promise<Fetched> {
  await remote.fetchCommits([commit], 1);
  await remote.fetchTrees([commit]);
  return { target: { head: await commitSnapshot(remote.repository, commit) }, commit, notes };
}

/** Once merged, the head is part of the base branch, and only the base of its time shows what it brought. */
async function asMerged(remote: Remote, { head, base, baseBranch }: Pull, tip: string): Promise<Fetched> {
  const [before, after] = await deepenUntil(
    remote,
    [branchRefspec(remote, baseBranch), head, ...(base ? [base] : [])],
    () => {
      const [merge, parent] = mergeOf(remote, head, tip) ?? [];
      if (merge && parent) return [parent, merge] as const;
      const start = [tip, base]
        .map((commit) => commit && certainMergeBase(remote, commit, head))
        .find((commit) => commit && commit !== head);
      return start ? ([start, head] as const) : undefined;
    },
  );
  return { ...(await between(remote, before, after, [], [head])), merged: true };
}

/** Checks a pull request as it would be merged into the present tip of its base branch, or as near to that as can be. */
async function fetchPull(remote: Remote, pull: Pull, client: Client): Promise<Fetched> {
  // The check goes on without an answer, if GitHub will not give one.
  const ask = (get: typeof getPull) => get(client, pull.number).catch(() => undefined);
  const { repository } = remote;
  const { head } = pull;
  const branch = branchRefspec(remote, pull.baseBranch);
  // A pattern, so that a merge ref that is not there is no failure.
  const refs = [`+refs/pull/${pull.number}/*:refs/routecheck/pull/*`, branch, head];
  const testMerge = () => {
    const [merge, parent, merged] = commitAndParents(remote, 'refs/routecheck/pull/merge');
    return merge && parent && merged === head ? ([parent, merge] as const) : undefined;
  };
  await remote.fetchCommits(refs, DEPTHS[0]);
  const tip = commitAndParents(remote, BASE_REF)[0] as string;
  const tested = testMerge();
  const landed = isAncestor(remote, head, tip);
  if (pull.merged || landed || (!tested && (await ask(getPull))?.merged)) return asMerged(remote, pull, tip);

  const [from, to] = tested ?? [
    await deepenUntil(remote, [branch, head], () => certainMergeBase(remote, tip, head)),
    head,
  ];
  if (from === head) return asMerged(remote, pull, tip);
  await remote.fetchTrees([from, to, tip, head]);
  const { data: own, others } = await allDifferences(repository, from, to);
  const carried: Difference[] | undefined = own.length ? await carryOver(repository, own, from, tip) : [];
  // If the tip has all of it already, it was squashed or rebased onto the base branch.
  if (own.length && carried?.length === 0) return between(remote, from, to);
  if (carried)
    return { target: await compareWith(repository, tip, carried, others), commit: tip, base: tip, notes: [] };
  if (tested) return between(remote, from, to, [NOTES.behind]);

  // GitHub follows renames, so it may manage the merge all the same.
  if ((await ask(settledPull))?.mergeable) await remote.fetchCommits(refs, DEPTHS[0]);
  const late = testMerge();
  return late ? between(remote, ...late) : between(remote, from, head, [NOTES.conflict]);
}

async function fetchPush(
  remote: Remote,
  { commit, before, defaultBranch }: Extract<Job, { kind: 'push' }>,
): Promise<Fetched> {
  try {
    if (before) {
      await remote.fetchCommits([commit, before], 1);
      return await between(remote, before, commit);
    }
  } catch (error) {
    // After a forced push the old commit may be gone.
    if (!(error instanceof GitFailure && error.message.includes('not our ref'))) throw error;
  }
  if (!defaultBranch) return whole(remote, commit, ['The push has no earlier commit, so everything was checked.']);
  const wanted = [branchRefspec(remote, defaultBranch), commit];
  await remote.fetchCommits(wanted, DEPTHS[0]);
  const base = await deepenUntil(remote, wanted, () => certainMergeBase(remote, BASE_REF, commit));
  return between(remote, base, commit, ['The push has no earlier commit, so it was compared with the default branch.']);
}

async function fetchFor(remote: Remote, job: Job, client: Client): Promise<Fetched> {
  if (job.kind === 'pull') {
    const fetched = await fetchPull(remote, job.pull, client);
    return { ...fetched, tip: commitAndParents(remote, BASE_REF)[0] };
  }
  if (job.kind === 'push') return fetchPush(remote, job);
  const latest = job.branch && (await remote.tipOf(urlOf(repositoryName()), job.branch));
  return whole(remote, latest || job.commit);
}

export async function fetchTarget(remote: Remote, job: Job, client: Client): Promise<Fetched> {
  const fetched = await fetchFor(remote, job, client);
  const { target, base } = fetched;
  if (!target?.base || !base) return fetched;
  return {
    ...fetched,
    target: { ...target, days: daysOf(remote.repository, base, job.kind === 'pull' ? job.pull.head : job.commit) },
  };
}
