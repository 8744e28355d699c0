import { append } from '../collections.js';
import { checkFileCount } from '../limits.js';
import { FileIndex } from './file-index.js';
import { git, type Repository } from './git.js';
import { followLinks } from './links.js';
import { isDataPath, readBlobs, type Snapshot } from './snapshot.js';

const LINK = '120000';
const isFile = (mode: string) => mode.startsWith('100');

/** Blob ids by path. Submodules are in neither. */
export interface Listing {
  files: FileIndex;
  links: Map<string, string>;
}

export interface Difference {
  path: string;
  /** The mode that the path has in the older commit. */
  mode: string;
  /** Its blob ids in both commits, where it is a file. */
  older?: string;
  newer?: string;
  id: string;
}

const ENTRY = /(\d+) \w+ (\w+)\t([^\0]*\/)?([^\0/]*)\0/g;
/** A run of entries in one folder. */
const RUN = /[^\t]*\t((?:[^\0/]*\/)*)[^\0/]*\0(?:[^\t]*\t\1[^\0/]*\0){0,1000}/y;

export function listCommit(repository: Repository, commit: string): Listing {
  const output = git(repository, 'ls-tree', '-r', '-z', commit);
  const runs = new Map<string, string[]>();
  const listing: Listing = { files: new FileIndex(), links: new Map() };
  const pattern = new RegExp(RUN);
  for (let run = pattern.exec(output); run; run = pattern.exec(output)) append(runs, run[1] as string, run[0]);

  let count = 0;
  for (let at = output.indexOf('\0'); at >= 0; at = output.indexOf('\0', at + 1)) count++;
  checkFileCount(count);
  for (const [prefix, texts] of runs) {
    const entries = () =>
      [...texts.join('').matchAll(ENTRY)].map(([, mode = '', id = '', , name = '']) => ({ mode, id, name }));
    if (isDataPath(prefix) && texts.every((text) => text.startsWith('100') && !/\x001[26]0000 /.test(text))) {
      listing.files.addFolder(prefix.slice(0, -1), () => new Map(entries().map(({ name, id }) => [name, id])));
      continue;
    }
    for (const { mode, id, name } of entries()) if (isDataPath(prefix + name)) enter(listing, prefix + name, mode, id);
  }
  return listing;
}

function enter({ files, links }: Listing, path: string, mode: string, id: string): void {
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
      mode,
      id,
      older: isFile(mode) ? id : undefined,
      newer: isFile(newMode) ? newId : undefined,
    }))
    .filter(({ path }) => isDataPath(path));
}

/** The older commit's listing, without asking git for all of it again. */
export function rewind(listing: Listing, changes: readonly Difference[]): Listing {
  const older = { files: listing.files.copy(), links: new Map(listing.links) };
  for (const { path, mode, id } of changes) enter(older, path, mode, id);
  return older;
}

export function snapshotOf(repository: Repository, { files, links }: Listing): Snapshot {
  const inner = [...links].filter(([path]) => path !== 'data');
  const targets = readBlobs(repository, inner);
  const linked = followLinks(files, new Map(inner.map(([path], at) => [path, String(targets[at])])));
  return { files, linked, store: { kind: 'git', dir: repository.dir }, download: repository.download };
}

export const commitSnapshot = (repository: Repository, commit: string): Snapshot =>
  snapshotOf(repository, listCommit(repository, commit));
