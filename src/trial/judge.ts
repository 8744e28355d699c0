/* Compares a check with the check after some offers, to tell whether they did harm. */

import type { Change } from '../change/change.js';
import { Bag, memoized } from '../common/collections.js';
import { type Edit, pathsOf } from '../findings/edit.js';
import { type Finding, type Graded, isError, isGrave, type ListPlace, placeOf } from '../findings/finding.js';
import { isFix, isSafe, type Objection, type Offer, withhold } from '../findings/offer.js';
import type { Crash } from '../findings/result.js';
import { stemOf } from '../model/file-tree.js';
import type { Model } from '../model/model.js';
import { displayLines } from '../parse/encoding.js';
import { LOGS } from '../parse/schema.js';
import { ruleWithId } from '../rules/index.js';

/** What a check found. */
export interface Checked {
  findings: readonly Finding[];
  older: readonly Finding[];
  crashes: readonly Crash[];
  change?: Change;
  /** The lines of travellers' lists that the site update would no longer read. */
  brokenLines?: ReadonlySet<string>;
}

/** An offer that is on trial, and the finding that it is for. */
export interface Candidate {
  finding: Graded;
  offer: Offer;
}

export const lineId = ({ list, line }: ListPlace): string => `${list}:${line}`;

const gradedKeys = ({ severity, keys }: Graded) => keys.map((key) => `${severity} ${key}`);
const keysIn = memoized(({ findings, older }: Checked) => new Bag([...findings, ...older].flatMap(gradedKeys)));
const pathsIn = ({ offer }: Candidate) => offer.edits.flatMap(pathsOf);

/** Whether a finding is still there, as grave as before. A fix that mends even one line of a list has had an effect. */
const persists = (finding: Graded, before: Checked, after: Checked) =>
  gradedKeys(finding).every((key) => keysIn(after).count(key) >= keysIn(before).count(key)) &&
  !finding.breaks?.some((place) => !after.brokenLines?.has(lineId(place)));

/** Whether a finding comes from waypoints. Those of a route are not checked while its rows have an error. */
const isAboutWaypoints = (finding: Finding) =>
  [finding, ...(isError(finding) ? [] : (finding.related ?? []))].some(({ file }) => file.endsWith('.wpt'));

/** Tells whether a new finding was there all along, and the offers have only brought it to light. */
function uncoveredBy(tried: readonly Candidate[]): (finding: Finding) => boolean {
  const mendsError = tried.some(({ finding }) => isError(finding));
  // These files are moved to where they are read, or rewritten so that they can be.
  const opened = new Set(
    tried.flatMap(({ offer }) => offer.edits).flatMap((edit) => (edit.kind === 'lines' ? [] : pathsOf(edit).slice(-1))),
  );
  const reshaped = new Set(tried.flatMap(({ finding }) => (ruleWithId(finding.rule)?.reshapes ? finding.file : [])));
  return (finding) => {
    // Whatever was wrong in a file that nothing read, it did not abort the site update until now.
    if (opened.has(finding.file)) return mendsError || !isError(finding);
    // Mending an error can take several steps, and a finding that has a fix of its own is the next one.
    const offers = [...finding.offers, ...(finding.withheld ?? []).map(({ offer }) => offer)];
    // A draft that stands alone and is no fix still needs someone's words.
    const hasFix = offers.some((offer) => !offer.alternative && (isFix(offer) || !offer.draft || offers.length > 1));
    return mendsError && (hasFix || reshaped.has(finding.file) || isAboutWaypoints(finding));
  };
}

/** The errors, warnings and broken lines that are the doing of the offers. */
function brought(tried: readonly Candidate[], before: Checked, after: Checked): Finding[] {
  const [seen, isUncovered] = [new Bag<string>(), uncoveredBy(tried)];
  const isOneMore = (key: string) => {
    seen.add(key);
    return seen.count(key) > keysIn(before).count(key);
  };
  return after.findings.filter((finding) => {
    if (finding.breaks) return finding.breaks.some((place) => !before.brokenLines?.has(lineId(place)));
    const isNew = gradedKeys(finding).filter(isOneMore).length > 0;
    return isNew && isGrave(finding) && !isUncovered(finding);
  });
}

