import * as core from '@actions/core';
import { context } from '@actions/github';
import { CannotRun, reasonOf } from '../common/failure.js';
import { count, logLine, quote } from '../common/words.js';
import type { Result } from '../findings/result.js';
import type { Client } from '../github/client.js';
import { getPull, settledPull } from '../github/pulls.js';
import { FileTree } from '../model/file-tree.js';
import { type Examination, present, withExcerpts } from '../present/present.js';
import { Memo } from '../read/memo.js';
import type { Options } from '../read/options.js';
import { updateIndex } from '../read/read.js';
import { readEarlier, sinceEarlier } from '../report/earlier.js';
import { detailed } from '../report/order.js';
import { namesPart } from '../settings/filter.js';
import { commitSnapshot } from '../snapshot/commit.js';
import { daysOf, type Target } from '../snapshot/comparison.js';
import { git, gitOrNothing, type Repository } from '../snapshot/git.js';
import { Remote } from '../snapshot/remote.js';
import { type Entry, readBlobs } from '../snapshot/snapshot.js';
import { repositoryName, urlOf } from './addresses.js';
import { IndexCache } from './cache.js';
import { type Fetched, fetchTarget } from './commits.js';
import { HeadView } from './head-view.js';
import type { Inputs } from './inputs.js';
import { isOnDefaultBranch, type Job } from './job.js';
import { RemoteLists } from './lists.js';

const MAX_EXCERPTS = 200;

/** What every kind of run works with. */
export interface Tools {
  inputs: Inputs;
  client: Client;
  options: Options;
  scratch: string;
}

async function hasCommandWorkflow(repository: Repository, commit: string): Promise<boolean> {
  const listed = git(repository, 'ls-tree', '-z', commit, '.github/workflows/').matchAll(
    /100\d+ blob (\w+)\t([^\0]*\.ya?ml)\0/g,
  );
  const workflows = [...listed].map(([, id = '', path = '']): Entry => [path, id]);
  await repository.download?.(workflows.map(([, id]) => id));
  const texts = readBlobs(repository, workflows).map((bytes) => bytes.toString().replace(/^\s*#.*/gm, ''));
  return texts.some((text) => /\bissue_comment\b/.test(text) && /routecheck/i.test(text));
}

const addsOurWorkflow = (repository: Repository, tip: string, head: string) =>
  /routecheck/i.test(
    gitOrNothing(
      repository,
      'diff-tree',
      '-r',
      '--name-only',
      '--no-renames',
      '--diff-filter=A',
      tip,
      head,
      '--',
      '.github/workflows',
    ) ?? '',
  );

const WORKS =
  'The set-up works: routecheck ran and could read this repository. Once this is merged, it makes its index and checks each pull request that touches the data.';
const SET_UP = {
  trial: `${WORKS} During the trial it speaks only in job summaries like this one. Run “routecheck init” again to end the trial.`,
  live: `${WORKS} It comments if it finds an error or a warning.`,
};

/** The first of a series of audits has no earlier one, so a file that cannot be read only gets a remark. */
function withEarlier(examination: Examination, file: string | undefined): Result {
  const result = present(examination);
  try {
    return file ? sinceEarlier(result, readEarlier(file), examination) : result;
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    return { ...result, notes: [...result.notes, `Nothing is marked as new or mended. ${error.message}`] };
  }
}

/** The data that one job is about, in scratch repositories that have to be closed. */
export class Session {
  readonly remote: Remote;
  private readonly notes: string[] = [];
  private readonly remotes: Remote[] = [];
  private lists?: RemoteLists;
  /** Whether the base branch has a workflow that answers commands. */
  takesCommands = Promise.resolve(false);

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

  /** Fetches the commits, and gives the options to check them with. A run on the default branch refreshes the indexes. */
  async open(): Promise<Fetched & { options: Options }> {
    const { job, remote } = this;
    const { inputs, client, scratch } = this.tools;
    const cache = new IndexCache(inputs.cacheDir, scratch);
    const refreshes = job.kind !== 'pull' && isOnDefaultBranch(context);
    // The cache comes in while the commits do. Only an audit of everything can do without it.
    const index = job.kind !== 'audit' || namesPart(inputs.filter) || refreshes ? cache.points() : undefined;
    const ask = async (patient: boolean) =>
      job.kind === 'pull'
        ? (patient ? settledPull : getPull)(client, job.pull.number).catch(() => undefined)
        : undefined;
    const fetched = await fetchTarget(remote, job, ask);
    const { target, tip, base, commit } = fetched;
    this.notes.push(...fetched.notes, ...(target ? [] : ['This change touches no highway data.']));
    if (tip && job.kind === 'pull' && addsOurWorkflow(remote.repository, tip, job.pull.head))
      this.notes.push(SET_UP[inputs.trial ? 'trial' : 'live']);
    if (target && tip && job.kind === 'pull' && job.posts)
      this.takesCommands = hasCommandWorkflow(remote.repository, tip).catch(() => false);
    const { lists } = inputs;
    this.lists = lists ? new RemoteLists(() => this.connect(lists), cache.labels) : undefined;
    if (refreshes) {
      const snapshot = await commitSnapshot(remote.repository, commit);
      await Promise.all([
        updateIndex(await cache.points(), snapshot),
        this.lists?.updateIndex(new FileTree(snapshot.files).isRailway),
      ]);
      await cache
        .save(commit)
        .catch((error) => core.warning(logLine(`The index could not be kept: ${reasonOf(error)}`)));
    }
    const options = {
      ...this.tools.options,
      index,
      memo: new Memo(),
      lists: this.lists?.using,
      filter: inputs.filter,
    };
    const days = base ? daysOf(remote.repository, base, job.kind === 'pull' ? job.pull.head : job.commit) : undefined;
    return { ...fetched, target: target?.base ? { ...target, days } : target, options };
  }

  /** The findings as a reader is told them. For a pull request they are in the lines of its head. */
  async present(examination: Examination, target: Target, head?: string): Promise<{ result: Result; view?: HeadView }> {
    const unread = `Travellers' lists could not be read from ${quote(this.tools.inputs.lists ?? '')}, so this does not say whose travels the change breaks.`;
    const found =
      this.job.kind === 'audit' ? withEarlier(examination, this.tools.inputs.earlier) : present(examination);
    const notes = [...found.notes, ...this.notes, ...(this.lists?.hasFailed && target?.base ? [unread] : [])];
    const result = { ...found, notes };
    if (!target || !result.findings.length) return { result };
    const shown = detailed(result).slice(0, MAX_EXCERPTS);
    const excerpted = new Map((await withExcerpts(shown, target.head)).map((finding, at) => [shown[at], finding]));
    const findings = result.findings.map((finding) => excerpted.get(finding) ?? finding);
    const { repository } = this.remote;
    const view =
      head && target.base ? new HeadView(repository, target, await commitSnapshot(repository, head)) : undefined;
    return { result: { ...result, findings: (await view?.relocate(findings)) ?? findings }, view };
  }

  close(): void {
    const sum = (key: 'kibibytes' | 'fetches') => this.remotes.reduce((total, remote) => total + remote[key], 0);
    core.info(
      `Fetched ${count(sum('kibibytes'), 'KiB', 'KiB')} in ${count(sum('fetches'), 'git fetch', 'git fetches')}.`,
    );
    for (const remote of this.remotes) remote.remove();
  }
}
