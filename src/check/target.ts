import { commitSnapshot, differences } from '../snapshot/commit.js';
import { compareWith, compareWorkingTree, type Target } from '../snapshot/comparison.js';
import { git } from '../snapshot/git.js';
import { mergeBase, openRepository, resolveCommit } from '../snapshot/refs.js';
import { requireFolder, workingTree } from '../snapshot/working-tree.js';
import { audit } from './audit.js';
import { examineChange } from './change.js';
import { noData } from './open.js';
import type { Options } from './options.js';
import { type Examination, NOTHING_CHANGED } from './result.js';

/** The target that a folder and the command line's refs name. */
export function localTarget(dir: string, base?: string, head?: string): Target {
  requireFolder(dir);
  if (base === undefined && head === undefined) return { head: workingTree(dir) };
  const repository = openRepository(dir);
  const tip = resolveCommit(repository, head ?? 'HEAD');
  const start = base === undefined ? undefined : mergeBase(repository, base, tip);
  if (head === undefined) return compareWorkingTree(repository, start as string);
  if (start === undefined) return { head: commitSnapshot(repository, tip) };
  const target = compareWith(repository, start, differences(repository, start, tip));
  if (!target && !git(repository, 'ls-tree', tip, 'systems.csv')) throw noData();
  return target;
}

export async function examine(target: Target, options: Options = {}): Promise<Examination> {
  if (!target) return NOTHING_CHANGED;
  return target.base ? examineChange(target, options) : audit(target.head, options);
}
