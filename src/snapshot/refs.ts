import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CannotRun } from '../common/failure.js';
import { quote } from '../common/words.js';
import { GitFailure, git, gitOrNothing, type Repository } from './git.js';

export function openRepository(dir: string, remedy = 'Leave out --base and --head, or name a clone.'): Repository {
  // Where safe.bareRepository is explicit, git does not find a bare repository by itself.
  if (['HEAD', 'objects', 'refs'].every((name) => existsSync(join(dir, name))))
    return { dir, env: { GIT_DIR: resolve(dir) } };
  try {
    return { dir, prefix: git({ dir }, 'rev-parse', '--show-prefix').replace(/\n$/, '') };
  } catch (error) {
    if (!(error instanceof GitFailure && error.message.includes('not a git repository'))) throw error;
    throw new CannotRun(`${quote(dir)} is not a git repository. ${remedy}`);
  }
}

export const isShallow = (repository: Repository) =>
  gitOrNothing(repository, 'rev-parse', '--is-shallow-repository') === 'true';
export const UNSHALLOW = 'This is a shallow clone: run "git fetch --unshallow" and try again.';

export function resolveCommit(repository: Repository, ref: string): string {
  const commit = gitOrNothing(repository, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
  if (commit && /^[0-9a-f]+$/.test(commit)) return commit;
  const remedy = isShallow(repository) ? UNSHALLOW : 'Check the spelling, or run "git fetch" first.';
  throw new CannotRun(`There is no branch, tag or commit named ${quote(ref)}. ${remedy}`);
}

export function mergeBase(repository: Repository, base: string, head: string): string {
  const commit = gitOrNothing(repository, 'merge-base', resolveCommit(repository, base), head);
  if (commit) return commit;
  const remedy = isShallow(repository) ? UNSHALLOW : 'Name the branch that the change started from.';
  throw new CannotRun(`${quote(base)} shares no history with what is being checked. ${remedy}`);
}
