import { posix } from 'node:path';
import { withoutKnockOns } from '../causes/knock-ons.js';
import { Bag, byText, groupBy } from '../common/collections.js';
import { count, listed, quote } from '../common/words.js';
import type { Graded, Reported } from '../findings/finding.js';
import { type Finding, isError, placeOf, SEVERITIES, spelledOut } from '../findings/finding.js';
import type { Crash, Filter, Result, Stretch, SystemSummary } from '../findings/result.js';
import type { Model } from '../model/model.js';
import { compatible } from '../parse/apply-edits.js';
import { displayLines } from '../parse/encoding.js';
import type { Options } from '../read/options.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { contentOf, load } from '../snapshot/snapshot.js';
import type { Checked } from '../trial/judge.js';

/** What a check found, before it is arranged for a reader. */
export interface Examination extends Checked {
  scope: Result['scope'];
  findings: Finding[];
  older: Finding[];
  changes: SystemSummary[];
  stretches?: Stretch[];
  crashes: Crash[];
  notes?: string[];
  nearby?: Options['nearby'];
  audited?: Options['audited'];
  /** The data that was checked, after the change if there is one. */
  model?: Model;
  /** The findings are all that were made, as one may explain another. These say which the reader wants. */
  filter?: Filter;
  isChosen?: (finding: Graded) => boolean;
}

export const NOTHING_CHANGED: Examination = { scope: 'change', findings: [], older: [], changes: [], crashes: [] };

const inOrder = (a: Finding, b: Finding) =>
  SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
  byText(a.file, b.file) ||
  (a.line ?? 0) - (b.line ?? 0) ||
  byText(a.rule, b.rule) ||
  byText(a.message, b.message);

/** One finding for a mistake that is repeated. */
function folded(parts: Reported[]): Reported {
  if (parts.length === 1) return parts[0] as Reported;
  const [first, ...rest] = parts as [Reported, ...Reported[]];
  const fixable = compatible(
    parts.filter(({ fix }) => fix),
    ({ fix }) => fix as NonNullable<typeof fix>,
  );
  const draft = parts.find((part) => part.draft)?.draft;
  const seen = new Set([placeOf(first)]);
  const related = [
    ...rest.map(({ file, line, column, endColumn, message }) => ({
      file,
      line,
      column,
      endColumn,
      note: message === first.message ? undefined : message,
    })),
    ...parts.flatMap((part) => part.related ?? []),
  ].filter((place) => !seen.has(placeOf(place)) && seen.add(placeOf(place)));
  const nameOf = ({ root, file, line }: Reported) => {
    if (root && root !== first.root) return quote(root);
    const name = file === first.file && line ? [] : [quote(posix.basename(file))];
    return [...name, ...(line ? [`line ${line}`] : [])].join(' ');
  };
  const elsewhere = rest.filter((part) => placeOf(part) !== placeOf(first));
  const others = [...(elsewhere.length < rest.length ? ['more of this line'] : []), ...new Set(elsewhere.map(nameOf))];
  const unfixed = fixable.length ? parts.length - fixable.length : 0;
  return {
    ...first,
    message: `${first.message} The same goes for ${listed(others, 3)}.${unfixed ? ` The fix leaves ${count(unfixed, 'place')} to you.` : ''}`,
    keys: parts.flatMap(({ keys }) => keys),
    related,
    regions: [...new Set(parts.flatMap(({ regions = [] }) => regions))],
    entries: parts.some(({ entries }) => entries) ? parts.flatMap(({ entries = [] }) => entries) : undefined,
    fix: fixable.length
      ? { safe: fixable.every(({ fix }) => fix?.safe), edits: fixable.flatMap(({ fix }) => fix?.edits ?? []) }
      : undefined,
    rows: first.rows && parts.flatMap(({ rows = [] }) => rows),
    draft: draft && { ...draft, edits: parts.flatMap((part) => part.draft?.edits ?? []) },
    parts,
  };
}

/** It is the same for the findings that are shown as one. */
export const foldOf = (finding: Finding): Finding | string =>
  finding.group === undefined ? finding : `${finding.rule} ${finding.severity} ${finding.group}`;

/** More findings of one rule in one .wpt file are one mistake repeated, such as a file of the wrong kind. */
const MAX_ALIKE = 200;

function withRepeatsGrouped(findings: readonly Finding[]): Finding[] {
  const kindOf = ({ rule, file }: Finding) => `${rule} ${file}`;
  const alike = new Bag(findings.filter(({ file }) => file.endsWith('.wpt')).map(kindOf));
  return findings.map((finding) =>
    alike.count(kindOf(finding)) > MAX_ALIKE ? { ...finding, group: finding.file } : finding,
  );
}

/** The fixes that are shown as one are only as sure as the least sure of them, also when they are applied. */
export function withSharedDoubt(findings: readonly Finding[]): Finding[] {
  const grouped = withRepeatsGrouped(findings);
  const doubted = new Set(grouped.filter(({ fix }) => fix && !fix.safe).map(foldOf));
  return grouped.map((finding) =>
    finding.fix?.safe && doubted.has(foldOf(finding)) ? { ...finding, fix: { ...finding.fix, safe: false } } : finding,
  );
}

export const fold = (findings: readonly Finding[]): Reported[] =>
  [...groupBy(findings.map(spelledOut).sort(inOrder), foldOf).values()].map(folded);

const everything = () => true;

/** The findings that a reader is told of, before they are folded. */
export const shownIn = ({ findings, older, isChosen = everything }: Examination): Finding[] =>
  withSharedDoubt(withoutKnockOns(findings, older).filter(isChosen));

/** A choice must not pass for a clean bill of health. Where only a part has been read, nothing is known of the rest. */
function errorsLeftOut({ findings, scope, filter, audited, isChosen = everything }: Examination): string[] {
  const isReadInPart = filter?.systems || (scope === 'audit' && !audited);
  const { length } = isReadInPart ? [] : fold(findings.filter((finding) => isError(finding) && !isChosen(finding)));
  return length ? [`Outside this choice, ${count(length, 'error')} would break the site update.`] : [];
}

export function present(examination: Examination): Result {
  const { scope, findings, older, changes, stretches, crashes, filter, isChosen = everything } = examination;
  const old = fold(withoutKnockOns(older.filter(({ severity }) => severity !== 'notice')).filter(isChosen));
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
    changes,
    stretches,
    crashes,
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
