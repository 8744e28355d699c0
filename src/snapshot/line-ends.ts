/* Git may check a file out with Windows line ends and commit it without them. This tells which files that applies to. */

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { once } from '../common/collections.js';
import { git, gitBytes, gitOrNothing, hasGit } from './git.js';
import { type Entry, type FileChange, readBlobs, type Snapshot } from './snapshot.js';

const withoutCarriageReturns = (bytes: Buffer): Buffer =>
  Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');

const withCarriageReturns = (bytes: Buffer): Buffer =>
  Buffer.from(bytes.toString('latin1').replace(/(?<!\r)\n/g, '\r\n'), 'latin1');

/** With `text=auto`, git takes a file with a NUL or a lone carriage return for binary, and leaves it alone. */
const looksLikeText = (bytes: Buffer) => !/\0|\r(?!\n)/.test(bytes.toString('latin1'));

/** Whether git converts a file always, only if it is text that was committed without CRLF, or never. */
type Conversion = 'always' | 'auto' | 'never';

/** Whether git converts the files that have no attribute. Undefined for a folder that is in no clone. */
function convertsByDefault(dir: string): boolean | undefined {
  if (gitOrNothing({ dir }, 'rev-parse', '--is-inside-work-tree') !== 'true') return undefined;
  return /^(true|input|yes|on|1)$/i.test(gitOrNothing({ dir }, 'config', 'core.autocrlf') ?? '');
}

function conversionsByGit(dir: string, paths: readonly string[], byDefault: boolean): Conversion[] {
  const answer = gitBytes({ dir }, ['check-attr', '-z', '--stdin', 'text', 'eol'], `${paths.join('\0')}\0`);
  return [...answer.toString().matchAll(/\0text\0([^\0]*)\0[^\0]*\0eol\0([^\0]*)\0/g)].map(([, text, eol]) => {
    if (text === 'unset') return 'never';
    if (text === 'auto') return 'auto';
    if (text === 'set' || eol === 'lf' || eol === 'crlf') return 'always';
    return byDefault ? 'auto' : 'never';
  });
}

/** Those of the files that git's index has with CRLF. With `text=auto` they keep it. */
function stagedWithCrlf(dir: string, paths: readonly string[]): Set<string> {
  const staged = new Map(
    [...git({ dir }, 'ls-files', '--stage', '-z').matchAll(/100\d+ (\w+) \d\t([^\0]*)\0/g)].map(([, id, path]) => [
      path,
      id,
    ]),
  );
  const entries = paths.flatMap((path): Entry[] => (staged.has(path) ? [[path, staged.get(path) as string]] : []));
  const blobs = readBlobs({ dir }, entries);
  return new Set(entries.flatMap(([path], at) => (blobs[at]?.includes('\r\n') ? path : [])));
}

/** GitHub Desktop puts no git on the PATH. Its clones convert text by default on Windows, and elsewhere if the data says so. */
function convertsWithoutGit(dir: string): boolean {
  if (!existsSync(join(dir, '.git'))) return false;
  const file = join(dir, '.gitattributes');
  const rule = /^\*[ \t].*?(-?text)\b/m.exec(existsSync(file) ? readFileSync(file, 'latin1') : '')?.[1];
  return rule ? rule === 'text' : process.platform === 'win32';
}

function convertedFiles(
  dir: string,
  files: ReadonlyMap<string, Buffer>,
  byDefault: () => boolean | undefined,
): string[] {
  const paths = [...files.keys()];
  const isText = (path: string) => looksLikeText(files.get(path) as Buffer);
  if (!hasGit()) return convertsWithoutGit(dir) ? paths.filter(isText) : [];
  // Files that are in no clone get to GitHub through the browser, which uploads them as they are.
  if (byDefault() === undefined) return [];
  const conversions = conversionsByGit(dir, paths, byDefault() === true);
  const candidates = paths.filter((path, at) => conversions[at] === 'auto' && isText(path));
  const keepCrlf = candidates.length ? stagedWithCrlf(dir, candidates) : new Set();
  return [
    ...paths.filter((_, at) => conversions[at] === 'always'),
    ...candidates.filter((path) => !keepCrlf.has(path)),
  ];
}

/** Gives the contents that git would commit for some files of a working tree, where they differ from those on disk. */
export function committedForms(dir: string): NonNullable<Snapshot['asCommitted']> {
  const byDefault = once(() => convertsByDefault(dir));
  return (onDisk) => {
    const withCrlf = new Map([...onDisk].filter(([, bytes]) => bytes.includes('\r\n')));
    const converted = withCrlf.size ? convertedFiles(dir, withCrlf, byDefault) : [];
    return new Map(converted.map((path) => [path, withoutCarriageReturns(onDisk.get(path) as Buffer)]));
  };
}

/** The bytes to write for a file's new content, with the line ends that it has on disk. Undefined if it was edited meanwhile. */
export function asCheckedOut(onDisk: Buffer, { before, after }: FileChange): Buffer | undefined {
  if (onDisk.equals(before)) return after;
  return withoutCarriageReturns(onDisk).equals(before) ? withCarriageReturns(after) : undefined;
}
