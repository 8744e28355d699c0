import { posix } from 'node:path';
import { byText, groupBy } from '../collections.js';
import {
  type Crash,
  type Finding,
  placeOf,
  type Result,
  SEVERITIES,
  type Stretch,
  type SystemSummary,
} from '../finding.js';
import { compatible } from '../fix/apply.js';
import { displayLines } from '../parse/encoding.js';
import { withoutKnockOns } from '../rules/knock-ons.js';
import { readFiles, type Snapshot } from '../snapshot/snapshot.js';
import { count, listed, quote } from '../words.js';

/** What a check found, before it is arranged for a reader. */
export interface Examination {
  scope: Result['scope'];
  findings: Finding[];
  older: Finding[];
  changes: SystemSummary[];
  stretches?: Stretch[];
  crashes: Crash[];
}

export const NOTHING_CHANGED: Examination = { scope: 'change', findings: [], older: [], changes: [], crashes: [] };

const inOrder = (a: Finding, b: Finding) =>
  SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
  byText(a.file, b.file) ||
  (a.line ?? 0) - (b.line ?? 0) ||
  byText(a.rule, b.rule) ||
  byText(a.message, b.message);

/** One finding for a mistake that is repeated. */
function folded(parts: Finding[]): Finding {
  if (parts.length === 1) return parts[0] as Finding;
  const [first, ...rest] = parts as [Finding, ...Finding[]];
  const fixable = compatible(
    parts.filter(({ fix }) => fix),
    ({ fix }) => fix as NonNullable<typeof fix>,
  );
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
  const nameOf = ({ root, file, line }: Finding) => {
    if (root && root !== first.root) return quote(root);
    const name = file === first.file && line ? [] : [quote(posix.basename(file))];
    return [...name, ...(line ? [`line ${line}`] : [])].join(' ');
  };
  const others = [...new Set(rest.map(nameOf))];
  const unfixed = fixable.length ? parts.length - fixable.length : 0;
  return {
    ...first,
    message: `${first.message} The same goes for ${listed(others, 3)}.${unfixed ? ` The fix leaves ${count(unfixed, 'place')} to you.` : ''}`,
    keys: parts.flatMap(({ keys }) => keys),
    related,
    fix: fixable.length
      ? { safe: parts.every(({ fix }) => fix?.safe), edits: fixable.flatMap(({ fix }) => fix?.edits ?? []) }
      : undefined,
    parts,
  };
}

const fold = (findings: readonly Finding[]) =>
  [
    ...groupBy(findings.toSorted(inOrder), (finding) =>
      finding.group === undefined ? finding : `${finding.rule} ${finding.severity} ${finding.group}`,
    ).values(),
  ].map(folded);

export function present({ scope, findings, older, changes, stretches, crashes }: Examination): Result {
  return {
    scope,
    findings: fold(withoutKnockOns(findings, older)),
    datachecks: findings.flatMap(({ datachecks }) => datachecks ?? []).sort(byText),
    older: fold(withoutKnockOns(older)).length,
    changes,
    stretches,
    crashes,
    notes: [],
  };
}

/** Adds the text of its line to each finding. */
export function addExcerpts(findings: readonly Finding[], snapshot: Snapshot): void {
  const byFile = groupBy(
    findings.filter(({ line }) => line),
    ({ file }) => file,
  );
  for (const [file, bytes] of readFiles(snapshot, byFile.keys())) {
    const lines = displayLines(bytes);
    for (const finding of byFile.get(file) ?? []) finding.excerpt = lines[(finding.line as number) - 1];
  }
}
