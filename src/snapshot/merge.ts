import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Difference, differences, isFile, type TreeEntry } from './commit.js';
import { type Comparison, compareWith } from './comparison.js';
import { GitFailure, gitBytes, type Repository } from './git.js';
import { readBlobs } from './snapshot.js';

export function writeBlob(repository: Repository, content: Buffer): string {
  const id = gitBytes(repository, ['hash-object', '-w', '--no-filters', '--stdin'], content).toString().trim();
  repository.present?.add(id);
  return id;
}

/** The id of the three-way merge of a file. Undefined in a conflict. */
export function mergeFile(
  repository: Repository,
  path: string,
  versions: readonly { id: string }[],
): string | undefined {
  const folder = mkdtempSync(join(repository.dir, 'merge-'));
  try {
    const files = readBlobs(
      repository,
      versions.map(({ id }) => [path, id]),
    ).map((content, at) => {
      writeFileSync(join(folder, String(at)), content);
      return join(folder, String(at));
    });
    return writeBlob(repository, gitBytes(repository, ['merge-file', '--stdout', ...files]));
  } catch (error) {
    if (error instanceof GitFailure) return undefined;
    throw error;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * What the changes that were made to `base` do to `tip`, or undefined if they conflict with it. `git merge-tree` would
 * fetch blobs by itself in its search for renames; here a file that one side renames and the other edits is a conflict.
 */
export async function carryOver(
  repository: Repository,
  changes: readonly Difference[],
  base: string,
  tip: string,
): Promise<Difference[] | undefined> {
  const meanwhile = new Map((await differences(repository, base, tip)).map(({ path, newer }) => [path, newer]));
  const pending = changes.filter(({ path, newer }) => meanwhile.get(path)?.id !== newer.id);
  const versionsOf = ({ path, older, newer }: Difference) => [meanwhile.get(path) as TreeEntry, older, newer];
  const contested = pending.filter(({ path }) => meanwhile.has(path)).flatMap(versionsOf);
  if (!contested.every(({ mode }) => isFile(mode))) return undefined;
  await repository.download?.(contested.map(({ id }) => id));

  const carried: Difference[] = [];
  for (const change of pending) {
    const { path, newer } = change;
    const present = meanwhile.get(path);
    const id = present ? mergeFile(repository, path, versionsOf(change)) : newer.id;
    if (!id) return undefined;
    if (id !== present?.id) carried.push({ path, older: present ?? change.older, newer: { ...newer, id } });
  }
  return carried;
}

/**
 * The change from `before` to `after`, as it stands in a later commit: that commit beside itself with the change taken
 * back. Where that cannot be merged, the change's files are taken back whole. Undefined if nothing is left of it.
 */
export async function withChangeTakenBack(
  repository: Repository,
  before: string,
  after: string,
  later: string,
): Promise<Comparison | undefined> {
  const undoing = await differences(repository, after, before);
  const own = new Set(undoing.map(({ path }) => path));
  const back =
    (await carryOver(repository, undoing, after, later)) ??
    (await differences(repository, later, before)).filter(({ path }) => own.has(path));
  const reversed = await compareWith(repository, later, back);
  return reversed && { base: reversed.head, head: reversed.base, changed: reversed.changed };
}
