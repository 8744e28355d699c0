/* The branch under routecheck/ that holds the fixes for one merged pull request, or for one alarm. */

import { byText } from '../common/collections.js';
import { type Difference, differences } from '../snapshot/commit.js';
import { GitFailure, git } from '../snapshot/git.js';
import { certainMergeBase, DEPTHS, deepenUntil } from '../snapshot/history.js';
import { carryOver } from '../snapshot/merge.js';
import { botAuthor } from './branch.js';
import { freeBranch } from './push.js';
import type { Session } from './session.js';

export interface OwnBranch {
  name: string;
  /** For one that is there already: its commit, and its changes as they would be merged now. */
  existing?: { tip: string; changes: Difference[] };
}

/** Undefined unless a branch has only our commits, is not merged yet, and still can be. */
async function pendingOn({ remote, tools }: Session, tip: string, base: string): Promise<Difference[] | undefined> {
  const { repository } = remote;
  await remote.fetchCommits([tip, base], DEPTHS[0]);
  const start = await deepenUntil(remote, [tip, base], () => certainMergeBase(remote, tip, base)).catch((error) => {
    if (error instanceof GitFailure) throw error;
  });
  if (!start || start === tip) return undefined;
  const people = git(repository, 'log', '--format=%ae%n%ce', tip, `^${start}`, '--').trim().split('\n');
  if (people.some((email) => email !== botAuthor(tools).email)) return undefined;
  await remote.fetchTrees([start, tip]);
  // After a squash or a rebase, the base has all of it.
  const changes = await carryOver(repository, await differences(repository, start, tip), start, base);
  return changes?.length ? changes : undefined;
}

/** The branch of this name or one of its successors to add to, or else a new one. `base` is the base branch's commit. */
export async function ownBranch(session: Session, name: string, base: string): Promise<OwnBranch> {
  const series = [...(await session.remote.branchesLike(name))]
    .filter(([other]) => /^(-\d+)?$/.test(other.slice(name.length)))
    .sort(([a], [b]) => b.length - a.length || byText(b, a));
  for (const [other, tip] of series) {
    const changes = await pendingOn(session, tip, base);
    if (changes) return { name: other, existing: { tip, changes } };
  }
  return { name: await freeBranch(session.remote, name) };
}
