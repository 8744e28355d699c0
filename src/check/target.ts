import { commitSnapshot, differences } from '../snapshot/commit.js';
import { compareWith, compareWorkingTree, type State, type Target } from '../snapshot/comparison.js';
import { git, gitOrNothing } from '../snapshot/git.js';
import { mergeBase, openRepository, resolveCommit } from '../snapshot/refs.js';
import { workingTree } from '../snapshot/working-tree.js';
import { audit } from './audit.js';
import { auditSystems } from './audit-systems.js';
import { examineChange } from './change.js';
import { noData } from './open.js';
import type { Options } from './options.js';
import { type Examination, NOTHING_CHANGED } from './result.js';

/** A working tree, beside its commit if it has one: the index knows where the points of that lie. */
function besideCommit(dir: string): State {
  if (!gitOrNothing({ dir }, 'ls-tree', 'HEAD', 'systems.csv')) return { head: workingTree(dir) };
  const repository = openRepository(dir);
  const { base, head, changed } = compareWorkingTree(repository, resolveCommit(repository, 'HEAD'));
  return { head, committed: base, changed };
}

/** The target that a folder and the command line's refs name. `inPart` if only some systems will be checked. */
export function localTarget(dir: string, base?: string, head?: string, inPart = false): Target {
  if (base === undefined && head === undefined) return inPart ? besideCommit(dir) : { head: workingTree(dir) };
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
  if (target.base) return examineChange(target, options);
  return options.systems ? auditSystems(target, options) : audit(target.head, options);
}
