import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { groupBy } from '../common/collections.js';
import { CannotRun, reasonOf } from '../common/failure.js';
import { checkFileSize } from '../common/limits.js';
import { quote } from '../common/words.js';
import type { FileIndex } from './file-index.js';
import type { Download } from './git.js';
import { catFile, gitBytes, type Repository } from './git.js';

/** Where file contents are kept. Plain data, so that a worker thread can read from it too. */
export interface Store {
  kind: 'disk' | 'git';
  dir: string;
  env?: Repository['env'];
  ask?: Repository['ask'];
  /** The contents that have been loaded or edited, by id. The commits of one repository share them. */
  inMemory: Map<string, Uint8Array>;
}

/** The data files of a working tree or a commit. A path that is not listed here is never opened. */
export interface Snapshot {
  /** Each path with the id of its content: a blob id, or a path on disk. */
  files: FileIndex;
  /** The paths that are reached through a symbolic link. */
  linked: ReadonlySet<string>;
  store: Store;
  download?: Download;
  /** For a working tree: the contents that git would commit, of those files where they differ from the disk's. */
  asCommitted?(onDisk: ReadonlyMap<string, Buffer>): Map<string, Buffer>;
}

/** The id of a content that exists only in memory starts with this. */
export const EDITED = 'edited-';

export const SETTINGS_FILE = '.github/routecheck.yml';

export const isDataPath = (path: string): boolean =>
  /^(?:(?:hwy_data|data|graphs)(?:\/|$)|[^/]+\.(?:csv|wpt)(?:\.txt)?$|nmpfps\.log$)/.test(path) ||
  path === SETTINGS_FILE;

/** A file outside the data that looks as if it were meant for it. Such files are only listed where a change touches them. */
export const isStray = (path: string): boolean => !isDataPath(path) && /^[^.\n][^\n]*\.(csv|wpt)$/.test(path);

export const isNoData = (path: string): boolean => !isDataPath(path) && !isStray(path);

/** One file's difference between a snapshot and its repaired state. */
export interface FileChange {
  from: string;
  /** Absent for a file that is deleted. */
  to?: string;
  /** The snapshot has no such file. */
  isNew?: boolean;
  before: Buffer;
  after: Buffer;
}

/** A file or folder, and the id of its content. */
export type Entry = readonly [path: string, id: string];

/**
 * Gives the content of any of `entries` by its id. git is asked for them all in one go. Bytes from the disk are only
 * valid until the next read.
 */
export const readerOf = (store: Store, entries: () => readonly Entry[]): ((id: string) => Buffer) =>
  readerWith(store, store.kind === 'git' ? fetchBlobs(store, entries()) : undefined);

/** The same, through the git that stays open if there is one. */
export async function awaitReader(store: Store, entries: readonly Entry[]): Promise<(id: string) => Buffer> {
  if (store.kind === 'disk') return readerWith(store, undefined);
  const wanted = lacking(store, entries);
  return readerWith(store, objectsIn(await catFile(store, '--batch', [...wanted.keys()]), wanted));
}

function readerWith(store: Store, blobs: ReadonlyMap<string, Buffer> | undefined): (id: string) => Buffer {
  return (id) => {
    const held = store.inMemory.get(id);
    if (held) return Buffer.from(held.buffer, held.byteOffset, held.length);
    return blobs?.get(id) ?? readFromDisk(store.dir, id);
  };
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

/** The paths of those of the objects that are not in memory, by id. */
const lacking = (store: Store, entries: readonly Entry[]) =>
  new Map(entries.filter(([, id]) => !store.inMemory.has(id)).map(([path, id]) => [id, path]));

function fetchBlobs(store: Store, entries: readonly Entry[]): Map<string, Buffer> {
  const wanted = lacking(store, entries);
  if (!wanted.size) return new Map();
  return objectsIn(gitBytes(store, ['cat-file', '--batch', '--buffer'], `${[...wanted.keys()].join('\n')}\n`), wanted);
}

/** Cuts the output of `git cat-file --batch` into its objects. */
function objectsIn(output: Buffer, wanted: ReadonlyMap<string, string>): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  let at = 0;
  for (const [id, path] of wanted) {
    const start = output.indexOf(10, at) + 1;
    const [, type, size] = output.toString('latin1', at, start - 1).split(' ');
    if (type !== 'blob' && type !== 'tree')
      throw new CannotRun(`git has no content for ${quote(path)}. Fetch the repository again.`);
    if (type === 'blob') checkFileSize(path, Number(size));
    at = start + Number(size) + 1;
    blobs.set(id, output.subarray(start, at - 1));
  }
  return blobs;
}

/** The contents of blobs or trees that the repository has, given as path and id. */
export function readBlobs({ dir, env }: Repository, objects: readonly Entry[]): Buffer[] {
  const blobs = fetchBlobs({ kind: 'git', dir, env, inMemory: new Map() }, objects);
  return objects.map(([, id]) => blobs.get(id) as Buffer);
}

/** Brings those of the files that exist into memory, with one download and one process for each repository. */
export async function load(...requests: [Snapshot, Iterable<string>][]): Promise<void> {
  for (const [store, same] of groupBy(requests, ([snapshot]) => snapshot.store)) {
    const entries = same
      .flatMap(([{ files }, paths]) => [...paths].map((path) => [path, files.get(path)] as const))
      .filter((entry): entry is Entry => entry[1] !== undefined && !store.inMemory.has(entry[1]));
    await same[0]?.[0].download?.(entries.map(([, id]) => id));
    const read = await awaitReader(store, entries);
    const kept = (bytes: Buffer) => (bytes.buffer === scratch.buffer ? Buffer.from(bytes) : bytes);
    const contents = new Map(entries.map(([, id]) => [id, kept(read(id))]));
    const converted = same[0]?.[0].asCommitted?.(contents);
    for (const [id, bytes] of contents) store.inMemory.set(id, converted?.get(id) ?? bytes);
  }
}

/** A file was asked for that has not been loaded. */
export class NotLoaded extends Error {
  constructor(readonly file: string) {
    super(`${quote(file)} was not loaded.`);
  }
}

/** A file's content, from memory alone. Gives nothing if there is no such file. */
export function contentOf({ files, store }: Snapshot, file: string): Buffer | undefined {
  const id = files.get(file);
  if (id === undefined) return undefined;
  const held = store.inMemory.get(id);
  if (!held) throw new NotLoaded(file);
  return held as Buffer;
}
