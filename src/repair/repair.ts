import { shownIn } from '../causes/shown.js';
import type { Examination } from '../check/examination.js';
import { examine } from '../check/examine.js';
import { CannotRun, Refused } from '../common/failure.js';
import { listed, quote } from '../common/words.js';
import { combined } from '../drafts/combine.js';
import { asField, withWords } from '../drafts/words.js';
import { addedLines, claimsOf, compatible, type Edit, pathsOf } from '../findings/edit.js';
import {
  draftOf,
  type Finding,
  fixOf,
  isAcceptable,
  isError,
  type Reported,
  wholeMessage,
} from '../findings/finding.js';
import { choice, isFix, type Offer } from '../findings/offer.js';
import { Memo } from '../read/memo.js';
import type { Options } from '../read/options.js';
import { PointIndex } from '../read/point-index.js';
import type { Comparison, State } from '../snapshot/comparison.js';
import { contentOf, type FileChange, load, type Snapshot } from '../snapshot/snapshot.js';
import { EditedSnapshot } from '../trial/edited-snapshot.js';
import { type Candidate, errorsBrought, isOpenDraft } from '../trial/judge.js';
import { ACCEPTANCE_FILES, acceptanceEdits, sameLinesAs } from './acceptance.js';

/** Far more passes than any real repair takes. It only ends a cycle between two fixes. */
const MAX_PASSES = 25;

export interface Repair {
  applied: Finding[];
  accepted: Finding[];
  added: Reported[];
  /** The rows that the drafts wrote, and what could not stay of the contributor's words. */
  written: { rows: string[]; remarks: string[] };
  changes: FileChange[];
  /** The check of the repaired data. */
  remaining: Examination;

  snapshot: Snapshot;
}

/** The data after some edits, and its check. */
interface Stage {
  target: State | Comparison;
  edited: EditedSnapshot;
  checked: Examination;
}

/** Makes some offers and checks again. Every door comes through here, and so past the guard. */
async function advance(stage: Stage, made: readonly Candidate[], options: Options): Promise<Stage> {
  const edits = combined(made.flatMap(({ offer }) => offer.edits));
  const [edited, paths] = [await stage.edited.loadAndMake(edits), edits.flatMap(pathsOf)];
  const { changed } = stage.target;
  const target = {
    ...stage.target,
    ...(changed && { changed: new Set([...changed, ...paths]) }),
    head: edited.snapshot,
  };
  const checked = await examine(target, options);
  if (checked.crashes.some(({ decisive }) => decisive))
    throw new CannotRun('The result of the fixes could not be checked.');
  const [error] = errorsBrought(made, stage.checked, checked);
  if (error) throw new Refused(`Nothing was changed, because that would bring a new error. ${wholeMessage(error)}`);
  return { target, edited, checked };
}

/** Like a fix, an acceptance is tried: its findings have to be gone afterwards. */
async function accept(stage: Stage, findings: readonly Finding[], options: Options): Promise<Stage> {
  await load([stage.edited.snapshot, ACCEPTANCE_FILES]);
  const edits = acceptanceEdits(findings, stage.edited.snapshot);
  // A NUL shows UTF-16, which lines of plain text would ruin.
  const isWritable = (edit: Edit) =>
    stage.edited.allows(edit) && !contentOf(stage.edited.snapshot, edit.file)?.includes(0);
  const made = { finding: findings[0] as Finding, offer: { ...choice(...edits), says: 'Accept them.' } };
  const next = edits.every(isWritable) ? await advance(stage, [made], options) : stage;
  if (!next.checked.findings.some(sameLinesAs(findings))) return next;
  const files = listed([...new Set(edits.map(({ file }) => file))]);
  throw new CannotRun(
    `Nothing was changed, because the site update would not read new lines in ${files}. Check that it is a plain text file.`,
  );
}

/** A draft to commit, perhaps in the contributor's own words. */
export interface Addition {
  finding: Reported;
  words?: string;
}

const worded = ({ finding, words }: Addition): Candidate => ({
  finding,
  offer: withWords(draftOf(finding) as Offer, words),
});
const editsOfDrafts = (additions: readonly Addition[]) =>
  combined(additions.flatMap((addition) => worded(addition).offer.edits));

/** Beside passing the guard, a draft may bring no warning to its rows that takes other words to mend. */
async function add(stage: Stage, additions: readonly Addition[], options: Options): Promise<Stage> {
  const edits = editsOfDrafts(additions);
  const locked = edits.find((edit) => !stage.edited.allows(edit));
  if (locked) throw new Refused(`Nothing was changed, because ${quote(locked.file)} is not a plain file.`);
  const next = await advance(stage, additions.map(worded), options);
  const files = new Set(edits.map(({ file }) => file));
  const known = new Set([...stage.checked.findings, ...stage.checked.older].flatMap(({ keys }) => keys));
  const takesWords = additions.some(({ finding }) => draftOf(finding)?.draft?.asksFor);
  const isGrave = (finding: Finding) => finding.severity === 'warning' && takesWords && !fixOf(finding);
  const problem = next.checked.findings.find(
    (finding) => isGrave(finding) && files.has(finding.file) && finding.keys.some((key) => !known.has(key)),
  );
  if (problem)
    throw new Refused(`Nothing was changed, because that would bring a new problem. ${wholeMessage(problem)}`);
  return next;
}

/** Tells which of a finding's offers is wanted, if any. */
type Chooser = (finding: Finding) => Offer | undefined;

const wantedFix =
  (isWanted: Work['fixes']): Chooser =>
  (finding) => {
    const fix = fixOf(finding);
    return fix && isWanted?.(fix, finding) ? fix : undefined;
  };

