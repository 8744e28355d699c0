import * as core from '@actions/core';
import { reasonOf } from '../common/failure.js';
import { logLine } from '../common/words.js';
import type { ListSource } from '../parse/lists.js';
import { IndexedLists } from '../read/indexed-lists.js';
import type { LabelIndex } from '../read/label-index.js';
import { listsInCommit } from '../snapshot/lists.js';
import type { Remote } from '../snapshot/remote.js';

/** Travellers' lists in a repository on the server. If they cannot be had, the check goes on without them. */
export class RemoteLists {
  /** They could not be had, and are not asked for again. */
  hasFailed = false;
  private lists?: Promise<IndexedLists>;

  constructor(
    private readonly connect: () => Remote,
    private readonly index: () => Promise<LabelIndex>,
  ) {}

  private async open(railway: boolean): Promise<IndexedLists> {
    const [remote, index] = [this.connect(), await this.index()];
    // Without an index every list is needed, and one fetch brings them soonest.
    const commit = await remote.fetchLatest(index.isEmpty);
    const repository = index.isEmpty ? { ...remote.repository, download: undefined } : remote.repository;
    return new IndexedLists(repository, [...(await listsInCommit(repository, commit, railway))], index);
  }

  private async withLists<T>(railway: boolean, work: (lists: IndexedLists) => Promise<T>): Promise<T | undefined> {
    if (this.hasFailed) return undefined;
    try {
      this.lists ??= this.open(railway);
      return await work(await this.lists);
    } catch (error) {
      core.info(logLine(reasonOf(error)));
      this.hasFailed = true;
      return undefined;
    }
  }

  readonly using: ListSource = (railway, ends) => this.withLists(railway, (lists) => lists.using(ends));

  updateIndex(railway: boolean): Promise<void> {
    return this.withLists(railway, (lists) => lists.updateIndex());
  }
}
