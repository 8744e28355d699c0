import { checkFileCount } from '../limits.js';
import { git, type Repository } from './git.js';
import { followLinks } from './links.js';
import { isDataPath, readFiles, type Snapshot } from './snapshot.js';

const LINK = '120000';
const isFile = (mode: string) => mode.startsWith('100');

/** Blob ids by path. Submodules are in neither map. */
export interface Listing {
  files: Map<string, string>;
  links: Map<string, string>;
}

export interface Difference {
  path: string;
  /** The mode and blob id that the path has in the older commit. */
  mode: string;
  id: string;
}

function enter(listing: Listing, path: string, mode: string, id: string): void {
  if (isFile(mode)) listing.files.set(path, id);
  else if (mode === LINK) listing.links.set(path, id);
}

export function listCommit(repository: Repository, commit: string): Listing {
  const listing: Listing = { files: new Map(), links: new Map() };
  const output = git(repository, 'ls-tree', '-r', '-z', commit);
  for (let at = 0, end = output.indexOf('\0'); end >= 0; at = end + 1, end = output.indexOf('\0', at)) {
    const tab = output.indexOf('\t', at);
    const path = output.slice(tab + 1, end);
    if (isDataPath(path)) enter(listing, path, output.slice(at, at + 6), output.slice(at + '100644 blob '.length, tab));
  }
  checkFileCount(listing.files.size);
  return listing;
}

/** The data paths that differ between two commits. */
export function differences(repository: Repository, older: string, newer: string): Difference[] {
  const output = git(repository, 'diff-tree', '-r', '-z', '--no-renames', '--relative', older, newer);
  return [...output.matchAll(/:(\d+) \d+ (\w+) [^\0]*\0([^\0]*)\0/g)]
    .map(([, mode = '', id = '', path = '']) => ({ path, mode, id }))
    .filter(({ path }) => isDataPath(path));
}

/** The older commit's listing, without asking git for all of it again. */
export function rewind(listing: Listing, changes: readonly Difference[]): Listing {
  const older = { files: new Map(listing.files), links: new Map(listing.links) };
  for (const { path, mode, id } of changes) {
    older.files.delete(path);
    older.links.delete(path);
    enter(older, path, mode, id);
  }
  return older;
}

export function snapshotOf(repository: Repository, { files, links }: Listing): Snapshot {
  const snapshot = { store: { kind: 'git', dir: repository.dir }, download: repository.download } as const;
  const inner = [...links.keys()].filter((path) => path !== 'data');
  const targets = readFiles({ ...snapshot, files: links, linked: new Set() }, inner);
  const linked = followLinks(files, new Map([...targets].map(([path, target]) => [path, target.toString()])));
  return { ...snapshot, files, linked };
}

export const commitSnapshot = (repository: Repository, commit: string): Snapshot =>
  snapshotOf(repository, listCommit(repository, commit));
