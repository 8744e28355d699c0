import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CannotRun } from '../failure.js';
import { GitFailure, git, gitBytes, gitOrNothing, type Repository } from './git.js';

const BLOBS_PER_FETCH = 50_000;
const FETCH_TIMEOUT = 5 * 60_000;
const RETRY_WAITS = [1000, 3000];
/** How much history to fetch, step by step, in search of a merge base. The last step is all of it. */
const DEPTHS = [50, 1000, 2 ** 31 - 1];

export const isCommitId = (value: unknown): value is string =>
  typeof value === 'string' && /^[0-9a-f]{40}$/.test(value) && !/^0+$/.test(value);

export const basicCredential = (token: string): string => Buffer.from(`x-access-token:${token}`).toString('base64');

/** A scratch repository that holds only what has been asked of a remote: commits and trees first, blobs as needed. */
export class Remote {
  readonly repository: Repository;
  fetches = 0;
  private readonly downloaded = new Set<string>();

  constructor(url: string, token: string, parent: string) {
    const dir = mkdtempSync(join(parent, 'routecheck-git-'));
    const config = Object.entries({
      'credential.helper': '',
      'maintenance.auto': 'false',
      'gc.auto': '0',
      // With nothing in common to find, a fetch by id is one request.
      'fetch.negotiationAlgorithm': 'noop',
      ...(token &&
        /^https?:/.test(url) && {
          [`http.${new URL(url).origin}/.extraheader`]: `AUTHORIZATION: basic ${basicCredential(token)}`,
        }),
    });
    const first = Number(process.env.GIT_CONFIG_COUNT ?? 0);
    const env = Object.fromEntries(
      config.flatMap(([key, value], at) => [
        [`GIT_CONFIG_KEY_${first + at}`, key],
        [`GIT_CONFIG_VALUE_${first + at}`, String(value)],
      ]),
    );
    this.repository = {
      dir,
      env: { ...env, GIT_CONFIG_COUNT: String(first + config.length) },
      download: (ids) => this.download(ids),
    };
    git(this.repository, 'init', '--quiet', '--bare');
    git(this.repository, 'remote', 'add', 'origin', '--', url);
  }

  /** What is asked for goes through standard input, so that no name can be taken for an option. */
  private run(wanted: readonly string[], ...flags: string[]): void {
    const args = [
      'fetch',
      '--quiet',
      '--no-tags',
      '--no-write-fetch-head',
      '--recurse-submodules=no',
      '--filter=blob:none',
      ...flags,
      '--stdin',
      'origin',
    ];
    for (let attempt = 0; ; attempt++) {
      try {
        this.fetches++;
        gitBytes(this.repository, args, `${wanted.join('\n')}\n`, FETCH_TIMEOUT);
        return;
      } catch (error) {
        if (!(error instanceof GitFailure)) throw error;
        const wait = RETRY_WAITS[attempt];
        if (wait === undefined || /not our ref|couldn't find remote ref|does not appear to be/.test(error.message))
          throw new GitFailure(
            `The data could not be fetched (${error.message}). Check that the token may read contents, and run the job again.`,
          );
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
      }
    }
  }

  /** Fetches commits and their trees, by id or refspec. */
  fetch(wanted: readonly string[], depth: number): void {
    this.run(wanted, `--depth=${depth}`);
  }

  private download(ids: readonly string[]): void {
    const missing = [...new Set(ids)].filter((id) => !this.downloaded.has(id));
    for (let at = 0; at < missing.length; at += BLOBS_PER_FETCH) this.run(missing.slice(at, at + BLOBS_PER_FETCH));
    for (const id of missing) this.downloaded.add(id);
  }

  /** A fetched ref's commit followed by its parents. Empty if there is no such ref. */
  commitAndParents(ref: string): string[] {
    return gitOrNothing(this.repository, 'rev-list', '--parents', '--max-count=1', ref, '--')?.split(' ') ?? [];
  }

  /** Fetches ever more history of `wanted` until `base` and `head` have an ancestor in common. */
  mergeBase(wanted: readonly string[], base: string, head: string): string {
    for (const depth of DEPTHS) {
      this.fetch(wanted, depth);
      const commit = gitOrNothing(this.repository, 'merge-base', base, head);
      if (commit) return commit;
    }
    throw new CannotRun('The change shares no history with its base branch. Start it again from that branch.');
  }

  get kibibytes(): number {
    const sizes = (gitOrNothing(this.repository, 'count-objects', '-v') ?? '').matchAll(/^size(?:-pack)?: (\d+)/gm);
    return [...sizes].reduce((sum, [, size]) => sum + Number(size), 0);
  }

  remove(): void {
    rmSync(this.repository.dir, { recursive: true, force: true });
  }
}
