import { withoutKnockOns } from '../causes/knock-ons.js';
import { examineChange } from '../check/change.js';
import { groupBy } from '../common/collections.js';
import { CannotRun } from '../common/failure.js';
import { combined } from '../drafts/combine.js';
import type { Edit, Fix } from '../findings/edit.js';
import { type Finding, isError } from '../findings/finding.js';
import { type Crash, crashOf } from '../findings/result.js';
import { compatible } from '../parse/apply-edits.js';
import { LOGS } from '../parse/schema.js';
import { type Examination, foldOf, shownIn } from '../present/present.js';
import type { Options } from '../read/options.js';
import { likely } from '../rules/subjects.js';
import type { Comparison, State } from '../snapshot/comparison.js';
import { load } from '../snapshot/snapshot.js';
import { EditedSnapshot } from './edited-snapshot.js';
import { judge, judgeDrafts, pathsOf, type Verdict } from './judge.js';

/* Tries fixes before they are offered: each is made in memory, and the check is run again. */

/** With more offers than this, they are only tried together. */
const MAX_APART = 12;
/** So many fixes of one line are tried, one after another. */
const MAX_TURNS = 12;

export const fixOf = ({ fix }: Finding): Fix => fix as Fix;

export const editsOf = (findings: readonly Finding[]): Edit[] => findings.flatMap((finding) => fixOf(finding).edits);

/** The data with the edits made. */
export async function withEdits(edited: EditedSnapshot, edits: readonly Edit[]) {
  const paths = edits.flatMap(pathsOf);
  await load([edited.snapshot, paths]);
  return { edited: edited.with(edits), paths };
}

const keysOf = (findings: readonly Finding[]) => findings.flatMap(({ keys }) => keys);

/** Fixes can only depend on one another where they have a file in common. A system's two CSV files count as one. */
const footprintOfFile = (file: string) => (LOGS.has(file) ? [] : file.replace(/_con\.csv$/, '.csv'));

function footprintOf(finding: Finding): string[] {
  const named = [finding, ...(finding.related ?? [])].map(({ file }) => file);
  return [...[...named, ...fixOf(finding).edits.flatMap(pathsOf)].flatMap(footprintOfFile), finding.root ?? ''].filter(
    Boolean,
  );
}

/** Deals offers into the fewest rounds that it easily can, so that no two in a round have ground in common. */
function inRounds(offers: readonly Finding[][]): Finding[][] {
  const rounds: { findings: Finding[]; taken: Set<string> }[] = [];
  for (const offer of offers) {
    const grounds = offer.flatMap(footprintOf);
    let round = rounds.find(({ taken }) => !grounds.some((ground) => taken.has(ground)));
    if (!round) {
      round = { findings: [], taken: new Set() };
      rounds.push(round);
    }
    round.findings = round.findings.concat(offer);
    for (const ground of grounds) round.taken.add(ground);
  }
  return rounds.map(({ findings }) => findings);
}

const UNEXPLAINED: Verdict = { guilty: new Set(), harmed: new Set(), isUnexplained: true };

class Trial {
  /** The keys of the findings that a reader would be shown after one of the trials. */
  readonly remaining = new Set<string>();
  crash?: Crash;
  private readonly original: EditedSnapshot;

  constructor(
    private readonly target: State | Comparison,
    private readonly before: Examination,
    private readonly options: Options,
    private readonly judged = judge,
  ) {
    this.original = new EditedSnapshot(target.head);
  }

  /** In an audit, the fixes are checked as a change to the audited data. */
  private async verdictOn(findings: readonly Finding[]): Promise<Verdict> {
    const { base, head, changed } = this.target;
    try {
      const { edited, paths } = await withEdits(this.original, combined(editsOf(findings)));
      const comparison = {
        ...this.target,
        base: base ?? head,
        head: edited.snapshot,
        changed: new Set([...(base ? changed : []), ...paths]),
      };
      const after = await examineChange(comparison, this.options);
      for (const key of keysOf(withoutKnockOns(after.findings))) this.remaining.add(key);
      return after.crashes.length > this.before.crashes.length
        ? UNEXPLAINED
        : this.judged(findings, this.before, after);
    } catch (error) {
      // A fix that cannot be tried is not offered, and the verdict on the data stands.
      if (!(error instanceof CannotRun)) this.crash ??= crashOf('trial', error);
      return UNEXPLAINED;
    }
  }

