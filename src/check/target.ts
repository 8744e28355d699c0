import { crashOf } from '../findings/result.js';
import type { Model } from '../model/model.js';
import { type Examination, NOTHING_CHANGED } from '../present/present.js';
import { Memo } from '../read/memo.js';
import type { Options } from '../read/options.js';
import { PointIndex } from '../read/point-index.js';
import { noData } from '../read/side.js';
import { inCodes, testFor } from '../settings/filter.js';
import { commitSnapshot, differences } from '../snapshot/commit.js';
import {
  type Comparison,
  compareWith,
  compareWorkingTree,
  daysOf,
  type State,
  type Target,
} from '../snapshot/comparison.js';
import { withDownloads } from '../snapshot/download.js';
import { git, gitOrNothing, hasGit } from '../snapshot/git.js';
import { mergeBase, openRepository, resolveCommit } from '../snapshot/refs.js';
import { workingTree } from '../snapshot/working-tree.js';
import { withFixesTried } from '../trial/trial.js';
import { audit, auditPart } from './audit.js';
import { examineChange } from './change.js';
import { dormantSystems, withDormant } from './dormant.js';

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
  const target = await compareWith(repository, start, differences(repository, start, tip));
  if (!target && !git(repository, 'ls-tree', tip, 'systems.csv')) throw noData();
  return target && { ...target, days };
}

async function checkAndTry(target: State | Comparison, options: Options): Promise<Examination> {
  const { filter } = options;
  const examination = await (target.base
    ? examineChange(target, options)
    : (filter?.systems ? auditPart : audit)(target, options));
  const isChosen = filter && testFor(filter, examination.model as Model);
  return withFixesTried(
    target,
    { ...examination, filter: filter && inCodes(filter, examination.model as Model), isChosen },
    options,
  );
}

/** Checks a target, and tries the fixes. */
export async function examine(target: Target, given: Options = {}): Promise<Examination> {
  if (!target) return NOTHING_CHANGED;
  const options = { memo: new Memo(), ...given, index: given.index ?? new PointIndex() };
  const live = await checkAndTry(target, options);
  try {
    const dormant = dormantSystems(live, options.filter?.systems);
    if (!dormant.length) return live;
    const switchedOn = { ...options, dormant, filter: { systems: dormant }, lists: undefined };
    const checked = await checkAndTry(target, switchedOn);
    // No rule is decisive there, since the site update does not read those systems.
    const crashes = checked.crashes.filter(({ rule }) => !live.crashes.some((known) => known.rule === rule));
    return {
      ...withDormant(live, checked),
      crashes: [...live.crashes, ...crashes.map((crash) => ({ ...crash, decisive: false }))],
    };
  } catch (error) {
    return { ...live, crashes: [...live.crashes, crashOf('switched-off', error)] };
  }
}
