import type { Change } from '../change/change.js';
import { Bag, memoized } from '../common/collections.js';
import type { Edit } from '../findings/edit.js';
import type { Finding, ListPlace } from '../findings/finding.js';
import { isError, placeOf } from '../findings/finding.js';
import { stemOf } from '../model/file-tree.js';
import type { Model } from '../model/model.js';
import { displayLines } from '../parse/encoding.js';
import { LOGS } from '../parse/schema.js';
import { ruleWithId } from '../rules/index.js';

/* Compares a check with the check after some fixes, to tell whether they did harm. */

/** What a check found. */
export interface Checked {
  findings: readonly Finding[];
  older: readonly Finding[];
  change?: Change;
  /** The lines of travellers' lists that the site update would no longer read. */
  brokenLines?: ReadonlySet<string>;
}

export const lineId = ({ list, line }: ListPlace): string => `${list}:${line}`;
export const pathsOf = (edit: Edit): string[] => (edit.kind === 'move' ? [edit.file, edit.to] : [edit.file]);
const editsOf = ({ fix }: Finding) => fix?.edits ?? [];
const allOf = ({ findings, older }: Checked) => [...findings, ...older];
const gradedKeys = ({ severity, keys }: Finding) => keys.map((key) => `${severity} ${key}`);
const keysIn = memoized((checked: Checked) => new Bag(allOf(checked).flatMap(gradedKeys)));

/** The fixes whose findings are still there, as grave as before. A fix that mends even one line of a list is not in vain. */
function inVain(tried: readonly Finding[], before: Checked, after: Checked): Finding[] {
  const [had, has] = [keysIn(before), keysIn(after)];
  return tried.filter(
    (finding) =>
      gradedKeys(finding).every((key) => has.count(key) >= had.count(key)) &&
      !finding.breaks?.some((place) => !after.brokenLines?.has(lineId(place))),
  );
}

/** The files that the fixes move to where they are read, or rewrite so that they can be read. */
const openedBy = memoized(
  (tried: readonly Finding[]) =>
    new Set(tried.flatMap(editsOf).flatMap((edit) => (edit.kind === 'lines' ? [] : pathsOf(edit).slice(-1)))),
);

/** Whether the finding is in a file whose rows could not be read until a fix put them in shape. */
const isInReshapedFile = ({ file }: Finding, tried: readonly Finding[]) =>
  tried.some((own) => own.file === file && ruleWithId(own.rule)?.reshapes);

/** Whether a finding comes from waypoints. Those of a route are not checked while its rows have an error. */
const isAboutWaypoints = (finding: Finding) =>
  [finding, ...(isError(finding) ? [] : (finding.related ?? []))].some(({ file }) => file.endsWith('.wpt'));

const mendsAnError = memoized((tried: readonly Finding[]) => tried.some(isError));

/** Whether a new finding was there all along, and the fixes have only brought it to light. */
function isUncovered(finding: Finding, tried: readonly Finding[]): boolean {
  const mendsError = mendsAnError(tried);
  // Whatever was wrong in a file that nothing read, it did not abort the site update until now.
  if (openedBy(tried).has(finding.file)) return mendsError || !isError(finding);
  if (!mendsError) return false;
  // Mending an error can take several steps, and a finding that has a fix of its own is the next one.
  return finding.fix !== undefined || isInReshapedFile(finding, tried) || isAboutWaypoints(finding);
}

/** The errors, warnings and broken lines that are the doing of the fixes. */
function brought(tried: readonly Finding[], before: Checked, after: Checked): Finding[] {
  const seen = new Bag<string>();
  const isOneMore = (key: string) => {
    seen.add(key);
    return seen.count(key) > keysIn(before).count(key);
  };
  return after.findings.filter((finding) => {
    if (finding.breaks) return finding.breaks.some((place) => !before.brokenLines?.has(lineId(place)));
    const isNew = gradedKeys(finding).filter(isOneMore).length > 0;
    return isNew && finding.severity !== 'notice' && !isUncovered(finding, tried);
  });
}

/**
 * The one guard on all that is offered, written or committed: the errors that the edits for some findings bring. Where
 * they mend an error, what that only brings to light does not count.
 */
export const errorsBrought = (tried: readonly Finding[], before: Checked, after: Checked): Finding[] =>
  brought(tried, before, after).filter(isError);

/** What the routes of the base lose: their root, their name in lists, or both. */
const lossesIn = ({ change }: Checked) =>
  (change?.routes ?? []).flatMap(({ kind, before, after }) =>
    (['root', 'listName'] as const).flatMap((what) =>
      before && kind !== 'split' && before[what] !== after?.[what]
        ? { root: before.root, id: `${what} ${before.root}` }
        : [],
    ),
  );

