import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { memoized } from '../common/collections.js';
import { LIMITS } from '../common/limits.js';
import { type Download, GitFailure, git, gitOnline, gitOrNothing, type Repository } from './git.js';

const RETRY_PAUSES = [1000, 3000];
/** Failures that another try would not change. */
const FINAL = /not our ref|couldn't find remote ref|does not appear to be|not found|timed out/;

/** Runs a command that only reads from a server, and so may be repeated. */
export async function askServer(repository: Repository, args: string[], input?: string): Promise<string> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await gitOnline(repository, args, input);
    } catch (error) {
      if (!(error instanceof GitFailure)) throw error;
      if (attempt === RETRY_PAUSES.length || FINAL.test(error.message))
        throw new GitFailure(
          `The data could not be fetched (${error.message}). Check that the repository may be read, and try again.`,
        );
      await setTimeout(RETRY_PAUSES[attempt]);
    }
  }
}

/** Fetches commits, trees or blobs by id or refspec, with these further flags. */
export type Fetch = (wanted: readonly string[], ...flags: string[]) => Promise<unknown>;

/** What is asked for goes through standard input, so that no name can be taken for an option. */
export const fetcher =
  (repository: Repository, remote: string): Fetch =>
  (wanted, ...flags) =>
    askServer(
      repository,
      [
        'fetch',
        '--progress',
        '--no-tags',
        '--no-write-fetch-head',
        '--recurse-submodules=no',
        ...flags,
        '--stdin',
        '--',
        remote,
      ],
      `${wanted.join('\n')}\n`,
    );

/** Downloads each missing blob once, however many readers wait for it. */
export function downloader(fetch: Fetch, isHere: (id: string) => boolean): Download {
  const arrivals = new Map<string, Promise<unknown>>();
  const lacks = (id: string) => !isHere(id) && !arrivals.has(id);
  return async (ids, folders = new Map()) => {
    // Asking for a folder by its tree is several times quicker than asking for each of its files.
    const whole = [...folders].filter(([, blobs]) => blobs.some(lacks));
    const inWhole = new Set(whole.flatMap(([, blobs]) => blobs));
    const single = [...new Set(ids)].filter((id) => lacks(id) && !inWhole.has(id));
    if (single.length + whole.length) {
      const flags = whole.length ? ['--refetch', `--filter=blob:limit=${LIMITS.fileBytes}`] : ['--filter=blob:none'];
      const arrival = fetch([...single, ...whole.map(([tree]) => tree)], ...flags);
      for (const id of [...single, ...inWhole]) arrivals.set(id, arrival);
    }
    await Promise.all(new Set(ids.map((id) => arrivals.get(id))));
  };
}

/** Adds settings to git's environment, beside any that it has. */
export function configured(settings: Record<string, string>): Record<string, string> {
  const first = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  // With nothing in common to find, a fetch by id is one request.
  const all = { 'fetch.negotiationAlgorithm': 'noop', 'maintenance.auto': 'false', 'gc.auto': '0', ...settings };
  const entries = Object.entries(all).flatMap(([key, value], at) => [
    [`GIT_CONFIG_KEY_${first + at}`, key],
    [`GIT_CONFIG_VALUE_${first + at}`, value],
  ]);
  return { ...Object.fromEntries(entries), GIT_CONFIG_COUNT: String(first + entries.length / 2) };
}

/** The same repository, with whatever is fetched into it going to another folder. */
export function withObjectsIn(repository: Repository, folder: string): Repository {
  const own = resolve(repository.dir, git(repository, 'rev-parse', '--git-path', 'objects').trim());
  mkdirSync(join(folder, 'info'), { recursive: true });
  writeFileSync(join(folder, 'info', 'alternates'), `${own}\n`);
  return { ...repository, env: { ...repository.env, GIT_OBJECT_DIRECTORY: folder } };
}

/** The remote from which a blobless clone gets its files. */
const promisorOf = memoized((repository: Repository) => {
  const promisors = gitOrNothing(repository, 'config', '--get-regexp', String.raw`^remote\..*\.promisor$`, 'true');
  return /^remote\.(.*)\.promisor /.exec(promisors ?? '')?.[1];
});

/** Lets the user's own blobless clone get the files of some commits in batches. git would fetch them one by one. */
export function withDownloads(repository: Repository, commits: readonly string[]): Repository {
  const remote = promisorOf(repository);
  if (!remote) return repository;
  const objects = git(
    repository,
    'rev-list',
    '--objects',
    '--no-object-names',
    '--no-walk',
    '--missing=print',
    ...commits,
    '--',
  );
  const missing = new Set(objects.match(/(?<=^\?)\w+/gm));
  const fetch = fetcher({ ...repository, env: { ...repository.env, ...configured({}) } }, remote);
  const download = downloader(fetch, (id) => !missing.has(id));
  // Fetching whole folders would bring again what a clone has already.
  return { ...repository, download: (ids) => download(ids) };
}
