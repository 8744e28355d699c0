import { memoized } from '../common/collections.js';
import { checkFileCount, LIMITS } from '../common/limits.js';
import { FileIndex } from './file-index.js';
import { git, type Repository } from './git.js';
import { followLinks } from './links.js';
import { awaitReader, type Entry, isDataPath, isNoData, readBlobs, type Snapshot, type Store } from './snapshot.js';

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
export function entriesOf(tree: Buffer, idBytes: number) {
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

export const FOLDER = '40000';

/** For a tree that holds only plain files, a way to list them when they are first needed. Most are never looked into. */
const plainFilesIn = memoized((tree: Buffer) => {
  if (!tree.includes('100644 ') || tree.includes(`${LINK} `) || tree.includes(`${FOLDER} `)) return undefined;
  let files: Map<string, string> | undefined;
  return (idBytes: number) =>
    (files ??= new Map(entriesOf(tree, idBytes).flatMap(({ mode, name, id }) => (isFile(mode) ? [[name, id]] : []))));
});

/** Reads the tree objects, one level at a time. Those that an earlier commit had are still in memory. */
export async function listCommit(repository: Repository, commit: string): Promise<CommitFiles> {
  const [store, idBytes] = [storeOf(repository), commit.length / 2];
  const listing: CommitFiles = { files: new FileIndex(), links: new Map() };
  const all: Buffer[] = [];
  let level: Entry[] = [['', `${commit}:${repository.prefix ?? ''}`]];
  while (level.length) {
    const [read, below] = [await awaitReader(store, level), [] as Entry[]];
    for (const [folder, treeId] of level) {
      if (!store.inMemory.has(treeId)) store.inMemory.set(treeId, read(treeId));
      const tree = store.inMemory.get(treeId) as Buffer;
      const files = isDataPath(`${folder}/`) ? plainFilesIn(tree) : undefined;
      all.push(tree);
      if (files) listing.files.addFolder(folder, () => files(idBytes), { tree: treeId });
      for (const { mode, name, id } of files ? [] : entriesOf(tree, idBytes)) {
        const path = folder ? `${folder}/${name}` : name;
        if (mode === FOLDER && (isDataPath(`${path}/`) || path === '.github')) below.push([path, id]);
        else if (isDataPath(path) && (isFile(mode) || mode === LINK)) enter(listing, path, mode, id);
      }
    }
    if (all.reduce((sum, tree) => sum + tree.length, 0) > LIMITS.files * idBytes)
      checkFileCount(all.reduce((sum, tree) => sum + entriesOf(tree, idBytes).length, 0));
    level = below;
  }
  return listing;
}

export function enter({ files, links }: CommitFiles, path: string, mode: string, id: string): void {
  files.set(path, isFile(mode) ? id : undefined);
  if (mode === LINK) links.set(path, id);
  else links.delete(path);
}

/** How two commits differ: in the data, and in which `others`. */
export async function allDifferences(
  repository: Repository,
  older: string,
  newer: string,
): Promise<{ data: Difference[]; others: string[] }> {
  const command = ['diff-tree', '-r', '-z', '--no-renames', '--relative', '--no-commit-id'];
  // On its standard input, git takes the second commit for the parent of the first.
  const answer = await repository.ask?.([...command, '--stdin'], [`${newer} ${older}`]);
  const output = answer?.toString() ?? git(repository, ...command, older, newer);
  const all = [...output.matchAll(/:(\d+) (\d+) (\w+) (\w+) [^\0]*\0([^\0]*)\0/g)].map(
    ([, mode = '', newMode = '', id = '', newId = '', path = '']) => ({
      path,
      older: { mode, id },
      newer: { mode: newMode, id: newId },
    }),
  );
  return { data: all.filter(({ path }) => !isNoData(path)), others: all.map(({ path }) => path).filter(isNoData) };
}

/** The data paths that differ between two commits. */
export const differences = async (repository: Repository, older: string, newer: string): Promise<Difference[]> =>
  (await allDifferences(repository, older, newer)).data;

/** The listing after some changes, without asking git for all of it again. */
export function withChanges(listing: CommitFiles, changes: readonly Difference[]): CommitFiles {
  const changed = { files: listing.files.copy(), links: new Map(listing.links) };
  for (const { path, newer } of changes) enter(changed, path, newer.mode, newer.id);
  return changed;
}

export const storeOf = memoized(
  ({ dir, env, ask, inMemory = new Map() }: Repository): Store => ({
    kind: 'git',
    dir,
    env,
    ask,
    inMemory,
  }),
);

export async function snapshotOf(repository: Repository, { files, links }: CommitFiles): Promise<Snapshot> {
  const inner = [...links].filter(([path]) => path !== 'data');
  await repository.download?.(inner.map(([, id]) => id));
  const targets = readBlobs(repository, inner);
  const linked = followLinks(files, new Map(inner.map(([path], at) => [path, String(targets[at])])));
  return { files, linked, store: storeOf(repository), download: repository.download };
}

export const commitSnapshot = async (repository: Repository, commit: string): Promise<Snapshot> =>
  snapshotOf(repository, await listCommit(repository, commit));
