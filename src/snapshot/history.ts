import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CannotRun } from '../common/failure.js';
import { gitOrNothing } from './git.js';
import type { Remote } from './remote.js';

/* Questions about a remote's history, of which only the latest part has been fetched. */

/** How much history to fetch, step by step. The last step is all of it. */
export const DEPTHS = [4, 25, 2 ** 31 - 1] as const;

const revList = ({ repository }: Remote, ...args: string[]) =>
  gitOrNothing(repository, 'rev-list', ...args, '--')?.split('\n') ?? [];

/** A fetched commit followed by its parents. Empty if there is no such commit. */
export const commitAndParents = (remote: Remote, ref: string): string[] =>
  revList(remote, '--parents', '--max-count=1', ref)[0]?.split(' ') ?? [];

/** The commit on a branch that merged `head` into it, followed by its parents. */
export const mergeOf = (remote: Remote, head: string, tip: string): string[] | undefined =>
  revList(remote, '--parents', '--first-parent', '--merges', tip)
    .map((line) => line.split(' '))
    .find(([, , merged]) => merged === head);

/** Whether the history that is here leads from `commit` to `tip`. */
export const isAncestor = ({ repository }: Remote, commit: string, tip: string): boolean =>
  gitOrNothing(repository, 'merge-base', '--is-ancestor', commit, tip) !== undefined;

/** The merge base, unless history is cut off on the way to it: a later one may then lie behind the cut. */
export function certainMergeBase(remote: Remote, one: string, other: string): string | undefined {
  const found = gitOrNothing(remote.repository, 'merge-base', '--all', one, other)?.split('\n');
  if (!found) return undefined;
  const shallow = join(remote.repository.dir, 'shallow');
  const cuts = new Set(existsSync(shallow) ? readFileSync(shallow, 'latin1').split('\n').filter(Boolean) : []);
  return revList(remote, one, other, '--not', ...found).some((commit) => cuts.has(commit)) ? undefined : found[0];
}

/** Fetches ever more history of `wanted` until `answer` has one. */
export async function deepenUntil<T>(
  remote: Remote,
  wanted: readonly string[],
  answer: () => T | undefined,
): Promise<T> {
  for (const depth of DEPTHS.slice(1)) {
    const found = answer();
    if (found) return found;
    await remote.fetchCommits(wanted, depth);
  }
  const found = answer();
  if (found) return found;
  throw new CannotRun(
    'The commit that the change started from cannot be found on its base branch. Start it again from that branch.',
  );
}
