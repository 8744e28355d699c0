import { memoized } from '../collections.js';
import { checkFileCount, LIMITS } from '../limits.js';
import { FileIndex } from './file-index.js';
import { git, type Repository } from './git.js';
import { followLinks } from './links.js';
import type { Store } from './snapshot.js';
import { isDataPath, isStray, readBlobs, type Snapshot } from './snapshot.js';

const LINK = '120000';
export const isFile = (mode: string) => mode.startsWith('100');

/** Blob ids by path. Submodules are in neither. */
export interface CommitFiles {
  files: FileIndex;
  links: Map<string, string>;
}

/** What a path holds. A path that does not exist has the mode 000000. */
export interface TreeEntry {
  mode: string;
  id: string;
}

export interface Difference {
  path: string;
  older: TreeEntry;
  newer: TreeEntry;
}

/** The entries of a tree object: a mode, a space, a name, NUL and a binary id each. */
function entriesOf(tree: Buffer, idBytes: number) {
  const entries: { mode: string; name: string; id: string }[] = [];
  for (let at = 0; at < tree.length; ) {
    const space = tree.indexOf(32, at);
    const end = tree.indexOf(0, space);
    const id = tree.toString('hex', end + 1, end + 1 + idBytes);
    entries.push({ mode: tree.toString('latin1', at, space), name: tree.toString('utf8', space + 1, end), id });
    at = end + 1 + idBytes;
  }
  return entries;
}

/** Reads the tree objects and leaves most of them unparsed, which is several times quicker than a full listing. */
export function listCommit(repository: Repository, commit: string): CommitFiles {
  const below = [...git(repository, 'ls-tree', '-r', '-d', '-z', commit).matchAll(/040000 tree (\w+)\t([^\0]*)\0/g)]
    .map(([, id = '', folder = '']) => [folder, id] as const)
    .filter(([folder]) => isDataPath(`${folder}/`) || folder === '.github');
  const folders = [['', `${commit}:${repository.prefix ?? ''}`] as const, ...below];
  const trees = readBlobs(repository, folders);
  const idBytes = commit.length / 2;
  const bytes = trees.reduce((sum, tree) => sum + tree.length, 0);
  if (bytes > LIMITS.files * idBytes)
    checkFileCount(trees.reduce((sum, tree) => sum + entriesOf(tree, idBytes).length, 0));

  const listing: CommitFiles = { files: new FileIndex(), links: new Map() };
  folders.forEach(([folder, treeId], at) => {
    const tree = trees[at] as Buffer;
    if (isDataPath(`${folder}/`) && tree.includes('100644 ') && !tree.includes(`${LINK} `)) {
      const files = () => entriesOf(tree, idBytes).filter(({ mode }) => isFile(mode));
      listing.files.addFolder(folder, () => new Map(files().map(({ name, id }) => [name, id])), { tree: treeId });
      return;
    }
    for (const { mode, name, id } of entriesOf(tree, idBytes)) {
      const path = folder ? `${folder}/${name}` : name;
      if (isDataPath(path) && (isFile(mode) || mode === LINK)) enter(listing, path, mode, id);
    }
  });
  return listing;
}

export function enter({ files, links }: CommitFiles, path: string, mode: string, id: string): void {
  files.set(path, isFile(mode) ? id : undefined);
  if (mode === LINK) links.set(path, id);
  else links.delete(path);
}

/** The data paths that differ between two commits. */
export function differences(repository: Repository, older: string, newer: string): Difference[] {
  const output = git(repository, 'diff-tree', '-r', '-z', '--no-renames', '--relative', older, newer);
  return [...output.matchAll(/:(\d+) (\d+) (\w+) (\w+) [^\0]*\0([^\0]*)\0/g)]
    .map(([, mode = '', newMode = '', id = '', newId = '', path = '']) => ({
      path,
      older: { mode, id },
      newer: { mode: newMode, id: newId },
    }))
    .filter(({ path }) => isDataPath(path) || isStray(path));
}

/** The listing after some changes, without asking git for all of it again. */
export function withChanges(listing: CommitFiles, changes: readonly Difference[]): CommitFiles {
  const changed = { files: listing.files.copy(), links: new Map(listing.links) };
  for (const { path, newer } of changes) enter(changed, path, newer.mode, newer.id);
  return changed;
}

const storeOf = memoized(({ dir, env }: Repository): Store => ({ kind: 'git', dir, env, inMemory: new Map() }));

export async function snapshotOf(repository: Repository, { files, links }: CommitFiles): Promise<Snapshot> {
  const inner = [...links].filter(([path]) => path !== 'data');
  await repository.download?.(inner.map(([, id]) => id));
  const targets = readBlobs(repository, inner);
  const linked = followLinks(files, new Map(inner.map(([path], at) => [path, String(targets[at])])));
  return { files, linked, store: storeOf(repository), download: repository.download };
}

export const commitSnapshot = async (repository: Repository, commit: string): Promise<Snapshot> =>
  snapshotOf(repository, listCommit(repository, commit));
