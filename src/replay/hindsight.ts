/* Tells what became of a change's findings, by checking the same files in a later commit. */

import type { Examination } from '../check/examination.js';
import { append, Bag } from '../common/collections.js';
import type { Edit, LineEdit } from '../findings/edit.js';
import { type Finding, type Graded, isError, offersOf, type Reported } from '../findings/finding.js';
import { displayLines } from '../parse/encoding.js';
import { ACCEPTANCE_FILES } from '../repair/acceptance.js';
import { unmatchedFalsePositive } from '../rules/history/unmatched-false-positive.js';
import { RULES } from '../rules/index.js';
import type { Rule } from '../rules/rule.js';
import { commitSnapshot, differences } from '../snapshot/commit.js';
import { type Comparison, compareWith } from '../snapshot/comparison.js';
import type { Repository } from '../snapshot/git.js';
import { contentOf, type Snapshot } from '../snapshot/snapshot.js';

/** People who go back to a change nearly always do so within so many days. */
export const HINDSIGHT_DAYS = 60;

export type Fate = 'acted' | 'left' | 'too-early';
export type FixFate = 'made' | 'done-otherwise' | 'left' | 'too-early';

const editsOf = (finding: Reported): Edit[] => offersOf(finding).flatMap(({ edits }) => edits);

/**
 * The files of a change, and those that its findings name or would edit. The files that accept findings are left out
 * unless a finding is in them: they are read anyway, and their other lines would bring in routes from everywhere.
 */
export function filesConcerned({ changed }: Comparison, findings: readonly Reported[]): Set<string> {
  const named = findings.flatMap((finding) =>
    [...(finding.related ?? []), ...editsOf(finding)].map(({ file }) => file),
  );
  const others = [...changed, ...named].filter((file) => !ACCEPTANCE_FILES.includes(file));
  return new Set([...findings.map(({ file }) => file), ...others]);
}

/** The rules that have to run to find these again. An error has many symptoms, and a false positive may match any datacheck. */
export function rulesConcerned(findings: readonly Reported[]): readonly Rule[] {
  const ids = new Set(findings.map(({ rule }) => rule));
  if (findings.some(isError)) return RULES;
  return RULES.filter(
    ({ id, severity, datacheck }) =>
      ids.has(id) || severity === 'error' || (datacheck && ids.has(unmatchedFalsePositive.id)),
  );
}

/**
 * The change as it stands in a later commit: that commit, beside itself with these files as they were before the change.
 * Checking it finds what is still wrong in them, and what the change and all that followed still do to travellers.
 */
export async function asItStands(
  repository: Repository,
  parent: string,
  later: string,
  files: ReadonlySet<string>,
): Promise<Comparison> {
  const back = (await differences(repository, later, parent)).filter(({ path }) => files.has(path));
  const reversed = await compareWith(repository, later, back);
  const head = reversed?.base ?? (await commitSnapshot(repository, later));
  return { base: reversed?.head ?? head, head, changed: files };
}

/** A finding is known by its keys, and by its place on the map, which outlasts a new label or root. */
const marksOf = ({ rule, keys, position }: Graded) => [
  ...keys,
  ...(position ? [`${rule} ${position.lat},${position.lon}`] : []),
];

/** Tells whether a later check still has all of a finding, and as grave as it was. */
export function persistsIn({ findings, older }: Examination): (finding: Reported) => boolean {
  const later = new Map<string, Finding[]>();
  for (const finding of [...findings, ...older]) for (const mark of marksOf(finding)) append(later, mark, finding);
  const persists = (part: Reported) =>
    marksOf(part).some((mark) =>
      later.get(mark)?.some(({ severity }) => severity !== 'notice' || part.severity === 'notice'),
    );
  return (finding) => (finding.parts ?? [finding]).every(persists);
}

/** What a person has to have typed for a line to count as the same: a point's place or label, or an entry's root. */
function gistOf(edit: LineEdit): (line: string) => string {
  if (edit.file.endsWith('updates.csv') && !edit.removed.length)
    return (line) => line.split(';').slice(2, 4).findLast(Boolean) ?? line;
  if (!edit.file.endsWith('.wpt')) return (line) => line.trim();
  const placeIn = (line: string) => /lat=([-\d.]+)&lon=([-\d.]+)/.exec(line)?.slice(1).map(Number).join() ?? line;
  const keepsPlaces = edit.added.map(placeIn).join() === edit.removed.map(placeIn).join();
  return keepsPlaces ? (line) => line.trim().split(' ', 1).join('') : placeIn;
}

/** Whether a later commit has the edits that were offered for `then`. The files have to be loaded. */
export function isMade(edits: readonly Edit[], then: Snapshot, later: Snapshot): boolean {
  return edits.every((edit) => {
    if (edit.kind !== 'lines')
      return edit.kind === 'write' || (later.files.has(edit.to) && !later.files.has(edit.file));
    const gist = gistOf(edit);
    const [had, has] = [then, later].map(
      (side) => new Bag(displayLines(contentOf(side, edit.file) ?? Buffer.alloc(0)).map(gist)),
    ) as [Bag<string>, Bag<string>];
    const inFile = edits.filter((other) => other.kind === 'lines' && other.file === edit.file) as LineEdit[];
    const [added, removed] = (['added', 'removed'] as const).map(
      (side) => new Set(inFile.flatMap((own) => own[side].map(gist))),
    ) as [Set<string>, Set<string>];
    return (
      edit.added.map(gist).every((line) => removed.has(line) || has.count(line) > had.count(line)) &&
      edit.removed.map(gist).every((line) => added.has(line) || has.count(line) < had.count(line))
    );
  });
}
