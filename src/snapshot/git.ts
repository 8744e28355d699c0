import { spawnSync } from 'node:child_process';
import { CannotRun } from '../failure.js';

export interface Repository {
  dir: string;
  /** The path from the top of the repository to `dir`, if that is a folder within it. */
  prefix?: string;
  /** Extra environment for git. Credentials travel here, never in arguments. */
  env?: Record<string, string>;
  /** The blobs that are known to be here, and so are never downloaded. */
  present?: Set<string>;
  /** Brings blobs into a repository that was fetched without them. `folders` names some of them by their trees. */
  download?: (ids: readonly string[], folders?: ReadonlyMap<string, readonly string[]>) => void;
}

export class GitFailure extends CannotRun {
  constructor(
    message: string,
    /** All that git wrote to standard error. */
    readonly output = '',
  ) {
    super(message);
  }
}

const MAX_OUTPUT = 1024 * 1024 * 1024;

const optionsFor = (repository: Repository) => ({
  cwd: repository.dir,
  env: { ...process.env, GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C', ...repository.env },
  maxBuffer: MAX_OUTPUT,
});

export function gitBytes(repository: Repository, args: string[], input?: string | Buffer, timeout?: number): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', args, { ...optionsFor(repository), input, timeout });
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (code === 'ENOENT') throw new CannotRun('git was not found. Install git and make sure that it is on the PATH.');
  if (code === 'ENOBUFS') throw new CannotRun('The files are too large to read. Check that they are the right ones.');
  if (code === 'ETIMEDOUT') throw new GitFailure(`git ${args[0]} timed out`);
  if (status === 0) return stdout;
  const lines = String(stderr ?? '')
    .split('\n')
    .filter(Boolean);
  const reason = lines.find((line) => /^(fatal|error):/.test(line)) ?? lines[0] ?? error?.message ?? `exit ${status}`;
  throw new GitFailure(`git ${args[0]} failed: ${reason}`, lines.join('\n'));
}

export const git = (repository: Repository, ...args: string[]): string => gitBytes(repository, args).toString();

/** For questions that git answers with its exit code. */
export function gitOrNothing(repository: Repository, ...args: string[]): string | undefined {
  try {
    return git(repository, ...args).trim();
  } catch (error) {
    if (error instanceof GitFailure) return undefined;
    throw error;
  }
}
