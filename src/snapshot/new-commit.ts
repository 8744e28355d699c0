import { join } from 'node:path';
import { CannotRun } from '../common/failure.js';
import { quote } from '../common/words.js';
import { isFile } from './commit.js';
import { git, gitBytes, type Repository } from './git.js';
import { writeBlob } from './merge.js';
import { type FileChange, isDataPath, isStray } from './snapshot.js';

export interface Author {
  name: string;
  email: string;
}

const isWritable = (path: string) => (isDataPath(path) || isStray(path)) && !/(^|\/)\.|\\/.test(path);

/** A commit on top of `parent` with these changes and no other. Nothing is checked out. */
export function commitChanges(
  repository: Repository,
  parent: string,
  changes: readonly FileChange[],
  message: string,
  { name, email }: Author,
): string {
  const identity = {
    GIT_AUTHOR_NAME: name,
    GIT_AUTHOR_EMAIL: email,
    GIT_COMMITTER_NAME: name,
    GIT_COMMITTER_EMAIL: email,
  };
  const staging = {
    ...repository,
    env: { ...repository.env, ...identity, GIT_INDEX_FILE: join(repository.dir, 'staging') },
  };
  git(staging, 'read-tree', parent);
  const modes = new Map(
    [...git(staging, 'ls-files', '--stage', '-z').matchAll(/(\d+) [^\t]*\t([^\0]*)\0/g)].map(
      ([, mode = '', path = '']) => [path, mode],
    ),
  );
  const isFolder = (path: string) =>
    path.split('/').every((_, at, parts) => !modes.has(parts.slice(0, at + 1).join('/')));
  const isFree = (path: string) => isFolder(path) && ![...modes.keys()].some((other) => other.startsWith(`${path}/`));
  for (const { from, to = from, isNew } of changes) {
    const isPlain = isNew ? isFree(to) : isFile(modes.get(from) ?? '') && (to === from || isFree(to));
    if (isWritable(from) && isWritable(to) && isPlain) continue;
    throw new CannotRun(`A fix would write ${quote(to)}, which is not a plain data file of this branch.`);
  }

  const entries = [
    ...changes.filter(({ from, to }) => from !== to).map(({ from }) => `0 ${'0'.repeat(parent.length)}\t${from}\0`),
    ...changes.flatMap(({ from, to, after }) =>
      to ? `${modes.get(from) ?? '100644'} ${writeBlob(repository, after)}\t${to}\0` : [],
    ),
  ];
  gitBytes(staging, ['update-index', '-z', '--index-info'], entries.join(''));
  const tree = git(staging, 'write-tree', '--missing-ok').trim();
  return gitBytes(staging, ['commit-tree', '--no-gpg-sign', '-p', parent, tree], message).toString().trim();
}
