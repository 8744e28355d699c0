import type { Change } from '../change/change.js';
import { labelAfter, type RouteChange } from '../change/routes.js';
import { append, Bag } from '../common/collections.js';
import type { Finding } from '../findings/finding.js';
import { displayLines } from '../parse/encoding.js';
import { NEAR_MISS_FILE } from '../parse/near-misses.js';
import type { RuleFindings } from './false-positives.js';

/* Tells the findings that a change brings from those that the base has too. */

const ACCEPTANCE_LOGS = ['datacheckfps.csv', NEAR_MISS_FILE];

/** A key holds a route's system, its root and its labels as words of their own. */
const WORD = /[^ ;]+/g;

/** The identities that a finding of the base may have in the head, where its route or its points have other names. */
function identitiesAfter({ keys, within = '', root = '' }: Finding, change: Change): string[][] {
  const carried = (change.byOldRoot.get(root) ?? []).filter(({ after }) => after);
  const translated = (text: string, route: RouteChange) =>
    text.replace(WORD, (word) => {
      if (word === root) return route.after?.root ?? word;
      return word === route.before?.system.code ? (route.after?.system.code ?? word) : labelAfter(route, word);
    });
  return keys
    .map((key) => `${key} ${within}`)
    .map((id) => [...new Set([id, ...carried.map((route) => translated(id, route))])]);
}

/** The head's findings, with those marked as older that the base has too. */
export function subtract(base: RuleFindings, head: readonly Finding[], change: Change): Finding[] {
  const known = new Map<string, { isTaken: boolean }[]>();
  // The base may have had a whole audit, of which only the datachecks of the head's routes can match.
  const roots = new Set([undefined, ...change.byOldRoot.keys(), ...head.map(({ root }) => root)]);
  const candidates = base.findings.filter(({ root, datachecks }) => !datachecks || roots.has(root));
  for (const ids of candidates.flatMap((finding) => identitiesAfter(finding, change))) {
    const old = { isTaken: false };
    for (const id of ids) append(known, id, old);
  }
  const take = (id: string) => {
    let old = known.get(id)?.pop();
    while (old?.isTaken) old = known.get(id)?.pop();
    if (old) old.isTaken = true;
    return old !== undefined;
  };
  // datacheck.log knows nothing of renaming, so an old problem under another name is a new line there.
  const logged = new Bag(candidates.flatMap(({ keys, datachecks }) => (datachecks ? keys : [])));
  return head.map((finding) => {
    const { rule, keys, within = '' } = finding;
    // A rule that crashed on the base has no old findings to subtract, and must not blame the change for them.
    if (base.crashes.has(rule)) return { ...finding, older: true, datachecks: undefined };
    const datachecks = finding.datachecks?.filter((_, at) => !logged.take(keys[at] as string));
    const isOld = keys.map((key) => take(`${key} ${within}`));
    return isOld.includes(false) ? { ...finding, datachecks } : { ...finding, datachecks, older: true };
  });
}

/**
 * How many of the base's errors and warnings a change mends, with those of one rule in one route as one. A finding is
 * not mended if it is accepted, if its route goes, or if the route still has one of that rule.
 */
export function mendedCount(base: readonly Finding[], head: readonly Finding[], change: Change): number {
  const idOf = ({ rule, root, file }: Finding, now = root) => `${rule} ${now ?? file}`;
  const standing = new Set(head.map((finding) => idOf(finding)));
  const accepted = new Set(
    ACCEPTANCE_LOGS.flatMap((file) =>
      change.files.has(file) ? displayLines(change.head.model.source.bytes(file) ?? Buffer.alloc(0)) : [],
    ),
  );
  const mended = base.flatMap((finding) => {
    const { severity, root = '', file, falsePositive = '', nearMisses = [] } = finding;
    const [edit] = change.byOldRoot.get(root) ?? [];
    const isAccepted = [falsePositive, ...nearMisses].some((line) => line && accepted.has(line));
    const isGone = root ? edit?.kind === 'removed' : false;
    const id = idOf(finding, (root && edit?.after?.root) || finding.root);
    if (severity === 'notice' || isAccepted || isGone || standing.has(id)) return [];
    // One slip in a file brings several errors.
    return severity === 'error' ? (finding.system ?? file) : id;
  });
  return new Set(mended).size;
}