const linesIn = memoized(({ source }: Model) => {
  const known = new Map<string, Set<string>>();
  return (file: string) => {
    if (!known.has(file)) known.set(file, new Set(displayLines(source.bytes(file) ?? Buffer.alloc(0))));
    return known.get(file) as Set<string>;
  };
});

/** Whether an edit puts back a row that the change has rewritten. A waypoint may well get its old label or place back. */
function putsBack(edit: Edit, { base, head, files }: Change): boolean {
  if (edit.kind !== 'lines' || !edit.removed.length || !files.has(edit.file) || edit.file.endsWith('.wpt'))
    return false;
  return edit.added.some(
    (line) => linesIn(base.model)(edit.file).has(line) && !linesIn(head.model)(edit.file).has(line),
  );
}

/** Whether a fix is a guess that mends no error and no list. */
const isMinorGuess = (finding: Finding) => !isError(finding) && !finding.breaks && !finding.fix?.safe;

/** Drops the minor guesses that give a route of the site another root. They are many, and need no trial to fail. */
export const withoutNewRoots = (findings: readonly Finding[], site: Model): Finding[] =>
  findings.map((finding) => {
    const isNewRoot = (edit: Edit) =>
      edit.kind === 'move' && stemOf(edit.to) !== finding.root && site.routeOf(edit.file)?.root === finding.root;
    return isMinorGuess(finding) && finding.root && editsOf(finding).some(isNewRoot)
      ? { ...finding, fix: undefined }
      : finding;
  });

/** A minor guess is no reason to undo the contributor's edit, or to rename a route that is on the site. */
function overruling(tried: readonly Finding[], before: Checked, after: Checked): Finding[] {
  const meant = new Set(lossesIn(before).map(({ id }) => id));
  const renamed = new Set(lossesIn(after).flatMap(({ root, id }) => (meant.has(id) ? [] : root)));
  return tried.filter(
    (finding) =>
      isMinorGuess(finding) &&
      (renamed.has(finding.root ?? '') ||
        editsOf(finding).some((edit) => before.change && putsBack(edit, before.change))),
  );
}

/**
 * The fixes that a new finding is nearest to: those for its route, or else those that edit its line, or else one of its files.
 * A row of a log does not depend on the log's other rows, but on the file of the route that it names.
 */
function suspectsFor(harm: Finding, tried: readonly Finding[]): Finding[] {
  const files = new Set([harm, ...(harm.related ?? [])].flatMap(({ file }) => (LOGS.has(file) ? [] : file)));
  const isNamedByLog = (path: string) => LOGS.has(harm.file) && stemOf(path) === harm.root;
  const isOnLine = (edit: Edit) => edit.kind === 'lines' && placeOf(edit) === placeOf(harm);
  const circles = [
    (own: Finding) => (own.root && own.root === harm.root) || editsOf(own).flatMap(pathsOf).some(isNamedByLog),
    (own: Finding) => editsOf(own).some(isOnLine),
    (own: Finding) => editsOf(own).some((edit) => pathsOf(edit).some((path) => files.has(path))),
  ];
  const nearest = circles.find((circle) => tried.some(circle));
  return nearest ? tried.filter(nearest) : [];
}

/** What a trial shows of some fixes. */
export interface Verdict {
  /** The fixes that are at fault. */
  guilty: Set<Finding>;
  /** The files in which harm was done. */
  harmed: Set<string>;
  /** Some harm cannot be traced to any of the fixes. */
  isUnexplained: boolean;
}

/** A fix has to remove its finding, bring no error or warning, break no further line of a list, and keep what the contributor set out to do. */
export const judge = (tried: readonly Finding[], before: Checked, after: Checked): Verdict =>
  verdictOn(tried, brought(tried, before, after), [
    ...inVain(tried, before, after),
    ...overruling(tried, before, after),
  ]);

/** A draft is unfinished by nature, so it only has to pass the guard. */
export const judgeDrafts = (tried: readonly Finding[], before: Checked, after: Checked): Verdict =>
  verdictOn(tried, errorsBrought(tried, before, after), []);

function verdictOn(tried: readonly Finding[], harms: readonly Finding[], failed: readonly Finding[]): Verdict {
  const suspects = harms.map((harm) => suspectsFor(harm, tried));
  return {
    guilty: new Set([...failed, ...suspects.flat()]),
    harmed: new Set(harms.flatMap((harm) => [harm, ...(harm.related ?? [])]).map(({ file }) => file)),
    isUnexplained: suspects.some(({ length }) => !length),
  };
}