/** Finds the picked offers again in each new check, where their lines may have moved. */
function pickedOffer(picks: readonly Picked[]): Chooser {
  const byKey = new Map(picks.flatMap((picked) => picked.finding.keys.map((key) => [key, picked.offer] as const)));
  return ({ keys, offers }) => {
    const picked = keys.map((key) => byKey.get(key)).find(Boolean);
    return (
      picked && offers.find((offer) => offer.alternative === picked.alternative && (isFix(offer) || !isFix(picked)))
    );
  };
}

const offeredIn = ({ checked, edited }: Stage, choose: Chooser) =>
  shownIn(checked).flatMap((finding) => {
    const offer = choose(finding);
    return offer?.edits.every((edit) => edited.allows(edit)) ? { finding, offer } : [];
  });

/** Applies the wanted fixes and checks again until none is left, errors first. */
async function applyAll(start: Stage, choose: Chooser, options: Options) {
  let [stage, applied] = [start, [] as Finding[]];
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const offered = offeredIn(stage, choose);
    const errors = offered.filter(({ finding }) => isError(finding));
    const chosen = compatible(errors.length ? errors : offered, ({ offer }) => claimsOf(offer.edits));
    if (!chosen.length) break;
    stage = await advance(stage, chosen, options);
    applied = applied.concat(chosen.map(({ finding, offer }) => ({ ...finding, offers: [offer], advice: offer.says })));
  }
  return { stage, applied };
}

/** An offer that someone has named by its number. */
export interface Picked {
  finding: Reported;
  offer: Offer;
}

/** Two offers of one finding exclude each other. */
function requireOneEach(picks: readonly Picked[], adds: readonly Addition[]): void {
  const hasRival = ({ finding, offer }: Picked) =>
    picks.some((other) => other.finding === finding && other.offer !== offer) ||
    adds.some((other) => other.finding === finding);
  const clash = picks.find((picked) => picked.offer.alternative && hasRival(picked));
  if (clash)
    throw new Refused(
      `Nothing was changed, because two of those numbers mend the same finding in ${quote(clash.finding.file)} in different ways. Pick one.`,
    );
}

/** What someone has asked for. Each test picks among the findings. */
export interface Work {
  picks?: readonly Picked[];
  fixes?(fix: Offer, finding: Finding): boolean;
  accepts?(finding: Finding): boolean;
  adds?: readonly Addition[];
}

/**
 * Works in memory. It adds the drafts, applies the fixes, and then writes the lines that accept findings. `examined` is
 * the check of the target, if that has been made.
 */
export async function repair(
  target: State | Comparison,
  { picks = [], fixes, accepts, adds: given = [] }: Work,
  settings: Options,
  examined?: Examination,
): Promise<Repair> {
  requireOneEach(picks, given);
  // A draft that is only a choice is added as a whole, as `add` does without words.
  const drafts = picks
    .filter(isOpenDraft)
    .filter(({ finding }) => !given.some((addition) => addition.finding === finding));
  const adds = [...given, ...drafts.map(({ finding }) => ({ finding }))] as Addition[];
  const options = { memo: new Memo(), index: new PointIndex(), ...settings };
  const first = examined ?? (await examine(target, options));
  let stage: Stage = { target, edited: new EditedSnapshot(target.head), checked: first };
  if (adds.length) stage = await add(stage, adds, options);
  const picked = pickedOffer(picks.filter((pick) => !isOpenDraft(pick)));
  const { stage: fixed, applied } = await applyAll(
    stage,
    (finding) => picked(finding) ?? wantedFix(fixes)(finding),
    options,
  );
  stage = fixed;
  const accepted = shownIn(stage.checked).filter((finding) => isAcceptable(finding) && accepts?.(finding));
  const { edited, checked } = accepted.length ? await accept(stage, accepted, options) : stage;
  return {
    applied,
    accepted,
    added: adds.map(({ finding }) => finding),
    changes: edited.changes,
    remaining: checked,
    written: {
      rows: addedLines(editsOfDrafts(adds)),
      remarks: [...new Set(adds.flatMap(({ words }) => asField(words).remarks))],
    },
    snapshot: edited.snapshot,
  };
}

/** The fixes of one rule, and what they change after those of the rules before. */
export interface RuleRepair {
  rule: string;
  applied: Finding[];
  changes: FileChange[];
}

/** Applies the wanted fixes in memory, one rule at a time and errors first. A rule whose fixes bring an error is left out. */
export async function repairByRule(target: State, wanted: Work['fixes'], options: Options): Promise<RuleRepair[]> {
  let stage: Stage = { target, edited: new EditedSnapshot(target.head), checked: await examine(target, options) };
  const [repairs, done] = [[] as RuleRepair[], new Set<string>()];
  for (;;) {
    const offered = offeredIn(stage, wantedFix(wanted))
      .map(({ finding }) => finding)
      .filter(({ rule }) => !done.has(rule));
    const rule = (offered.find(isError) ?? offered[0])?.rule;
    if (rule === undefined) return repairs;
    done.add(rule);
    const start = { ...stage, edited: new EditedSnapshot(stage.edited.snapshot) };
    const isWanted = (fix: Offer, finding: Finding) => finding.rule === rule && wanted?.(fix, finding) === true;
    const after = await applyAll(start, wantedFix(isWanted), options).catch((error) => {
      if (!(error instanceof Refused)) throw error;
    });
    if (!after) continue;
    stage = after.stage;
    if (stage.edited.changes.length) repairs.push({ rule, applied: after.applied, changes: stage.edited.changes });
  }
}
