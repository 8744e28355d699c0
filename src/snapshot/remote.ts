import { copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Fetch } from './download.js';
import { askServer, configured, downloader, fetcher } from './download.js';
import { GitFailure, git, gitOnline, gitOrNothing, type Repository } from './git.js';

export const isCommitId = (value: unknown): value is string =>
  typeof value === 'string' && /^[0-9a-f]{40}([0-9a-f]{24})?$/.test(value) && !/^0+$/.test(value);

export const basicCredential = (token: string): string => Buffer.from(`x-access-token:${token}`).toString('base64');

/**
 * A scratch repository that holds only what has been asked of a remote: commits, then trees, then blobs. Only this
 * class may use the network, so git cannot fetch a missing object by itself.
 */
export class Remote {
  readonly repository: Repository;
  fetches = 0;
  private readonly online: Repository;
  private readonly present = new Set<string>();
  private readonly fetch: Fetch;
  private readonly format: string;

  /** `anyCommit` shows by its length which hash function the remote uses. */
  constructor(url: string, token: string, parent: string, anyCommit = '') {
    const dir = mkdtempSync(join(resolve(parent), 'routecheck-git-'));
    const local = { GIT_DIR: dir, GIT_NO_LAZY_FETCH: '1' };
    const settings = configured({
      'credential.helper': '',
      'core.fsync': 'none',
      'fetch.unpackLimit': '1',
      ...(token &&
        /^https?:/.test(url) && {
          [`http.${new URL(url).origin}/.extraheader`]: `AUTHORIZATION: basic ${basicCredential(token)}`,
        }),
    });
    this.online = { dir, env: { ...local, ...settings } };
    const fetch = fetcher(this.online, 'origin');
    this.fetch = (...request) => {
      this.fetches++;
      return fetch(...request);
    };
    this.repository = {
      dir,
      env: { ...local, GIT_ALLOW_PROTOCOL: 'none' },
      present: this.present,
      download: downloader(this.fetch, (id) => this.present.has(id)),
    };
    this.format = anyCommit.length === 64 ? 'sha256' : 'sha1';
    this.init(this.repository);
    git(this.repository, 'remote', 'add', 'origin', '--', url);
  }

  private init(repository: Repository): void {
    git(repository, 'init', '--quiet', '--bare', '--template=', `--object-format=${this.format}`);
  }

  /** Fetches history without its trees, by id or refspec. */
  async fetchCommits(wanted: readonly string[], depth: number): Promise<void> {
    await this.fetch(wanted, '--filter=tree:0', `--depth=${depth}`);
  }

  /** Fetches the latest commit of the default branch, with or without its files, and gives its id. */
  async fetchLatest(withFiles: boolean): Promise<string> {
    await this.fetch(['+HEAD:refs/routecheck/latest'], '--depth=1', ...(withFiles ? [] : ['--filter=blob:none']));
    return git(this.repository, 'rev-parse', 'refs/routecheck/latest').trim();
  }

  /** Fetches the trees of commits that are here. One fetch sends what they have in common once. */
  async fetchTrees(commits: readonly string[]): Promise<void> {
    const trees = git(this.repository, 'log', '--no-walk', '--format=%T', ...commits, '--').trim();
    await this.repository.download?.(trees.split('\n'));
  }

  /** The commit that a branch of another repository on the same server is at. */
  async tipOf(url: string, branch: string): Promise<string | undefined> {
    const ref = `refs/heads/${branch}`;
    const lines = (await askServer(this.online, ['ls-remote', '--', url, ref])).split('\n');
    return lines.find((line) => line.endsWith(`\t${ref}`))?.split('\t')[0];
  }

  /** The branches whose names start so, each with its commit. */
  async branchesLike(start: string): Promise<Map<string, string>> {
    const output = await askServer(this.online, ['ls-remote', '--', 'origin', `refs/heads/${start}*`]);
    return new Map([...output.matchAll(/^(\w+)\trefs\/heads\/(.+)$/gm)].map(([, id = '', name = '']) => [name, id]));
  }

  /**
   * The same objects in a repository that knows of no remote. A push looks into every commit that the other side has.
   * Where one is here without its trees, a partial clone gives up, while a plain repository passes over it.
   */
  private withoutOrigin(): Repository {
    const { dir: own, env } = this.online;
    const dir = mkdtempSync(join(own, 'plain-'));
    const plain = { dir, env: { ...env, GIT_DIR: dir, GIT_OBJECT_DIRECTORY: join(own, 'objects') } };
    this.init(plain);
    if (existsSync(join(own, 'shallow'))) copyFileSync(join(own, 'shallow'), join(dir, 'shallow'));
    return plain;
  }

  /** Moves a branch forward, or gives what git and the server said against it. */
  async push(url: string, commit: string, branch: string): Promise<string | undefined> {
    try {
      await gitOnline(this.withoutOrigin(), [
        'push',
        '--progress',
        '--no-thin',
        '--no-verify',
        '--',
        url,
        `${commit}:refs/heads/${branch}`,
      ]);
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
