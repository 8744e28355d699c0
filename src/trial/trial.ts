/* Tries offers before they are shown: each is made in memory, and the check is run again. */

import { withoutKnockOns } from '../causes/knock-ons.js';
import { foldOf } from '../causes/shown.js';
import { groupBy } from '../common/collections.js';
import { CannotRun } from '../common/failure.js';
import { combined } from '../drafts/combine.js';
import type { Edit } from '../findings/edit.js';
import { type Finding, type Graded, isError } from '../findings/finding.js';
import { type Objection, type Offer, withhold } from '../findings/offer.js';
import { type Crash, crashOf } from '../findings/result.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { apart, footprintOf, footprintOfFile, inTurns } from './batches.js';
import { EditedSnapshot } from './edited-snapshot.js';
import { type Candidate, type Checked, isOpenDraft, judge, type Verdict } from './judge.js';

/** Checks the data again, with some edits made. */
export type Recheck = (edits: readonly Edit[]) => Promise<Checked>;

class Trial {
  /** Why each offer that has failed did so. */
  readonly objections = new Map<Offer, Objection>();
  /** The keys of the findings that a reader would be shown after some of the fixes. */
  readonly remaining = new Set<string>();
  crash?: Crash;

  constructor(
    private readonly before: Checked,
    private readonly recheck: Recheck,
  ) {}

  private readonly stands = ({ offer }: Candidate) => !this.objections.has(offer);

  reject(candidates: readonly Candidate[], objection: Objection): void {
    for (const { offer } of candidates) this.objections.set(offer, objection);
  }

  /** An offer that cannot be tried is withheld, and the verdict on the data stands. */
  private async verdictOn(batch: readonly Candidate[]): Promise<Verdict> {
    try {
      const after = await this.recheck(combined(batch.flatMap(({ offer }) => offer.edits)));
      if (batch.every((candidate) => !candidate.offer.alternative && !isOpenDraft(candidate)))
        for (const { keys } of withoutKnockOns(after.findings)) for (const key of keys) this.remaining.add(key);
      if (after.crashes.length <= this.before.crashes.length) return judge(batch, this.before, after);
    } catch (error) {
      if (!(error instanceof CannotRun)) this.crash ??= crashOf('trial', error);
    }
    return { objections: new Map(), harmed: new Set(), untraced: { reason: 'untried' } };
  }

  /** Makes a batch of offers at once, and rejects those that are at fault. The ones near the harm are tried again without them. */
  async tryTogether(batch: readonly Candidate[]): Promise<void> {
    if (!batch.length) return;
    const { objections, harmed, untraced } = await this.verdictOn(batch);
    for (const [{ offer }, objection] of objections) this.objections.set(offer, objection);
    if (untraced && !objections.size) return this.bisect(batch, untraced);
    const upset = new Set([...[...harmed].flatMap(footprintOfFile), ...[...objections.keys()].flatMap(footprintOf)]);
    const isNear = (candidate: Candidate) => untraced || footprintOf(candidate).some((file) => upset.has(file));
    return this.tryTogether(batch.filter(this.stands).filter(isNear));
  }

  /** Where nothing shows which offer does the harm, halving finds it. If both halves pass, they clash, and the first is kept. */
  private async bisect(batch: readonly Candidate[], harm: Objection): Promise<void> {
    if (batch.length === 1) return this.reject(batch, harm);
    const [first, second] = [batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1)];
    await this.tryTogether(first);
    await this.tryTogether(second);
    return batch.every(this.stands)
      ? this.reject(second, { reason: 'clashes' })
      : this.tryTogether(batch.filter(this.stands));
  }

  /** Offers have to pass without those that they may depend on, and then with them. */
  async tryAll(folds: readonly Candidate[][]): Promise<void> {
    // Choices are committed one by one and under the guard, so those that take a change back need no trial apart.
    const batches = folds[0]?.[0]?.offer.alternative ? [folds.flat()] : apart(folds);
    for (const batch of batches.length > 1 ? [...batches, folds.flat()] : batches) {
      const standing = batch.filter(this.stands);
      const { turns, waiting } = inTurns(batches.includes(batch) || standing.length > 1 ? standing : []);
      for (const turn of turns) await this.tryTogether(turn);
      this.reject(waiting, { reason: 'untried' });
    }
  }
}

/** A draft that fails as a fix may still be worth having as a choice. */
const asChoice = (offer: Offer): Offer => ({ ...offer, grade: 'choice' });

/** The same findings, less the offers that fail their trial. Only those of the findings that will be shown are tried. */
export async function withOffersTried(
  before: Checked,
  head: Snapshot,
  recheck: Recheck,
  isChosen: (finding: Graded) => boolean = () => true,
): Promise<Pick<Checked, 'findings' | 'crashes'>> {
  const [trial, files] = [new Trial(before, recheck), new EditedSnapshot(head)];
  const visible = withoutKnockOns(before.findings);
  const offered = visible.filter(isChosen).flatMap((finding) => finding.offers.map((offer) => ({ finding, offer })));
  const isPlain = ({ offer }: Candidate) => offer.edits.every((edit) => files.allows(edit));
  trial.reject(
    offered.filter((candidate) => !isPlain(candidate)),
    { reason: 'not-plain-file' },
  );
  const candidates = offered.filter(isPlain);

  // Errors are mended first, and the offers of one finding exclude each other, so each kind has a trial of its own.
  const kindOf = ({ finding, offer }: (typeof offered)[number]) =>
    `${isError(finding)} ${offer.alternative ? finding.offers.filter(({ alternative }) => alternative).indexOf(offer) : 'first'}`;
  const kinds = groupBy(
    candidates.filter((candidate) => !isOpenDraft(candidate)),
    kindOf,
  );
  for (const kind of kinds.values()) await trial.tryAll([...groupBy(kind, ({ finding }) => foldOf(finding)).values()]);
  const failedDrafts = candidates.filter(({ offer }) => offer.draft && trial.objections.has(offer));
  const demoted = new Map(failedDrafts.map(({ finding, offer }) => [finding, asChoice(offer)]));
  await trial.tryTogether([
    ...candidates.filter(isOpenDraft),
    ...[...demoted].map(([finding, offer]) => ({ finding, offer })),
  ]);

  const shown = new Set(visible);
  const afterTrial = (finding: Finding): Finding => {
    // What seemed to follow from another finding, and is still there once that is fixed, is shown after all.
    const standsAlone = !shown.has(finding) && finding.keys.some((key) => trial.remaining.has(key));
    if (standsAlone) return { ...withhold(finding, () => ({ reason: 'untried' })), standsAlone };
    const tried = withhold(finding, (offer) => trial.objections.get(offer));
    const draft = demoted.get(finding);
    return draft && !trial.objections.has(draft) ? { ...tried, offers: [draft, ...tried.offers] } : tried;
  };
  return {
    findings: before.findings.map(afterTrial),
    crashes: [...before.crashes, ...(trial.crash ? [trial.crash] : [])],
  };
}
