import { createHash } from 'node:crypto';
import { existsSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { DAY } from '../common/days.js';
import { readIndex, writeIndex } from '../read/index-file.js';
import { PointIndex } from '../read/point-index.js';

/** Reading fewer files again is quicker than saving the index. */
const WORTH_SAVING = 500;

/** An index that has not been used for so long belongs to a clone that is gone. */
const UNUSED_DAYS = 60;

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** Marks one index as used, and drops those beside it that have long gone unused. */
function tidyUp(used: string): void {
  const [folder, now] = [dirname(used), new Date()];
  if (existsSync(used)) utimesSync(used, now, now);
  for (const file of readdirSync(folder)
    .filter((name) => name.startsWith('points-'))
    .map((name) => join(folder, name)))
    if (now.getTime() - statSync(file).mtimeMs > UNUSED_DAYS * DAY) rmSync(file);
}

/** Lends `work` the index that the user's cache folder has for a repository, and keeps what it adds. */
export async function withIndex<T>(dir: string, work: (index: PointIndex) => Promise<T>): Promise<T> {
  const name = createHash('sha256').update(resolve(dir)).digest('hex').slice(0, 16);
  const file = join(cacheFolder(), 'routecheck', `points-${name}.gz`);
  const index = new PointIndex(readIndex(file));
  const result = await work(index);
  try {
    if (index.learnt >= WORTH_SAVING) writeIndex(file, index.toBytes());
    tidyUp(file);
  } catch {
    // Without a cache folder the next check is slower, and no different.
  }
  return result;
}
