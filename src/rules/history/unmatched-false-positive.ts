import type { Change } from '../../change/change.js';
import { labelAfter } from '../../change/routes.js';
import { groupBy, memoized } from '../../common/collections.js';
import { quote } from '../../common/words.js';
import { type Finding, wholeMessage } from '../../findings/finding.js';
import { advising, likely, safeIf } from '../../findings/offer.js';
import type { Model, Part } from '../../model/model.js';
import { deleteRow, locate, replaceRow, type Table } from '../../model/table.js';
import { cell, type Row } from '../../parse/rows.js';
import { H1, point } from '../example.js';
import type { Report, Rule } from '../rule.js';
import { codeOf, findingOf } from '../runner.js';

export const unmatchedFalsePositive: Rule = {
  id: 'unmatched-false-positive',
  severity: 'notice',
  inChange: 'warning',
  summary: 'An entry in datacheckfps.csv matches no datacheck.',
  explanation:
    'An entry has to match a datacheck in all six fields. Where a route is renamed or a point is relabelled or moved, the datacheck is reported instead, with a fix that rewrites the entry. When the cause is gone, so can the entry be. Only 12 of the 39 datachecks can be marked as false positives.',
  example: {
    bad: {
      [H1]: [point('MainSt', 40), point('OakAve', 40.1)],
      'datacheckfps.csv': ['nt.h001;MainSt;OakAve;;LONG_SEGMENT;68.20'],
    },
    good: { 'datacheckfps.csv': [] },
  },
};

const [ROOT, LABELS, INFO] = [[0], [1, 2, 3], [5]];
const without = (cells: readonly string[], columns: number[]) =>
  cells.map((value, at) => (columns.includes(at) ? '*' : value)).join(';');

/** The roots of the files of systems that are switched off. Their entries will be needed again. */
const rootsSwitchedOff = memoized(
  (model: Model) =>
    new Set(
      [...(model.table('systems.csv')?.switchedOff ?? [])]
        .flatMap((code) => (model.declared.has(code) ? [] : (model.tree.systemFolders.get(code) ?? [])))
        .flatMap((folder) => model.tree.namesIn(folder).map((name) => name.replace(/\.wpt$/, ''))),
    ),
);

/** What an entry may have become: by the change, or else with another figure, other labels or another root. */
function readings({ cells }: Row, isLive: boolean, change?: Change): string[] {
  const followed = (change?.byOldRoot.get(cells[0] ?? '') ?? []).map((route) =>
    cells.map((value, at) =>
      at === 0 ? (route.after?.root ?? value) : LABELS.includes(at) ? labelAfter(route, value) : value,
    ),
  );
  const guessed = cells[5] ? [without(cells, LABELS)] : [];
  return [
    ...[...followed, cells].map((entry) => without(entry, INFO)),
    ...guessed,
    ...(isLive ? [] : [without(cells, ROOT)]),
  ];
}

/** This rule looks at what the others have found, so it is given the entries that none of that matches. */
export function withUnmatched(
  findings: readonly Finding[],
  rows: readonly Row[],
  rules: readonly Rule[],
  { model, names, places }: Part,
  change?: Change,
): Finding[] {
  const table = model.table('datacheckfps.csv') as Table;
  const leftOver: Finding[] = [];
  const report: Report = (observation) => leftOver.push(findingOf(unmatchedFalsePositive, observation));
  const open = findings.filter(({ falsePositive }) => falsePositive);
  const lookups = [INFO, LABELS, ROOT].map((columns) =>
    groupBy(open, ({ falsePositive = '' }) => without(falsePositive.split(';'), columns)),
  );
  const codes = new Set(rules.filter(({ datacheck }) => datacheck === 'excusable').map(codeOf));
  // A route whose file is missing or unreadable has that finding, and nothing can be said of its entries.
  const broken = new Set(findings.flatMap(({ severity, root }) => (severity === 'error' ? root : [])));
  const neighbours = new Set(names.prefixes ? places.routes.map(({ root }) => root) : []);
  const rewritten = new Map<Finding, Finding>();
  for (const row of rows) {
    const [root, code, entry] = [cell(row, 0), cell(row, 4), row.cells.join(';')];
    const isLive = neighbours.has(root) || names.withRoot(root) !== undefined;
    if (broken.has(root) || (!isLive && rootsSwitchedOff(model).has(root))) continue;
    const successor = readings(row, isLive, change)
      .flatMap((key) => lookups.flatMap((lookup) => lookup.get(key) ?? []))
      .find((finding) => !rewritten.has(finding));
    if (successor) {
      rewritten.set(successor, { ...successor, ...rewriting(successor, table, row, change) });
      continue;
    }
    const routeIsGone = change?.byOldRoot.get(root)?.every(({ kind }) => kind === 'removed');
    report({
      ...locate(table, row),
      root,
      subject: entry,
      message: codes.has(code)
        ? `The false positive ${quote(entry)} matches no datacheck.`
        : `${quote(code)} is not a datacheck that can be marked as a false positive, so this entry does nothing.`,
      ...advising(
        codes.has(code) ? 'Delete it, or correct it.' : 'Delete it.',
        routeIsGone ? likely(deleteRow(table, row)) : undefined,
      ),
      group: root,
    });
  }
  return [...findings.map((finding) => rewritten.get(finding) ?? finding), ...leftOver];
}

/** A datacheck and the entry that was meant for it are one finding. It is safe to follow a rename that changes no figure. */
function rewriting(finding: Finding, table: Table, row: Row, change?: Change): Partial<Finding> {
  const { related = [], falsePositive = '' } = finding;
  const safe = change?.byOldRoot.has(cell(row, 0)) === true && falsePositive.endsWith(`;${cell(row, 5)}`);
  return {
    message: `${wholeMessage({ ...finding, offers: [] })} datacheckfps.csv has an entry for this that no longer matches.`,
    advice: undefined,
    related: [{ ...locate(table, row), note: 'its entry' }, ...related],
    offers: [
      {
        grade: safeIf(safe),
        edits: [replaceRow(table, row, falsePositive)],
        says: `If it is still a false positive, change its entry to ${quote(falsePositive)}.`,
      },
    ],
    falsePositive: undefined,
  };
}
