import { commitSnapshot, differences } from '../snapshot/commit.js';
import { type Comparison, compareWith, compareWorkingTree } from '../snapshot/comparison.js';
import type { Repository } from '../snapshot/git.js';
import { git } from '../snapshot/git.js';
import { mergeBase, openRepository, resolveCommit } from '../snapshot/refs.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { requireFolder, workingTree } from '../snapshot/working-tree.js';
import { audit } from './audit.js';
import { examineChange } from './change.js';
import type { Options } from './options.js';
import { type Examination, NOTHING_CHANGED } from './result.js';
import { noData } from './side.js';

/** What to check: one state of the data, a change to it, or a change that leaves the data alone. */
export type Target = { head: Snapshot; base?: undefined } | Comparison | undefined;

export const commitTarget = (repository: Repository, head: string, base?: string): Target =>
  base === undefined
    ? { head: commitSnapshot(repository, head) }
    : compareWith(repository, base, differences(repository, base, head));

/** The target that a folder and the command line's refs name. */
export function localTarget(dir: string, base?: string, head?: string): Target {
  requireFolder(dir);
  if (base === undefined && head === undefined) return { head: workingTree(dir) };
  const repository = openRepository(dir);
  const tip = resolveCommit(repository, head ?? 'HEAD');
  const start = base === undefined ? undefined : mergeBase(repository, base, tip);
  if (head === undefined) return compareWorkingTree(repository, start as string);
  const target = commitTarget(repository, tip, start);
  if (!target && !git(repository, 'ls-tree', tip, 'systems.csv')) throw noData();
  return target;
}

export async function examine(target: Target, options: Options = {}): Promise<Examination> {
  if (!target) return NOTHING_CHANGED;
  return target.base ? examineChange(target, options) : audit(target.head, options);
}
