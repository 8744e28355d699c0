import { byText, groupBy } from '../collections.js';
import { type Crash, type Finding, type Location, type Result, SEVERITIES, type SystemSummary } from '../finding.js';
import { compatible } from '../fix/apply.js';
import { displayLines } from '../parse/encoding.js';
import { readFiles, type Snapshot } from '../snapshot/snapshot.js';
import { count, listed, quote } from '../words.js';

/** What a check found, before it is arranged for a reader. */
export interface Examination {
  scope: Result['scope'];
  findings: Finding[];
  older: Finding[];
  changes: SystemSummary[];
  crashes: Crash[];
}

export const NOTHING_CHANGED: Examination = { scope: 'change', findings: [], older: [], changes: [], crashes: [] };

const placeOf = ({ file, line }: Location) => `${file}:${line}`;
const placesOf = (finding: Finding) => [finding, ...(finding.related ?? [])].map(placeOf);

const inOrder = (a: Finding, b: Finding) =>
  SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
  byText(a.file, b.file) ||
  (a.line ?? 0) - (b.line ?? 0) ||
  byText(a.rule, b.rule) ||
  byText(a.message, b.message);

/**
 * Leaves out advice that rests on a line that has a graver or more basic finding, and fixes that would edit a line or file which
 * has to be put into shape first. Both come back, if they still hold, once the first problem is fixed.
 */
export function withoutKnockOns(findings: readonly Finding[], older: readonly Finding[] = []): Finding[] {
  const isBasic = ({ severity, rule }: Finding) =>
    severity === 'error' || rule === 'misread-file' || rule === 'stray-space';
  const troubled = new Set(findings.filter(isBasic).flatMap(placesOf));
  const errors = new Set(findings.filter(({ severity }) => severity === 'error').flatMap(placesOf));
  // An error's key ends with the root that it is about.
  const brokenRoots = new Set(
    findings.flatMap(({ severity, keys }) =>
      severity === 'error' ? keys.map((key) => key.slice(key.lastIndexOf(' ') + 1)) : [],
    ),
  );
  const all = [...findings, ...older];
  const misshapen = new Set([
    ...all.filter(({ rule }) => rule === 'file-format').map(({ file }) => file),
    ...all.filter(({ rule }) => rule === 'field-count').map(placeOf),
  ]);
  const mayEdit = ({ rule, fix }: Finding) =>
    rule === 'file-format' ||
    fix?.edits.every(
      (edit) =>
        !misshapen.has(edit.file) &&
        (rule === 'field-count' || edit.kind !== 'lines' || !edit.removed.length || !misshapen.has(placeOf(edit))),
    );
  return findings
    .filter(
      (finding) =>
        finding.severity === 'error' ||
        !troubled.size ||
        !placesOf(finding)
          .slice(0, 2)
          .some((place) => (isBasic(finding) ? errors : troubled).has(place)),
    )
    .filter(({ severity, root }) => severity !== 'notice' || !root || !brokenRoots.has(root))
    .map((finding) => (finding.fix && !mayEdit(finding) ? { ...finding, fix: undefined } : finding));
}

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
  const roots = [...new Set(rest.flatMap(({ root }) => (root && root !== first.root ? quote(root) : [])))];
  const others = count(rest.length, `more ${first.line ? 'place' : 'file'}`);
  return {
    ...first,
    message: `${first.message} The same goes for ${others}${roots.length ? `: ${listed(roots, 3)}` : ''}.`,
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

export function present({ scope, findings, older, changes, crashes }: Examination): Result {
  return {
    scope,
    findings: fold(withoutKnockOns(findings, older)),
    datachecks: findings.flatMap(({ datachecks }) => datachecks ?? []).sort(byText),
    older: fold(withoutKnockOns(older)).length,
    changes,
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
