import { withoutKnockOns } from '../causes/knock-ons.js';
import { shownIn } from '../causes/shown.js';
import { checklistOf } from '../change/account/checklist.js';
import { deedsOf } from '../change/account/deeds.js';
import type { Change } from '../change/change.js';
import { changedStretches, summarise } from '../change/summary.js';
import type { Examination } from '../check/examination.js';
import { byText } from '../common/collections.js';
import { count } from '../common/words.js';
import { type Finding, isError, type Reported } from '../findings/finding.js';
import { crashOf, type Result } from '../findings/result.js';
import { displayLines } from '../parse/encoding.js';
import { missingUpdate } from '../rules/history/missing-update.js';
import { movedLabel } from '../rules/travels/moved-label.js';
import { contentOf, load, type Snapshot } from '../snapshot/snapshot.js';
import { fold } from './fold.js';

const everything = () => true;

/** A filtered report must not pass for a clean bill of health. Where only a part has been read, nothing is known of the rest. */
function errorsLeftOut({ findings, filter, isPartial, isChosen = everything }: Examination): string[] {
  const isReadInPart = filter?.systems || isPartial;
  const { length } = isReadInPart ? [] : fold(findings.filter((finding) => isError(finding) && !isChosen(finding)));
  return length ? [`Outside this choice, ${count(length, 'error')} would break the site update.`] : [];
}

/** What a change does. If that cannot be worked out, the report goes without. */
function accountOf(
  examination: Examination,
): Pick<Result, 'changes' | 'otherChanges' | 'checklist' | 'stretches' | 'crashes'> {
  const { change, crashes, findings, hasLists = false, brokenLines, mended } = examination;
  if (!change) return { changes: [], crashes: [...crashes] };
  try {
    const learnt = {
      listsHold: hasLists && !brokenLines?.size && !findings.some(({ rule }) => rule === movedLabel.id),
      lacksEntry: findings.some(({ rule }) => rule === missingUpdate.id),
      mends: mended?.() ?? 0,
    };
    return {
      changes: summarise(change),
      otherChanges: deedsOf(change).get('') ?? [],
      // After an error or a crash, some of the data has gone unchecked.
      checklist: crashes.length || findings.some(isError) ? {} : checklistOf(change, learnt),
      stretches: changedStretches(change),
      crashes: [...crashes],
    };
  } catch (error) {
    return { changes: [], crashes: [...crashes, crashOf('summary', error)] };
  }
}

/** The older errors and warnings of the routes that a change touches. */
function olderInRoutes({ older, change }: Examination): readonly Finding[] {
  const roots = new Set(change?.routes.map(({ after }) => after?.root));
  const hasNewRow = ({ system = '', root = '' }: Finding, { base, head }: Change) => {
    const [before, after] = [base, head].map((part) =>
      part.systems.find(({ code }) => code === system)?.byRoot.get(root),
    );
    return before?.row.text !== after?.row.text;
  };
  const isTouched = (finding: Finding) =>
    (finding.root !== undefined && roots.has(finding.root)) ||
    (change?.files.has(finding.file) && (finding.file.endsWith('.wpt') || hasNewRow(finding, change)));
  return withoutKnockOns(older.filter(({ severity }) => severity !== 'notice')).filter(isTouched);
}

export function present(examination: Examination): Result {
  const { scope, findings, older, filter, isChosen = everything } = examination;
  const old = fold(olderInRoutes(examination).filter(isChosen));
  return {
    scope,
    chosen: filter,
    findings: fold(shownIn(examination)),
    datachecks: [...findings, ...older]
      .filter(isChosen)
      .flatMap(({ datachecks }) => datachecks ?? [])
      .sort(byText),
    older: old.length,
    olderIn: old.every(({ system }) => system) ? [...new Set(old.flatMap(({ system }) => system ?? []))] : undefined,
    ...accountOf(examination),
    notes: [...(examination.notes ?? []), ...errorsLeftOut(examination)],
  };
}

/** The findings, each with the text of its line. */
export async function withExcerpts(findings: readonly Reported[], snapshot: Snapshot): Promise<Reported[]> {
  const files = new Set(findings.filter(({ line }) => line).map(({ file }) => file));
  await load([snapshot, files]);
  const lines = new Map([...files].map((file) => [file, displayLines(contentOf(snapshot, file) ?? Buffer.alloc(0))]));
  return findings.map((finding) => ({ ...finding, excerpt: lines.get(finding.file)?.[(finding.line ?? 0) - 1] }));
}
