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
import { CannotRun, reasonOf } from '../common/failure.js';
import { listed, quote } from '../common/words.js';
import { asCheckedOut } from './line-ends.js';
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

/** A change with its contents as they are on disk, once it is sure that nothing would be lost by making it. */
function onDisk(dir: string, change: FileChange): FileChange {
  const { from, to = from, isNew } = change;
  for (const path of [from, to]) requireInside(dir, path);
  const [source, destination] = [join(dir, from), join(dir, to)];
  const before = isNew ? change.before : readFileSync(source);
  const after = asCheckedOut(before, change);
  if (!after || (isNew && entryAt(source)))
    throw new CannotRun(`Nothing was changed, because ${quote(from)} was edited during the check. Run it again.`);
  // Where the file system ignores case, the new name of a file can seem to be taken by the file itself.
  const isItself =
    from.toLowerCase() === to.toLowerCase() &&
    entryAt(destination)?.ino === entryAt(source)?.ino &&
    (basename(from) === basename(to) || !readdirSync(dirname(destination)).includes(basename(to)));
  if (from !== to && entryAt(destination) && !isItself)
    throw new CannotRun(`Nothing was changed, because ${quote(to)} exists already and would be overwritten.`);
  return { ...change, before, after };
}

/** Writes the content beside the file first, so that the file changes in one step. */
function replaceFile(file: string, content: Buffer): void {
  const temporary = join(dirname(file), `.routecheck-${randomUUID()}`);
  try {
    writeFileSync(temporary, content, { flag: 'wx' });
    if (entryAt(file)) chmodSync(temporary, statSync(file).mode);
    renameSync(temporary, file);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** One step on disk, and the way to take it back. */
interface Step {
  file: string;
  make(): void;
  undo(): void;
}

function stepsFor(dir: string, { from, to, isNew, before, after }: FileChange): Step[] {
  const source = join(dir, from);
  const restore = () => (isNew ? rmSync(source) : replaceFile(source, before));
  if (to === undefined) return [{ file: from, make: () => rmSync(source), undo: restore }];
  const destination = join(dir, to);
  const steps: Step[] = [{ file: to, make: () => mkdirSync(dirname(destination), { recursive: true }), undo() {} }];
  if (!before.equals(after)) steps.push({ file: from, make: () => replaceFile(source, after), undo: restore });
  if (from !== to)
    steps.push({ file: to, make: () => renameSync(source, destination), undo: () => renameSync(destination, source) });
  return steps;
}

/** Takes the steps back, and tells what that leaves. */
function takeBack(steps: readonly Step[]): string {
  const stuck = steps.toReversed().filter((step) => {
    try {
      step.undo();
      return false;
    } catch {
      return true;
    }
  });
  const files = [...new Set(stuck.map(({ file }) => quote(file)))];
  return files.length ? `${listed(files, files.length)} could not be put back.` : 'Nothing was changed.';
}

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Makes all the changes or none. Ctrl-C is passed over meanwhile, as it would leave them half made. */
export function writeChanges(dir: string, changes: readonly FileChange[]): void {
  const done: Step[] = [];
  const ignore = () => {};
  for (const signal of INTERRUPTS) process.on(signal, ignore);
  try {
    for (const step of changes.flatMap((change) => stepsFor(dir, onDisk(dir, change)))) {
      step.make();
      done.push(step);
    }
  } catch (error) {
    if (error instanceof CannotRun) throw error;
    throw new CannotRun(`The fixes could not be written: ${reasonOf(error)}. ${takeBack(done)}`);
  } finally {
    for (const signal of INTERRUPTS) process.off(signal, ignore);
  }
}
