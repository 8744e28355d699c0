import { mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { LIMITS } from '../limits.js';
import { GitFailure, git, gitBytes, gitOrNothing, type Repository } from './git.js';

const TIMEOUT = 3 * 60_000;
const RETRY_WAITS = [1000, 3000];
/** Failures that another try would not change. */
const FINAL = /not our ref|couldn't find remote ref|does not appear to be|not found|timed out|too slow/;

export const isCommitId = (value: unknown): value is string =>
  typeof value === 'string' && /^[0-9a-f]{40}([0-9a-f]{24})?$/.test(value) && !/^0+$/.test(value);

export const basicCredential = (token: string): string => Buffer.from(`x-access-token:${token}`).toString('base64');

function configured(settings: Record<string, string>): Record<string, string> {
  const first = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  const entries = Object.entries(settings).flatMap(([key, value], at) => [
    [`GIT_CONFIG_KEY_${first + at}`, key],
    [`GIT_CONFIG_VALUE_${first + at}`, value],
  ]);
  return { ...Object.fromEntries(entries), GIT_CONFIG_COUNT: String(first + entries.length / 2) };
}

/**
 * A scratch repository that holds only what has been asked of a remote: commits, then trees, then blobs. Only this
 * class may use the network, so git cannot fetch a missing object by itself.
 */
export class Remote {
  readonly repository: Repository;
  fetches = 0;
  private readonly online: Repository;
  private readonly downloaded = new Set<string>();
  /** Blobs to bring along with the next download. */
  readonly expected: string[] = [];

  /** `anyCommit` shows by its length which hash function the remote uses. */
  constructor(url: string, token: string, parent: string, anyCommit = '') {
    const dir = mkdtempSync(join(resolve(parent), 'routecheck-git-'));
    const local = { GIT_DIR: dir, GIT_NO_LAZY_FETCH: '1' };
    const settings = configured({
      'credential.helper': '',
      'maintenance.auto': 'false',
      'gc.auto': '0',
      'core.fsync': 'none',
      // With nothing in common to find, a fetch by id is one request.
      'fetch.negotiationAlgorithm': 'noop',
      'http.lowSpeedLimit': '1',
      'http.lowSpeedTime': '20',
      ...(token &&
        /^https?:/.test(url) && {
          [`http.${new URL(url).origin}/.extraheader`]: `AUTHORIZATION: basic ${basicCredential(token)}`,
        }),
    });
    this.online = { dir, env: { ...local, ...settings } };
    this.repository = {
      dir,
      env: { ...local, GIT_ALLOW_PROTOCOL: 'none' },
      present: this.downloaded,
      download: (ids, folders) => this.download(ids, folders),
    };
    const format = anyCommit.length === 64 ? 'sha256' : 'sha1';
    git(this.repository, 'init', '--quiet', '--bare', '--template=', `--object-format=${format}`);
    git(this.repository, 'remote', 'add', 'origin', '--', url);
  }

  /** What is asked for goes through standard input, so that no name can be taken for an option. */
  private fetch(wanted: readonly string[], ...flags: string[]): void {
    const args = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', ...flags];
    this.fetches++;
    this.ask([...args, '--stdin', 'origin'], `${wanted.join('\n')}\n`);
  }

  /** Runs a command that only reads from the server, and so may be repeated. */
  private ask(args: string[], input?: string): string {
    for (let attempt = 0; ; attempt++) {
      try {
        return gitBytes(this.online, args, input, TIMEOUT).toString();
      } catch (error) {
        if (!(error instanceof GitFailure)) throw error;
        const wait = RETRY_WAITS[attempt];
        if (wait === undefined || FINAL.test(error.message))
          throw new GitFailure(
            `The data could not be fetched (${error.message}). Check that the token may read contents, and run the job again.`,
          );
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
      }
    }
  }

  /** Fetches history without its trees, by id or refspec. */
  fetchCommits(wanted: readonly string[], depth: number): void {
    this.fetch(wanted, '--filter=tree:0', `--depth=${depth}`);
  }

  /** Fetches the latest commit of the default branch with its files, and gives a name for it. */
  fetchLatest(): string {
    this.fetch(['+HEAD:refs/routecheck/latest'], '--depth=1');
    return 'refs/routecheck/latest';
  }

  /** Fetches the trees of commits that are here. One fetch sends what they have in common once. */
  fetchTrees(commits: readonly string[]): void {
    const trees = git(this.repository, 'log', '--no-walk', '--format=%T', ...commits, '--')
      .trim()
      .split('\n');
    const missing = trees.filter((id) => !this.downloaded.has(id) && this.downloaded.add(id));
    if (missing.length) this.fetch(missing, '--filter=blob:none');
  }

  /** Asking for a folder by its tree is several times quicker than asking for each of its files. */
  private download(ids: readonly string[], folders: ReadonlyMap<string, readonly string[]> = new Map()): void {
    const lacks = (id: string) => !this.downloaded.has(id);
    const whole = [...folders].filter(([, blobs]) => blobs.some(lacks));
    for (const [, blobs] of whole) for (const id of blobs) this.downloaded.add(id);
    const missing = [...new Set(ids)].filter(lacks);
    if (missing.length) missing.push(...this.expected.splice(0).filter(lacks));
    for (const id of missing) this.downloaded.add(id);
    if (whole.length)
      this.fetch([...missing, ...whole.map(([tree]) => tree)], '--refetch', `--filter=blob:limit=${LIMITS.fileBytes}`);
    else if (missing.length) this.fetch(missing, '--filter=blob:none');
  }

  /** The commit that a branch of another repository on the same server is at. */
  tipOf(url: string, branch: string): string | undefined {
    const ref = `refs/heads/${branch}`;
    const lines = this.ask(['ls-remote', '--', url, ref]).split('\n');
    return lines.find((line) => line.endsWith(`\t${ref}`))?.split('\t')[0];
  }

  /** Moves a branch forward, or fails. The result is what git and the server said against it. */
  push(url: string, commit: string, branch: string): string | undefined {
    try {
      gitBytes(
        this.online,
        ['push', '--quiet', '--no-thin', '--no-verify', '--', url, `${commit}:refs/heads/${branch}`],
        undefined,
        TIMEOUT,
      );
      return undefined;
    } catch (error) {
      if (error instanceof GitFailure) return error.output || error.message;
      throw error;
    }
  }

  get kibibytes(): number {
    const sizes = (gitOrNothing(this.repository, 'count-objects', '-v') ?? '').matchAll(/^size(?:-pack)?: (\d+)/gm);
    return [...sizes].reduce((sum, [, size]) => sum + Number(size), 0);
  }

  remove(): void {
    rmSync(this.repository.dir, { recursive: true, force: true });
  }
}
