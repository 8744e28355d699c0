import { commitSnapshot, type Difference, differences, listCommit, rewind, snapshotOf } from './commit.js';
import { git, type Repository } from './git.js';
import { LatitudeSearch } from './search.js';
import { idsToRead, readBlobs, type Snapshot } from './snapshot.js';
import { workingTree } from './working-tree.js';

/** The two sides of a change. */
export interface Comparison {
  base: Snapshot;
  head: Snapshot;
  /** Every path whose content may differ. */
  changed: ReadonlySet<string>;
  /** The base's .wpt files that may hold a point at one of these latitudes; none that does is left out. */
  search(latitudes: readonly number[]): Promise<string[]>;
}

function compare(searcher: LatitudeSearch, base: Snapshot, head: Snapshot, paths: string[]): Comparison {
  const everyFile = () => base.files.paths().filter((path) => path.endsWith('.wpt'));
  return {
    base,
    head,
    changed: new Set([...paths, ...base.linked, ...head.linked]),
    async search(latitudes) {
      if (base.download) idsToRead(base, everyFile());
      // A git without Perl patterns cannot search. Reading every file is slower and gives the same answer.
      return (await searcher.find(latitudes)) ?? everyFile();
    },
  };
}

const MAX_EARLY_FILES = 500;

/** The search takes as long as all the rest, so it starts on the changed files' points before anything is parsed. */
function startEarly(searcher: LatitudeSearch, repository: Repository, changes: readonly Difference[]): void {
  const versions = changes
    .filter(({ path }) => path.endsWith('.wpt'))
    .flatMap(({ path, older, newer }) => [older, newer].flatMap((id) => (id ? [[path, id] as const] : [])));
  if (repository.download || versions.length > MAX_EARLY_FILES) return;
  const texts = readBlobs(repository, versions).map((bytes) => bytes.toString('latin1'));
  void searcher.find(texts.flatMap((text) => text.match(/(?<=lat=)-?\d+\.?\d*/g) ?? []).map(Number));
}

/** Undefined when the two commits hold the same data. */
export function compareCommits(repository: Repository, base: string, head: string): Comparison | undefined {
  const changes = differences(repository, base, head);
  if (!changes.length) return undefined;
  const searcher = new LatitudeSearch(repository, base);
  startEarly(searcher, repository, changes);

  const listing = listCommit(repository, head);
  const before = snapshotOf(repository, rewind(listing, changes));
  return compare(
    searcher,
    before,
    snapshotOf(repository, listing),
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
  return compare(new LatitudeSearch(repository, base), before, after, [...modified, ...added, ...deleted]);
}
