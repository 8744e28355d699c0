import { noData } from '../read/side.js';
import { commitSnapshot } from '../snapshot/commit.js';
import { compareCommits, compareWorkingTree, daysOf, type State, type Target } from '../snapshot/comparison.js';
import { withDownloads } from '../snapshot/download.js';
import { git, gitOrNothing, hasGit } from '../snapshot/git.js';
import { mergeBase, openRepository, resolveCommit } from '../snapshot/refs.js';
import { workingTree } from '../snapshot/working-tree.js';

/** A working tree, beside its commit if it has one: the index knows where the points of that lie. */
async function besideCommit(dir: string): Promise<State> {
  if (!hasGit() || !gitOrNothing({ dir }, 'ls-tree', 'HEAD', 'systems.csv')) return { head: workingTree(dir) };
  const repository = openRepository(dir);
  const commit = resolveCommit(repository, 'HEAD');
  const { base, head, changed } = await compareWorkingTree(withDownloads(repository, [commit]), commit);
  return { head, committed: base, changed };
}

/** The target that a folder and the command line's refs name. It is `inPart` if only some systems or regions will be checked. */
export async function localTarget(dir: string, base?: string, head?: string, inPart = false): Promise<Target> {
  if (base === undefined && head === undefined) return inPart ? besideCommit(dir) : { head: workingTree(dir) };
  const clone = openRepository(dir);
  const tip = resolveCommit(clone, head ?? 'HEAD');
  const start = base === undefined ? undefined : mergeBase(clone, base, tip);
  const repository = withDownloads(clone, [tip, start ?? tip]);
  if (start === undefined) return { head: await commitSnapshot(repository, tip) };
  const days = daysOf(repository, start, tip);
  if (head === undefined) return { ...(await compareWorkingTree(repository, start)), days: { first: days.first } };
  const target = await compareCommits(repository, start, tip);
  if (!target && !git(repository, 'ls-tree', tip, 'systems.csv')) throw noData();
  return target && { ...target, days };
}