  /** The fixes that pass together. Of those that are not at fault, only the ones near the harm have to be tried again. */
  async passingTogether(findings: readonly Finding[]): Promise<readonly Finding[]> {
    if (!findings.length) return findings;
    const { guilty, harmed, isUnexplained } = await this.verdictOn(findings);
    const others = findings.filter((finding) => !guilty.has(finding));
    if (isUnexplained) return guilty.size ? this.passingTogether(others) : this.passingInHalves(findings);
    const upset = new Set([...[...harmed].flatMap(footprintOfFile), ...[...guilty].flatMap(footprintOf)]);
    const near = new Set(others.filter((finding) => footprintOf(finding).some((ground) => upset.has(ground))));
    return [...others.filter((finding) => !near.has(finding)), ...(await this.passingTogether([...near]))];
  }

  /** Where nothing shows which fix does the harm, halving finds it. If both halves pass, they clash, and the first is kept. */
  private async passingInHalves(findings: readonly Finding[]): Promise<readonly Finding[]> {
    if (findings.length === 1) return [];
    const first = await this.passingTogether(findings.slice(0, findings.length >> 1));
    const both = [...first, ...(await this.passingTogether(findings.slice(findings.length >> 1)))];
    return both.length === findings.length ? first : this.passingTogether(both);
  }

  /** Fixes that edit the same line take turns. */
  private async passingInTurns(findings: readonly Finding[]): Promise<Finding[]> {
    const passed: (readonly Finding[])[] = [];
    for (let waiting = findings, turn = 0; waiting.length && turn < MAX_TURNS; turn++) {
      const chosen = new Set(compatible(waiting, fixOf));
      passed.push(await this.passingTogether([...chosen]));
      waiting = waiting.filter((finding) => !chosen.has(finding));
    }
    return passed.flat();
  }

  /** The fixes that pass both with the others and without those that they may depend on. */
  async passing(offered: readonly Finding[]): Promise<Finding[]> {
    const findings = offered.filter((finding) => fixOf(finding).edits.every((edit) => this.original.allows(edit)));
    const offers = [...groupBy(findings, foldOf).values()];
    const rounds = offers.length <= MAX_APART ? inRounds(offers) : [];
    if (rounds.length < 2) return this.passingInTurns(findings);
    let passed: Finding[] = [];
    for (const round of rounds) passed = passed.concat(await this.passingInTurns(round));
    return passed.length > 1 ? this.passingInTurns(passed) : passed;
  }
}

export const withoutFix = (finding: Finding): Finding => ({ ...finding, fix: undefined });

/** The same findings, less the fixes that fail their trial. Errors are tried apart, as they are mended first. */
export async function withFixesTried(
  target: State | Comparison,
  examination: Examination,
  options: Options,
): Promise<Examination> {
  const { findings } = examination;
  if (options.withoutFixes) return { ...examination, findings: findings.map(withoutFix) };
  const shown = shownIn(examination);
  const offered = shown.filter(({ fix }) => fix);
  const [errors, lesser] = [offered.filter(isError), offered.filter((finding) => !isError(finding))];
  const again = {
    ...options,
    filter: undefined,
    onRound: undefined,
    nearby: examination.nearby,
    audited: examination.audited,
    lists: target.base && options.lists,
  };
  const trial = new Trial(target, examination, again);
  // What is shown may be a copy of a finding, but has the very same list of keys.
  const failed = new Set(offered.map(({ keys }) => keys));
  for (const kind of [errors, lesser]) for (const finding of await trial.passing(kind)) failed.delete(finding.keys);
  // Nothing in a system that is not switched on can abort the site update.
  const drafts = shown.flatMap((finding) =>
    finding.draft && !options.dormant && (!finding.fix || failed.has(finding.keys))
      ? { ...finding, fix: likely(...finding.draft.edits) }
      : [],
  );
  const unsound = new Set(drafts.map(({ keys }) => keys));
  for (const { keys } of await new Trial(target, examination, again, judgeDrafts).passingTogether(drafts))
    unsound.delete(keys);
  const revealed = trial.remaining;
  if (revealed.size) for (const key of keysOf(withoutKnockOns(findings, examination.older))) revealed.delete(key);
  const afterTrial = (untried: Finding): Finding => {
    const finding = unsound.has(untried.keys) ? { ...untried, draft: undefined } : untried;
    if (finding.keys.some((key) => revealed.has(key))) return { ...withoutFix(finding), standsAlone: true };
    return failed.has(finding.keys) ? withoutFix(finding) : finding;
  };
  const crashes = [...examination.crashes, ...(trial.crash ? [trial.crash] : [])];
  return { ...examination, findings: findings.map(afterTrial), crashes };
}
