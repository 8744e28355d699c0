import { randomUUID } from 'node:crypto';
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CannotRun, reasonOf } from '../failure.js';
import { quote } from '../words.js';
import type { FileChange } from './snapshot.js';

const entryAt = (path: string) => lstatSync(path, { throwIfNoEntry: false });

function requireInside(dir: string, path: string): void {
  let current = dir;
  for (const part of path.split('/')) {
    current = join(current, part);
    if (/^\.{0,2}$|^\.git$|\\/i.test(part) || entryAt(current)?.isSymbolicLink())
      throw new CannotRun(`Nothing was changed, because ${quote(path)} leads through a link or out of the folder.`);
  }
}

function requireUnchanged(dir: string, { from, to = from, isNew, before }: FileChange): void {
  const [source, destination] = [join(dir, from), join(dir, to)];
  if (isNew ? entryAt(source) : !readFileSync(source).equals(before))
    throw new CannotRun(`Nothing was changed, because ${quote(from)} was edited during the check. Run it again.`);
  // Where the file system ignores case, the new name of a file can seem to be taken by the file itself.
  const isItself =
    from.toLowerCase() === to.toLowerCase() &&
    entryAt(destination)?.ino === entryAt(source)?.ino &&
    (basename(from) === basename(to) || !readdirSync(dirname(destination)).includes(basename(to)));
  if (from !== to && entryAt(destination) && !isItself)
    throw new CannotRun(`Nothing was changed, because ${quote(to)} exists already and would be overwritten.`);
}

/** Checks every path and writes every new content beside its file first, so that each file then changes in one rename. */
export function writeChanges(dir: string, changes: readonly FileChange[]): void {
  const staged = new Map<string, string>();
  try {
    for (const change of changes) {
      requireInside(dir, change.from);
      requireInside(dir, change.to ?? change.from);
      requireUnchanged(dir, change);
    }
    for (const { from, to, isNew, before, after } of changes) {
      if (to === undefined) continue;
      mkdirSync(dirname(join(dir, to)), { recursive: true });
      if (before.equals(after)) continue;
      const [file, temporary] = [join(dir, from), join(dir, dirname(from), `.routecheck-${randomUUID()}`)];
      staged.set(temporary, file);
      writeFileSync(temporary, after, { flag: 'wx' });
      if (!isNew) chmodSync(temporary, statSync(file).mode);
    }
    for (const [temporary, file] of staged) renameSync(temporary, file);
    for (const { from, to } of changes) {
      if (to === undefined) rmSync(join(dir, from));
      else if (from !== to) renameSync(join(dir, from), join(dir, to));
    }
  } catch (error) {
    throw error instanceof CannotRun ? error : new CannotRun(`The fixes could not be written: ${reasonOf(error)}`);
  } finally {
    for (const temporary of staged.keys()) rmSync(temporary, { force: true });
  }
}
