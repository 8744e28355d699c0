import * as core from '@actions/core';
import { byText, once } from '../collections.js';
import { reasonOf } from '../failure.js';
import type { ListSource, Lists } from '../parse/lists.js';
import type { LabelIndex } from '../scope/label-index.js';
import { listsInCommit, readLists } from '../snapshot/lists.js';
import type { Remote } from '../snapshot/remote.js';
import type { Entry } from '../snapshot/snapshot.js';
import { logLine } from '../words.js';

/** Travellers' lists in a repository on the server. With an index, only those are fetched that a change may concern. */
export class RemoteLists {
  /** They could not be had, and are not asked for again. */
  hasFailed = false;
  private readonly remote: () => Remote;
  private listing?: Promise<Entry[]>;
  private fetched: Lists = new Map();
  private readonly asked = new Set<string>();
  private isWhole = false;

  constructor(
    connect: () => Remote,
    private readonly index: () => Promise<LabelIndex>,
  ) {
    this.remote = once(connect);
  }

  private async list(railway: boolean): Promise<Entry[]> {
    // Without an index every list is needed, and one fetch brings them soonest.
    this.isWhole = (await this.index()).isEmpty;
    return [...listsInCommit(this.remote().repository, await this.remote().fetchLatest(this.isWhole), railway)];
  }

  private async read(
    railway: boolean,
    choose: (lists: Entry[], index: LabelIndex) => Entry[],
  ): Promise<Lists | undefined> {
    if (this.hasFailed) return undefined;
    try {
      this.listing ??= this.list(railway);
      const wanted = choose(await this.listing, await this.index()).filter(([name]) => !this.asked.has(name));
      const { repository } = this.remote();
      if (!this.isWhole) await repository.download?.(wanted.map(([, id]) => id));
      for (const [name] of wanted) this.asked.add(name);
      if (wanted.length)
        this.fetched = new Map([...this.fetched, ...readLists(repository, wanted)].sort(([a], [b]) => byText(a, b)));
      return this.fetched;
    } catch (error) {
      core.info(logLine(reasonOf(error)));
      this.hasFailed = true;
      return undefined;
    }
  }

  readonly using: ListSource = (railway, ends) => this.read(railway, (lists, index) => index.using(lists, ends));

  /** Brings the index up to date. If the lists cannot be had, it stays as it is. */
  async updateIndex(railway: boolean): Promise<void> {
    const contents = await this.read(railway, (lists, index) => lists.filter(([, id]) => !index.knows(id)));
    if (!contents) return;
    const [lists = [], index] = [await this.listing, await this.index()];
    for (const [name, id] of lists) if (!index.knows(id)) index.learn(id, contents.get(name) ?? Buffer.alloc(0));
    index.keepOnly(new Set(lists.map(([, id]) => id)));
  }
}
