import * as core from '@actions/core';
import { context } from '@actions/github';
import type { Options } from '../check/options.js';
import { addExcerpts, type Examination, present } from '../check/result.js';
import { reasonOf } from '../failure.js';
import type { Result } from '../finding.js';
import type { Client } from '../github/client.js';
import { getPull, settledPull } from '../github/pulls.js';
import { updateIndex } from '../scope/neighbours.js';
import { commitSnapshot } from '../snapshot/commit.js';
import type { Target } from '../snapshot/comparison.js';
import { git } from '../snapshot/git.js';
import { listsInCommit } from '../snapshot/lists.js';
import { Remote } from '../snapshot/remote.js';
import { readBlobs } from '../snapshot/snapshot.js';
import { count, logLine, quote } from '../words.js';
import { IndexCache } from './cache.js';
import { type Fetched, fetchTarget } from './commits.js';
import { HeadView } from './head-view.js';
import type { Inputs } from './inputs.js';
import { isOnDefaultBranch, type Job } from './job.js';

const MAX_EXCERPTS = 200;

/** What every kind of run works with. */
export interface Tools {
  inputs: Inputs;
  client: Client;
  options: Options;
  scratch: string;
}

export const repositoryName = (): string => `${context.repo.owner}/${context.repo.repo}`;
export const urlOf = (repository: string): string => `${context.serverUrl}/${repository}`;

export const runUrl = (): string => `${urlOf(repositoryName())}/actions/runs/${context.runId}`;

/** The data that one job is about, in scratch repositories that have to be closed. */
export class Session {
  readonly remote: Remote;
  readonly notes: string[] = [];
  private readonly remotes: Remote[] = [];
  private lists?: { found: ReadonlyMap<string, Buffer> | undefined };
  private workflows: [path: string, id: string][] = [];

  constructor(
    readonly tools: Tools,
    private readonly job: Job,
  ) {
    this.remote = this.connect(repositoryName(), job.kind === 'pull' ? job.pull.head : job.commit);
  }

  private connect(repository: string, anyCommit?: string): Remote {
    this.remotes.push(new Remote(urlOf(repository), this.tools.inputs.token, this.tools.scratch, anyCommit));
    return this.remotes.at(-1) as Remote;
  }

  /** Fetches the commits, and gives the options to check them with. A run on the default branch refreshes the index. */
  async open(): Promise<Fetched & { options: Options }> {
    const { job, remote } = this;
    const { inputs, client, scratch } = this.tools;
    const ask = async (patient: boolean) =>
      job.kind === 'pull'
        ? (patient ? settledPull : getPull)(client, job.pull.number).catch(() => undefined)
        : undefined;
    const fetched = await fetchTarget(remote, job, ask);
    const { target, tip, commit } = fetched;
    this.notes.push(...fetched.notes, ...(target ? [] : ['This change touches no highway data.']));

    const listed =
      tip && job.kind === 'pull' && job.posts ? git(remote.repository, 'ls-tree', '-z', tip, '.github/workflows/') : '';
    this.workflows = [...listed.matchAll(/100\d+ blob (\w+)\t([^\0]*\.ya?ml)\0/g)].map(([, id = '', path = '']) => [
      path,
      id,
    ]);
    remote.expected.push(...this.workflows.map(([, id]) => id));

    const cache = new IndexCache(inputs.cacheDir, scratch);
    const refreshes = job.kind !== 'pull' && isOnDefaultBranch(context);
    const index = target?.base || inputs.systems || refreshes ? await cache.restore() : undefined;
    if (index && refreshes) {
      updateIndex(index, commitSnapshot(remote.repository, commit));
      await cache
        .save(index, commit)
        .catch((error) => core.warning(logLine(`The index could not be kept: ${reasonOf(error)}`)));
    }
    const lists = inputs.lists ? (railway: boolean) => this.fetchLists(inputs.lists as string, railway) : undefined;
    return { ...fetched, options: { ...this.tools.options, index, lists, systems: inputs.systems } };
  }

  private fetchLists(repository: string, railway: boolean): ReadonlyMap<string, Buffer> | undefined {
    if (this.lists) return this.lists.found;
    this.lists = { found: undefined };
    try {
      const remote = this.connect(repository);
      this.lists.found = listsInCommit(remote.repository, remote.fetchLatest(), railway);
    } catch (error) {
      core.info(logLine(reasonOf(error)));
      this.notes.push(
        `Travellers' lists could not be read from ${quote(repository)}, so this does not say whose travels the change breaks.`,
      );
    }
    return this.lists.found;
  }

  /** Whether the base branch has a workflow that answers "/routecheck fix". */
  takesCommands(): boolean {
    const texts = readBlobs(this.remote.repository, this.workflows).map((bytes) =>
      bytes.toString().replace(/^\s*#.*/gm, ''),
    );
    return texts.some((text) => /\bissue_comment\b/.test(text) && /routecheck/i.test(text));
  }

  /** The findings as a reader is told them: for a pull request, in the lines of its head. */
  tell(examination: Examination, target: Target, head?: string): { result: Result; view?: HeadView } {
    const result = { ...present(examination), notes: this.notes };
    if (target) addExcerpts(result.findings.slice(0, MAX_EXCERPTS), target.head);
    const view =
      head && target?.base && result.findings.length ? new HeadView(this.remote.repository, target, head) : undefined;
    return { result: view ? { ...result, findings: view.relocate(result.findings) } : result, view };
  }

  close(): void {
    const sum = (key: 'kibibytes' | 'fetches') => this.remotes.reduce((total, remote) => total + remote[key], 0);
    core.info(
      `Fetched ${count(sum('kibibytes'), 'KiB', 'KiB')} in ${count(sum('fetches'), 'git fetch', 'git fetches')}.`,
    );
    for (const remote of this.remotes) remote.remove();
  }
}
