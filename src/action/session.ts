import * as core from '@actions/core';
import { context } from '@actions/github';
import type { Examination } from '../check/examination.js';
import { CannotRun, reasonOf } from '../common/failure.js';
import { count, logLine, quote } from '../common/words.js';
import type { Result } from '../findings/result.js';
import type { Client } from '../github/client.js';
import { FileTree } from '../model/file-tree.js';
import { present, withExcerpts } from '../present/present.js';
import { Memo } from '../read/memo.js';
import type { Options } from '../read/options.js';
import { updateIndex } from '../read/read.js';
import { readEarlier, sinceEarlier } from '../report/earlier.js';
import { detailed } from '../report/order.js';
import { namesPart } from '../settings/filter.js';
import { commitSnapshot } from '../snapshot/commit.js';
import type { Target } from '../snapshot/comparison.js';
import { Remote } from '../snapshot/remote.js';
import { repositoryName, urlOf } from './addresses.js';
import { IndexCache } from './cache.js';
import { type Fetched, fetchTarget } from './commits.js';
import { HeadView } from './head-view.js';
import type { Inputs } from './inputs.js';
import { isOnDefaultBranch, type Job } from './job.js';
import { RemoteLists } from './lists.js';
import { hasCommandWorkflow, setupNotes } from './setup.js';

const MAX_EXCERPTS = 200;

/** What every kind of run works with. */
export interface Tools {
  inputs: Inputs;
  client: Client;
  options: Options;
  scratch: string;
}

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

export type Opened = Fetched & { options: Options };

/** The data that one job is about, in scratch repositories that have to be closed. */
export class Session {
  readonly remote: Remote;
  private readonly remotes: Remote[] = [];
  private readonly cache: IndexCache;
  private readonly lists?: RemoteLists;
  private fetched?: Fetched;

  constructor(
    readonly tools: Tools,
    private readonly job: Job,
  ) {
    this.remote = this.connect(repositoryName(), job.kind === 'pull' ? job.pull.head : job.commit);
    const { lists, cacheDir } = tools.inputs;
    this.cache = new IndexCache(cacheDir, tools.scratch);
    this.lists = lists ? new RemoteLists(() => this.connect(lists), this.cache.labels) : undefined;
  }

  private connect(repository: string, anyCommit?: string): Remote {
    this.remotes.push(new Remote(urlOf(repository), this.tools.inputs.token, this.tools.scratch, anyCommit));
    return this.remotes.at(-1) as Remote;
  }

  /** Fetches the commits, and gives the options to check them with. A run on the default branch refreshes the indexes. */
  async open(): Promise<Opened> {
    const { job, remote, tools } = this;
    const { filter } = tools.inputs;
    // The check's own workflow keeps the index, so the alarm and its commands leave it alone.
    const refreshes =
      job.kind !== 'pull' && isOnDefaultBranch(context) && !tools.inputs.alarm && context.eventName !== 'issue_comment';
    // The cache comes in while the commits do. Only an audit of everything can do without it.
    const index = job.kind !== 'audit' || namesPart(filter) || refreshes ? this.cache.points() : undefined;
    this.fetched = await fetchTarget(remote, job, tools.client);
    if (refreshes) await this.refreshIndexes(this.fetched.commit);
    return {
      ...this.fetched,
      options: { ...tools.options, index, memo: new Memo(), lists: this.lists?.using, filter },
    };
  }

  private async refreshIndexes(commit: string): Promise<void> {
    const snapshot = await commitSnapshot(this.remote.repository, commit);
    await Promise.all([
      updateIndex(await this.cache.points(), snapshot),
      this.lists?.updateIndex(new FileTree(snapshot.files).isRailway),
    ]);
    await this.cache
      .save(commit)
      .catch((error) => core.warning(logLine(`The index could not be kept: ${reasonOf(error)}`)));
  }

  /** Whether the base branch has a workflow that answers commands. */
  async takesCommands(): Promise<boolean> {
    const { target, tip } = this.fetched ?? {};
    if (!target || !tip) return false;
    return this.remote
      .fetchTrees([tip])
      .then(() => hasCommandWorkflow(this.remote.repository, tip))
      .catch(() => false);
  }

  /** Remarks on how the check was made. */
  private notes(): string[] {
    const { job, remote, tools } = this;
    const { notes = [], target, tip, merged } = this.fetched ?? {};
    const unread = `Travellers' lists could not be read from ${quote(tools.inputs.lists ?? '')}, so this does not say whose travels the change breaks.`;
    return [
      ...notes,
      ...(target ? [] : ['This change touches no highway data.']),
      ...(tip && !merged && job.kind === 'pull'
        ? setupNotes(remote.repository, tip, job.pull.head, tools.inputs.trial)
        : []),
      ...(this.lists?.hasFailed && target?.base ? [unread] : []),
    ];
  }

  /** The findings as a reader is told them. For a pull request they are in the lines of its head. */
  async present(examination: Examination, target: Target, head?: string): Promise<{ result: Result; view?: HeadView }> {
    const found =
      this.job.kind === 'audit' ? withEarlier(examination, this.tools.inputs.earlier) : present(examination);
    const result = { ...found, notes: [...found.notes, ...this.notes()] };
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
