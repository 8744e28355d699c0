import { commitSnapshot, differences, listCommit, rewind, snapshotOf } from './commit.js';
import { git, type Repository } from './git.js';
import { findLatitudes } from './search.js';
import type { Snapshot } from './snapshot.js';
import { workingTree } from './working-tree.js';

/** The two sides of a change. */
export interface Comparison {
  base: Snapshot;
  head: Snapshot;
  /** Every path whose content may differ. */
  changed: ReadonlySet<string>;
  /** The base's .wpt files that may hold a point at one of these latitudes; none that does is left out. */
  search(latitudes: Iterable<number>): Promise<string[]>;
}

function compare(repository: Repository, commit: string, base: Snapshot, head: Snapshot, paths: string[]): Comparison {
  return {
    base,
    head,
    changed: new Set([...paths, ...base.linked, ...head.linked]),
    search: (latitudes) => findLatitudes(repository, commit, base, latitudes),
  };
}

/** Undefined when the two commits hold the same data. */
export function compareCommits(repository: Repository, base: string, head: string): Comparison | undefined {
  const changes = differences(repository, base, head);
  if (!changes.length) return undefined;
  const listing = listCommit(repository, head);
  const before = snapshotOf(repository, rewind(listing, changes));
  const paths = changes.map(({ path }) => path);
  return compare(repository, base, before, snapshotOf(repository, listing), paths);
}

export function compareWorkingTree(repository: Repository, base: string): Comparison {
  const [before, after] = [commitSnapshot(repository, base), workingTree(repository.dir)];
  const paths = git(repository, 'diff', '--name-only', '-z', '--no-renames', '--relative', base, '--')
    .split('\0')
    .filter((path) => before.files.has(path));
  for (const path of after.files.keys()) if (!before.files.has(path)) paths.push(path);
  for (const path of before.files.keys()) if (!after.files.has(path)) paths.push(path);
  return compare(repository, base, before, after, paths);
}
