import { CannotRun } from '../failure.js';
import type { Pull } from '../github/pulls.js';
import { GitFailure, gitOrNothing } from '../snapshot/git.js';
import type { Remote } from '../snapshot/remote.js';
import type { Job } from './job.js';

/** The commits to compare, once fetched. Without `base`, `head` is audited. */
export interface Commits {
  head: string;
  base?: string;
  notes: string[];
}

const BASE_REF = 'refs/routecheck/base';

function branchRefspec(remote: Remote, branch: string): string {
  const ref = `refs/heads/${branch}`;
  if (gitOrNothing(remote.repository, 'check-ref-format', ref) === undefined)
    throw new CannotRun('The base branch has a name that git does not accept.');
  return `+${ref}:${BASE_REF}`;
}

function pullCommits(remote: Remote, pull: Pull): Commits {
  // A pattern, so that a merge ref that is not there is no failure.
  remote.fetch([`+refs/pull/${pull.number}/*:refs/routecheck/pull/*`], 2);
  const [merge, base, merged] = remote.commitAndParents('refs/routecheck/pull/merge');
  if (merge && merged === pull.head) return { head: merge, base, notes: [] };

  // Once merged, the head is part of the base branch, and only the base of its time shows what it brought.
  const [wanted, name] =
    !pull.open && pull.base ? [pull.base, pull.base] : [branchRefspec(remote, pull.baseBranch), BASE_REF];
  return {
    head: pull.head,
    base: remote.mergeBase([wanted, pull.head], name, pull.head),
    notes: [
      'GitHub has no merge of the latest push with the base branch, perhaps because of a conflict. The branch was checked against the commit that it started from, so a clash with newer changes would not show.',
    ],
  };
}

function pushCommits(remote: Remote, { commit, before, defaultBranch }: Extract<Job, { kind: 'push' }>): Commits {
  try {
    if (before) {
      remote.fetch([commit, before], 1);
      return { head: commit, base: before, notes: [] };
    }
  } catch (error) {
    // After a forced push the old commit may be gone.
    if (!(error instanceof GitFailure && error.message.includes('not our ref'))) throw error;
  }
  if (defaultBranch) {
    const base = remote.mergeBase([branchRefspec(remote, defaultBranch), commit], BASE_REF, commit);
    return {
      head: commit,
      base,
      notes: ['The push has no earlier commit, so it was compared with the default branch.'],
    };
  }
  remote.fetch([commit], 1);
  return { head: commit, notes: ['The push has no earlier commit, so everything was checked.'] };
}

export function fetchCommits(remote: Remote, job: Exclude<Job, { kind: 'skip' }>): Commits {
  if (job.kind === 'pull') return pullCommits(remote, job.pull);
  if (job.kind === 'push') return pushCommits(remote, job);
  remote.fetch([job.commit], 1);
  return { head: job.commit, notes: [] };
}
