import { byText } from '../common/collections.js';
import type { ListEnd, Lists } from '../parse/lists.js';
import type { Repository } from '../snapshot/git.js';
import { readLists } from '../snapshot/lists.js';
import type { Entry } from '../snapshot/snapshot.js';
import type { LabelIndex } from './label-index.js';

/** The travellers' lists of one commit. Only those are fetched and read that the index says a change may concern. */
export class IndexedLists {
  private fetched: Lists = new Map();
  private readonly asked = new Set<string>();
  private readonly soughtEnds = new Set<string>();

  /** `listing` has the name and the blob id of each list. */
  constructor(
    private readonly repository: Repository,
    private readonly listing: readonly Entry[],
    private readonly index: LabelIndex,
  ) {}

  private async read(lists: readonly Entry[]): Promise<Map<string, Buffer>> {
    await this.repository.download?.(lists.map(([, id]) => id));
    return readLists(this.repository, lists);
  }

  /** At least the lists that use any of the ends. */
  async using(ends: readonly ListEnd[]): Promise<Lists> {
    const keyOf = ({ name, label }: ListEnd) => `${name} ${label}`;
    const fresh = ends.filter((end) => !this.soughtEnds.has(keyOf(end)));
    const wanted = fresh.length ? this.index.using(this.listing, fresh).filter(([name]) => !this.asked.has(name)) : [];
    const read = await this.read(wanted);
    for (const end of fresh) this.soughtEnds.add(keyOf(end));
    if (!wanted.length) return this.fetched;
    for (const [name] of wanted) this.asked.add(name);
    this.fetched = new Map([...this.fetched, ...read].sort(([a], [b]) => byText(a, b)));
    return this.fetched;
  }

  /** Has the index learn these lists, and forget all others. */
  async updateIndex(): Promise<void> {
    const unknown = this.listing.filter(([, id]) => !this.index.knows(id));
    const contents = await this.read(unknown);
    for (const [name, id] of unknown) this.index.learn(id, contents.get(name) ?? Buffer.alloc(0));
    this.index.keepOnly(new Set(this.listing.map(([, id]) => id)));
  }
}