/**
 * The one guard on all that is offered, written or committed: the errors that some offers bring. Where they mend an
 * error, what that only brings to light does not count.
 */
export const errorsBrought = (tried: readonly Candidate[], before: Checked, after: Checked): Finding[] =>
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

/** Whether an offer is a first guess that mends no error and no list. */
const isMinorGuess = (candidate: Candidate) => {
  const { finding, offer } = candidate;
  return !isError(finding) && !finding.breaks && !isSafe(offer) && !offer.alternative && !isOpenDraft(candidate);
};

/** Withholds the minor guesses that give a route of the site another root. They are many, and need no trial to fail. */
export const withoutNewRoots = (findings: readonly Finding[], site: Model): Finding[] =>
  findings.map((finding) => {
    const isNewRoot = (edit: Edit) =>
      edit.kind === 'move' && stemOf(edit.to) !== finding.root && site.routeOf(edit.file)?.root === finding.root;
    const renames = (offer: Offer) => isMinorGuess({ finding, offer }) && offer.edits.some(isNewRoot);
    return finding.root && finding.offers.length
      ? withhold(finding, (offer) => renames(offer) && { reason: 'renames-route' })
      : finding;
  });

/**
 * The offers that a new finding is nearest to: those for its route, or else those that edit its line, or else one of its files.
 * A row of a log does not depend on the log's other rows, but on the file of the route that it names.
 */
function suspectsFor(harm: Finding, tried: readonly Candidate[]): Candidate[] {
  const files = new Set([harm, ...(harm.related ?? [])].flatMap(({ file }) => (LOGS.has(file) ? [] : file)));
  const isNamedByLog = (path: string) => LOGS.has(harm.file) && stemOf(path) === harm.root;
  const isOnLine = (edit: Edit) => edit.kind === 'lines' && placeOf(edit) === placeOf(harm);
  const circles = [
    (own: Candidate) => (own.finding.root && own.finding.root === harm.root) || pathsIn(own).some(isNamedByLog),
    (own: Candidate) => own.offer.edits.some(isOnLine),
    (own: Candidate) => pathsIn(own).some((path) => files.has(path)),
  ];
  const nearest = circles.find((circle) => tried.some(circle));
  return nearest ? tried.filter(nearest) : [];
}

/** What a trial shows of some offers. */
export interface Verdict {
  /** The offers that are at fault, and why. */
  objections: Map<Candidate, Objection>;
  /** The files in which harm was done. */
  harmed: Set<string>;
  /** Harm that cannot be traced to any of the offers. */
  untraced?: Objection;
}

/** A draft that is only a choice is unfinished by nature, so it only has to pass the guard. */
export const isOpenDraft = ({ offer }: Candidate): boolean => offer.draft !== undefined && !isFix(offer);

/** An offer has to remove its finding, bring no error or warning, break no further line of a list, and keep what the contributor set out to do. */
export function judge(tried: readonly Candidate[], before: Checked, after: Checked): Verdict {
  const verdict: Verdict = { objections: new Map(), harmed: new Set() };
  for (const harm of (tried.every(isOpenDraft) ? errorsBrought : brought)(tried, before, after)) {
    const [objection, suspects] = [
      { reason: 'brings-problem', problem: harm.message } as const,
      suspectsFor(harm, tried),
    ];
    if (!suspects.length) verdict.untraced = objection;
    for (const suspect of suspects) verdict.objections.set(suspect, objection);
    for (const { file } of [harm, ...(harm.related ?? [])]) verdict.harmed.add(file);
  }
  const meant = new Set(lossesIn(before).map(({ id }) => id));
  const renamed = new Set(lossesIn(after).flatMap(({ root, id }) => (meant.has(id) ? [] : root)));
  const faultOf = (candidate: Candidate): Objection['reason'] | false => {
    const { finding, offer } = candidate;
    if (!isOpenDraft(candidate) && persists(finding, before, after)) return 'no-effect';
    if (!isMinorGuess(candidate)) return false;
    if (renamed.has(finding.root ?? '')) return 'renames-route';
    return offer.edits.some((edit) => before.change && putsBack(edit, before.change)) && 'undoes-change';
  };
  for (const candidate of tried) {
    const reason = faultOf(candidate);
    if (reason) verdict.objections.set(candidate, { reason });
  }
  return verdict;
}
