import { createHash } from 'node:crypto';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { readIndex, writeIndex } from '../scope/index-file.js';
import { PointIndex } from '../scope/point-index.js';

/** Reading fewer files again is quicker than saving the index. */
const WORTH_SAVING = 500;

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** Lends `work` the index that the user's cache folder has for a repository, and keeps what it adds. */
export async function withIndex<T>(dir: string, work: (index: PointIndex) => Promise<T>): Promise<T> {
  const name = createHash('sha256').update(resolve(dir)).digest('hex').slice(0, 16);
  const file = join(cacheFolder(), 'routecheck', `points-${name}.gz`);
  const index = new PointIndex(readIndex(file));
  const result = await work(index);
  try {
    if (index.learnt >= WORTH_SAVING) writeIndex(file, index.toBytes());
  } catch {
    // Without a cache folder the next check is slower, and no different.
  }
  return result;
}
