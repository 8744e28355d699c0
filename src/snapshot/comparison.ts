import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import {
  allDifferences,
  commitSnapshot,
  type Difference,
  enter,
  isFile,
  listCommit,
  snapshotOf,
  withChanges,
} from './commit.js';
import { gitMeanwhile, gitOrNothing, type Repository } from './git.js';
import { contentOf, isNoData, isStray, type Snapshot } from './snapshot.js';
import { workingTree } from './working-tree.js';

/** The two sides of a change. The base is always a commit. */
export interface Comparison {
  base: Snapshot;
  head: Snapshot;
  /** Every path whose content may differ. */
  changed: ReadonlySet<string>;
  /** The changed files that are no data. They are never read. */
  others?: readonly string[];
  /** The days of its first and last commit, as YYYY-MM-DD. Files on disk have no last one. */
  days?: { first?: string; last?: string };
}

/** One state of the data. `committed` is a commit that differs from it in the `changed` paths at most. */
export interface State {
  head: Snapshot;
  base?: undefined;
  committed?: Snapshot;
  changed?: ReadonlySet<string>;
}

/** What to check: one state of the data, a change to it, or a change that leaves the data alone. */
export type Target = State | Comparison | undefined;

const compare = (base: Snapshot, head: Snapshot, paths: string[], others: readonly string[]): Comparison => ({
  base,
  head,
  others,
  changed: new Set([...paths, ...base.linked, ...head.linked]),
});

/** A commit beside itself with some changes. Undefined if there are none. */
export async function compareWith(
  repository: Repository,
  base: string,
  changes: readonly Difference[],
  others: readonly string[] = [],
): Promise<Comparison | undefined> {
  if (!changes.length) return undefined;
  const listing = await listCommit(repository, base);
  const strays = changes.filter(({ path }) => isStray(path));
  if (strays.length === changes.length && !listing.files.has('systems.csv')) return undefined;
  for (const { path, older } of strays) enter(listing, path, older.mode, older.id);
  const head = await snapshotOf(repository, withChanges(listing, changes));
  return compare(
    await snapshotOf(repository, listing),
    head,
    changes.map(({ path }) => path),
    others,
  );
}

/** Undefined if two commits have the same data. */
export async function compareCommits(
  repository: Repository,
  base: string,
  head: string,
): Promise<Comparison | undefined> {
  const { data, others } = await allDifferences(repository, base, head);
  return compareWith(repository, base, data, others);
}

export async function compareWorkingTree(repository: Repository, base: string): Promise<Comparison> {
  // git looks at every file on disk, which takes as long as listing both sides does.
  const [output, others, [before, after]] = await Promise.all([
    gitMeanwhile(repository, 'diff', '--raw', '--no-abbrev', '-z', '--no-renames', '--relative', base, '--'),
    gitMeanwhile(repository, 'ls-files', '-z', '--others', '--exclude-standard', '--', '.', ':!hwy_data', ':!data'),
    commitSnapshot(repository, base).then((commit) => [commit, workingTree(repository.dir)] as const),
  ]);
  const differing = [...output.matchAll(/:(\d+) \d+ (\w+) [^\0]*\0([^\0]*)\0/g)].map(
    ([, mode = '', id = '', path = '']) => ({ mode, id, path }),
  );
  const untracked = others.split('\0').filter(Boolean);
  for (const { path, mode, id } of differing) if (isStray(path) && isFile(mode)) before.files.set(path, id);
  for (const path of [...differing.map((entry) => entry.path), ...untracked].filter(isStray))
    if (lstatSync(join(repository.dir, path), { throwIfNoEntry: false })?.isFile()) after.files.set(path, path);
  const modified = differing.map(({ path }) => path).filter((path) => before.files.has(path));
  const changed = [...modified, ...after.files.pathsNotIn(before.files), ...before.files.pathsNotIn(after.files)];
  return compare(before, after, changed, [...differing.map(({ path }) => path), ...untracked].filter(isNoData));
}

/** Those of the changed files that differ in their line ends alone. Both versions have to be loaded. */
export function withNewLineEnds({ base, head, changed }: Comparison): Set<string> {
  const differsSo = (file: string) => {
    const [before, after] = [base, head].map((side) => contentOf(side, file)?.toString('latin1'));
    if (before === undefined || after === undefined || before === after) return false;
    return before.replaceAll('\r\n', '\n') === after.replaceAll('\r\n', '\n');
  };
  return new Set([...changed].filter(differsSo));
}

/** The days of the commits that lead from `base` to `head`. */
export function daysOf(repository: Repository, base: string, head: string): NonNullable<Comparison['days']> {
  const log = gitOrNothing(repository, 'log', '--no-show-signature', '--format=%cs', head, `^${base}`, '--');
  const days = log ? log.split('\n').sort() : [];
  return { first: days[0], last: days.at(-1) };
}
