import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { CannotRun, reasonOf } from '../failure.js';
import { checkFileSize } from '../limits.js';
import { quote } from '../words.js';
import type { FileIndex } from './file-index.js';
import { gitBytes, type Repository } from './git.js';

/** Where file contents are kept. Plain data, so that a worker thread can read from it too. */
export interface Store {
  kind: 'disk' | 'git';
  dir: string;
  /** Contents that exist only in memory, by id. */
  edited?: Map<string, Uint8Array>;
}

/** The data files of a working tree or a commit. A path that is not listed here is never opened. */
export interface Snapshot {
  /** Each path with the id of its content: a blob id, or a path on disk. */
  files: FileIndex;
  /** The paths that are reached through a symbolic link. */
  linked: ReadonlySet<string>;
  store: Store;
  download?: Repository['download'];
}

export const SETTINGS_FILE = '.github/routecheck.yml';

export const isDataPath = (path: string): boolean =>
  /^(?:(?:hwy_data|data|graphs)(?:\/|$)|[^/]+\.csv$)/.test(path) || path === SETTINGS_FILE;

type Visitor = (index: number, bytes: Buffer) => void;

/** Reads many files in one go. The bytes are only valid during the visit. */
export function visitContents(store: Store, paths: readonly string[], ids: readonly string[], visit: Visitor): void {
  if (store.kind === 'git') {
    visitBlobs(store, paths, ids, visit);
    return;
  }
  ids.forEach((id, index) => {
    const edited = store.edited?.get(id);
    visit(index, edited ? Buffer.from(edited) : readFromDisk(store.dir, id));
  });
}

const scratch = Buffer.allocUnsafeSlow(256 * 1024);

function readFromDisk(dir: string, path: string): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(`${dir}/${path}`, 'r');
    const length = readSync(descriptor, scratch, 0, scratch.length, 0);
    if (length < scratch.length) return scratch.subarray(0, length);
    checkFileSize(path, fstatSync(descriptor).size);
    return readFileSync(descriptor);
  } catch (error) {
    throw error instanceof CannotRun ? error : new CannotRun(`${quote(path)} could not be read: ${reasonOf(error)}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function visitBlobs(store: Store, paths: readonly string[], ids: readonly string[], visit: Visitor): void {
  if (!ids.length) return;
  const output = gitBytes(store, ['cat-file', '--batch', '--buffer'], `${ids.join('\n')}\n`);
  let at = 0;
  paths.forEach((path, index) => {
    const start = output.indexOf(10, at) + 1;
    const [, type, size] = output.toString('latin1', at, start - 1).split(' ');
    if (type !== 'blob') throw new CannotRun(`git has no content for ${quote(path)}. Fetch the repository again.`);
    checkFileSize(path, Number(size));
    at = start + Number(size) + 1;
    visit(index, output.subarray(start, at - 1));
  });
}

/** The contents of blobs given as path and id. */
export function readBlobs(repository: Repository, blobs: readonly (readonly [string, string])[]): Buffer[] {
  const [paths, ids] = [blobs.map(([path]) => path), blobs.map(([, id]) => id)];
  const contents: Buffer[] = [];
  repository.download?.(ids);
  visitBlobs({ kind: 'git', dir: repository.dir }, paths, ids, (_, bytes) => contents.push(bytes));
  return contents;
}

/** The ids of listed paths, with their content made available. */
export function idsToRead(snapshot: Snapshot, paths: readonly string[]): string[] {
  const ids = paths.map((path) => snapshot.files.get(path) as string);
  snapshot.download?.(ids);
  return ids;
}

/** The content of each of `paths` that exists. */
export function readFiles(snapshot: Snapshot, paths: Iterable<string>): Map<string, Buffer> {
  const present = [...new Set(paths)].filter((path) => snapshot.files.has(path));
  const contents = new Map<string, Buffer>();
  visitContents(snapshot.store, present, idsToRead(snapshot, present), (index, bytes) =>
    contents.set(present[index] as string, bytes.buffer === scratch.buffer ? Buffer.from(bytes) : bytes),
  );
  return contents;
}
