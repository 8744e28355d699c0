import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from '../common/collections.js';
import { CannotRun } from '../common/failure.js';

/** Brings blobs into a repository that was fetched without them. `folders` groups some of them by their trees. */
export type Download = (ids: readonly string[], folders?: ReadonlyMap<string, readonly string[]>) => Promise<void>;

export interface Repository {
  dir: string;
  /** The path from the top of the repository to `dir`, if that is a folder within it. */
  prefix?: string;
  /** Extra environment for git. Credentials travel here, never in arguments. */
  env?: Record<string, string>;
  /** The blobs that are known to be here, and so are never downloaded. */
  present?: Set<string>;
  download?: Download;
  /** Gives what `cat-file` or `diff-tree` prints for some lines of input, without starting git again. */
  ask?(args: readonly string[], lines: readonly string[]): Promise<Buffer>;
  /** Where to keep the blobs and trees that are read, if they are to outlast this object. */
  inMemory?: Map<string, Uint8Array>;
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

export const optionsFor = (repository: Repository) => ({
  cwd: repository.dir,
  env: { ...process.env, GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C', ...repository.env },
  maxBuffer: MAX_OUTPUT,
});

const NO_GIT = 'git was not found. Install git and make sure that it is on the PATH.';

function failure(args: readonly string[], stderr: string): GitFailure {
  const isProgress = (line: string) => /^(remote: )?(\w+ (objects|deltas):|Total \d|Delta compression)/.test(line);
  const lines = stderr.split(/[\r\n]/).filter((line) => line.trim() && !isProgress(line));
  const reason = lines.find((line) => /^(fatal|error):/.test(line)) ?? lines[0] ?? 'it gave no reason';
  return new GitFailure(`git ${args[0]} failed: ${reason}`, lines.join('\n'));
}

/** Why a command gave no answer: git is missing, said too much, or failed. */
function noAnswer(args: readonly string[], stderr: string | Buffer, error?: Error & { code?: unknown }): CannotRun {
  if (error?.code === 'ENOENT') return new CannotRun(NO_GIT);
  if (error?.code === 'ENOBUFS' || error?.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER')
    return new CannotRun('The files are too large to read. Check that they are the right ones.');
  return failure(args, String(stderr || error?.message || ''));
}

export function gitBytes(repository: Repository, args: string[], input?: string | Buffer): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', args, { ...optionsFor(repository), input });
  if (status === 0 && (error as NodeJS.ErrnoException | undefined)?.code !== 'ENOBUFS') return stdout;
  throw noAnswer(args, stderr, error);
}

/** What `git cat-file` prints for some ids, from the one that is kept open if there is one. */
export async function catFile(repository: Repository, mode: string, ids: readonly string[]): Promise<Buffer> {
  if (!ids.length) return Buffer.alloc(0);
  return (
    repository.ask?.(['cat-file', mode], ids) ??
    gitBytes(repository, ['cat-file', mode, '--buffer'], `${ids.join('\n')}\n`)
  );
}

/** Runs a local command while other work goes on. */
export const gitMeanwhile = (repository: Repository, ...args: string[]): Promise<string> =>
  new Promise((resolve, reject) => {
    execFile('git', args, optionsFor(repository), (error, stdout, stderr) =>
      error ? reject(noAnswer(args, stderr, error)) : resolve(stdout),
    );
  });

/** A server reports progress every second or so. After this long without a word it is taken to be down. */
const SILENCE = 25_000;
/** Fetching every file of HighwayData takes well under a minute. */
const TIME_LIMIT = 180_000;

/** Runs a command that talks to a server, while other work goes on. It has to be one that shows its progress. */
export function gitOnline(repository: Repository, args: string[], input = ''): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn('git', args, optionsFor(repository));
    const said = { stdout: '', stderr: '' };
    const settle = (error?: Error) => {
      for (const timer of timers) clearTimeout(timer);
      // The helper that git starts for HTTP may outlive it, and must not hold us up.
      for (const stream of child.stdio) stream?.destroy();
      child.kill();
      if (error) reject(error);
      else resolve(said.stdout);
    };
    const giveUp = () => settle(new GitFailure(`git ${args[0]} timed out`));
    const timers = [setTimeout(giveUp, SILENCE), setTimeout(giveUp, TIME_LIMIT)] as const;
    for (const name of ['stdout', 'stderr'] as const)
      child[name].setEncoding('utf8').on('data', (text) => {
        said[name] += text;
        timers[0].refresh();
      });
    child.on('error', () => settle(new CannotRun(NO_GIT)));
    child.on('close', (status) => settle(status === 0 ? undefined : failure(args, said.stderr)));
    child.stdin.on('error', () => {}).end(input);
  });
}

/** A working tree can be checked without git. */
export const hasGit = once(() => !spawnSync('git', ['--version']).error);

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
