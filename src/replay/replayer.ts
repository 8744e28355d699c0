/* Checks past changes one after another, each with the clock and the lists of its time. */

import { examine } from '../check/examine.js';
import { RecentMap } from '../common/collections.js';
import { DAY } from '../common/days.js';
import { explainFailure } from '../common/failure.js';
import { isError, leadingOffer, offersOf } from '../findings/finding.js';
import type { Result } from '../findings/result.js';
import type { Track } from '../model/track.js';
import type { ParsedTable } from '../parse/table.js';
import { present } from '../present/present.js';
import { LabelIndex } from '../read/label-index.js';
import { Cache, Memo } from '../read/memo.js';
import { PointIndex } from '../read/point-index.js';
import { compareCommits } from '../snapshot/comparison.js';
import { withDownloads } from '../snapshot/download.js';
import type { Repository } from '../snapshot/git.js';
import { keptOpen } from '../snapshot/open-git.js';
import { load } from '../snapshot/snapshot.js';
import {
  asItStands,
  type Fate,
  type FixFate,
  filesConcerned,
  HINDSIGHT_DAYS,
  isMade,
  persistsIn,
  rulesConcerned,
} from './hindsight.js';
import { type PastChange, timeOf } from './history.js';
import { type ListsPlace, type PastLists, pastLists } from './past-lists.js';

/** What every thread needs for a replay. It is plain data. */
export interface ReplayPlan {
  repository: Repository;
  lists?: ListsPlace;
  history: PastChange[];
  /** The point index, as of the first change. */
  index: Uint8Array;
  /** The time of the replay itself, in milliseconds. */
  now: number;
}

export interface Fates {
  fate: Fate;
  fixFate?: FixFate;
}

export interface Replayed extends PastChange {
  /** Absent if the change could not be checked. */
  result?: Result;
  /** What became of each of the result's findings. */
  fates: Fates[];
  /** Why it could not be checked. */
  failure?: string;
  /** For a change with errors, the first that no longer had them. */
  mendedBy?: PastChange;
}

/** Files and their parsed forms are kept for so many changes after their last use. */
const KEPT_CHANGES = 6;

export class Replayer {
  private readonly blobs = new RecentMap<string, Uint8Array>();
  private readonly tables = new RecentMap<string, ParsedTable>();
  private readonly tracks = new RecentMap<string, Track>();
  /** One index follows the changes and the other the commits two months on, so that neither has to swing to and fro. */
  private readonly indexes: { present: PointIndex; later: PointIndex };
  private readonly lists: PastLists;
  private readonly repository: ReturnType<typeof keptOpen>;

  constructor(private readonly plan: ReplayPlan) {
    this.repository = keptOpen({ ...plan.repository, inMemory: this.blobs });
    const saved = Buffer.from(plan.index);
    this.indexes = { present: new PointIndex(saved), later: new PointIndex(saved) };
    this.lists = pastLists(plan.lists, new LabelIndex());
  }

  close(): void {
    this.repository.close();
    this.lists.close?.();
  }

  /** Replays the change at a position of the history. One that cannot be checked says why. */
  async replay(position: number): Promise<Replayed> {
    const change = this.plan.history[position] as PastChange;
    try {
      return { ...change, ...(await this.check(change, position)) };
    } catch (error) {
      return { ...change, fates: [], failure: explainFailure(error) };
    } finally {
      for (const kept of [this.blobs, this.tables, this.tracks]) kept.nextRound(KEPT_CHANGES);
    }
  }

  private async check(change: PastChange, position: number): Promise<Omit<Replayed, keyof PastChange>> {
    const { commit, parent, date, days } = change;
    const repository = withDownloads(this.repository, [parent, commit]);
    const compared = await compareCommits(repository, parent, commit);
    const target = compared && { ...compared, days };
    const memo = () => new Memo(new Cache(this.tables), new Cache(this.tracks));
    const options = { today: new Date(date).toISOString().slice(0, 10), lists: this.lists.at(timeOf(change)) };
    const result = present(await examine(target, { ...options, memo: memo(), index: this.indexes.present }));
    if (!target || !result.findings.length) return { result, fates: [] };

    const [files, rules] = [filesConcerned(target, result.findings), rulesConcerned(result.findings)];
    const lookAt = async (later: PastChange) => {
      const standing = await asItStands(
        withDownloads(this.repository, [parent, later.commit]),
        parent,
        later.commit,
        files,
      );
      const again = { ...options, rules, memo: memo(), index: this.indexes.later, withoutFixes: true };
      return { head: standing.head, persists: persistsIn(await examine({ ...standing, days }, again)) };
    };
    const following = this.plan.history.slice(position);
    const deadline = timeOf(change) + HINDSIGHT_DAYS * DAY;
    const { head, persists } = await lookAt(following.findLast((later) => timeOf(later) <= deadline) as PastChange);
    const edited = result.findings.flatMap(
      (finding) => leadingOffer(offersOf(finding))?.edits.map(({ file }) => file) ?? [],
    );
    await load([target.head, edited], [head, edited]);
    const fates = result.findings.map((finding): Fates => {
      const fix = leadingOffer(offersOf(finding));
      const unmended = deadline > this.plan.now ? 'too-early' : 'left';
      if (persists(finding)) return { fate: unmended, fixFate: fix && unmended };
      return { fate: 'acted', fixFate: fix && (isMade(fix.edits, target.head, head) ? 'made' : 'done-otherwise') };
    });
    const errors = result.findings.filter(isError).flatMap((error) => error.parts ?? error);
    const isMended = async (later: PastChange) => !errors.some((await lookAt(later)).persists);
    return { result, fates, mendedBy: errors.length ? await firstPassing(following.slice(1), isMended) : undefined };
  }
}

/** The first item that passes a test which all later ones pass too. It is mostly among the first few, so the steps start small. */
async function firstPassing<T>(items: readonly T[], passes: (item: T) => Promise<boolean>): Promise<T | undefined> {
  let [low, high] = [0, items.length];
  while (low < high) {
    const at = Math.min(low * 2, (low + high) >> 1);
    if (await passes(items[at] as T)) high = at;
    else low = at + 1;
  }
  return items[low];
}
