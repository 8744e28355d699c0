import { git, type Repository } from './git.js';
import type { Snapshot } from './snapshot.js';

/** `removed` lines from `from` in one version become `added` lines from `to` in the other. */
export interface Hunk {
  from: number;
  removed: number;
  to: number;
  added: number;
}

/** The differences in one file between two commits, which have both been loaded. Gives nothing unless both have it as text. */
export function hunksBetween(
  repository: Repository,
  older: Snapshot,
  newer: Snapshot,
  file: string,
): Hunk[] | undefined {
  if (!older.files.has(file) || !newer.files.has(file)) return undefined;
  if (older.files.get(file) === newer.files.get(file)) return [];
  const ids = [older, newer].map(({ files }) => files.get(file) as string);
  const output = git(
    repository,
    'diff',
    '--no-color',
    '--no-ext-diff',
    '--no-textconv',
    '--unified=0',
    '--inter-hunk-context=0',
    '--diff-algorithm=myers',
    ...ids,
  );
  const hunks = [...output.matchAll(/(?<=\n)@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/g)].map(
    ([, from, removed = '1', to, added = '1']) => ({
      // For an empty side, git names the line before it.
      from: Number(from) + +(removed === '0'),
      removed: Number(removed),
      to: Number(to) + +(added === '0'),
      added: Number(added),
    }),
  );
  return hunks.length ? hunks : undefined;
}

/** Where a line of the older version is in the newer one. `kept` is false if it is gone, and `line` is then its place. */
export function followLine(hunks: readonly Hunk[], line: number): { line: number; kept: boolean } {
  const hunk = hunks.findLast(({ from }) => from <= line);
  if (!hunk) return { line, kept: true };
  const past = line - hunk.from - hunk.removed;
  return past < 0 ? { line: hunk.to, kept: false } : { line: hunk.to + hunk.added + past, kept: true };
}
