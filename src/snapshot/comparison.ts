import { commitSnapshot, type Difference, listCommit, snapshotOf, withChanges } from './commit.js';
import { git, type Repository } from './git.js';
import type { Snapshot } from './snapshot.js';
import { workingTree } from './working-tree.js';

/** The two sides of a change. The base is always a commit. */
export interface Comparison {
  base: Snapshot;
  head: Snapshot;
  /** Every path whose content may differ. */
  changed: ReadonlySet<string>;
}

/** What to check: one state of the data, a change to it, or a change that leaves the data alone. */
export type Target = { head: Snapshot; base?: undefined } | Comparison | undefined;

const compare = (base: Snapshot, head: Snapshot, paths: string[]): Comparison => ({
  base,
  head,
  changed: new Set([...paths, ...base.linked, ...head.linked]),
});

/** A commit beside itself with some changes. Undefined if there are none. */
export function compareWith(
  repository: Repository,
  base: string,
  changes: readonly Difference[],
): Comparison | undefined {
  if (!changes.length) return undefined;
  const listing = listCommit(repository, base);
  const head = snapshotOf(repository, withChanges(listing, changes));
  return compare(
    snapshotOf(repository, listing),
    head,
    changes.map(({ path }) => path),
  );
}

export function compareWorkingTree(repository: Repository, base: string): Comparison {
  const [before, after] = [commitSnapshot(repository, base), workingTree(repository.dir)];
  const modified = git(repository, 'diff', '--name-only', '-z', '--no-renames', '--relative', base, '--')
    .split('\0')
    .filter((path) => before.files.has(path));
  const added = after.files.paths().filter((path) => !before.files.has(path));
  const deleted = before.files.paths().filter((path) => !after.files.has(path));
  return compare(before, after, [...modified, ...added, ...deleted]);
}
