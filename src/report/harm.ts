/* Orders findings by the harm that they stand for. */

import { groupBy } from '../collections.js';
import type { Reported } from '../finding.js';
import { isError } from '../finding.js';
import { LEVELS } from '../parse/schema.js';
import type { Result } from '../result.js';
import { ruleWithId } from '../rules/index.js';

/** The kinds of finding, the worst first. */
export const HARM = { stopsUpdate: 0, hurtsTravellers: 1, otherWarning: 2, notice: 3 } as const;

/** A change answers for travellers in any system. An audit puts those first whose systems are active. */
export function harmOf({ severity, rule, level }: Reported, scope: Result['scope']): number {
  if (severity !== 'warning') return severity === 'error' ? HARM.stopsUpdate : HARM.notice;
  const hurts = ruleWithId(rule)?.harms && (scope === 'change' || level === 'active');
  return hurts ? HARM.hurtsTravellers : HARM.otherWarning;
}

const travellersHit = ({ breaks }: Reported) => (breaks ? new Set(breaks.map(({ list }) => list)).size : 0);
/** What belongs to no system, such as an entry of updates.csv, is on the site as active systems are. */
const remoteness = ({ level = 'active' }: Reported) => (LEVELS as readonly string[]).indexOf(level);

/** The findings in the order of a report: by harm, by how many travellers they hit, by level and the new ones first, with those of one rule together. */
export function byHarm({ findings, scope }: Result): Reported[][] {
  const ranked = findings
    .map((finding) => ({
      finding,
      harm: harmOf(finding, scope),
      hit: travellersHit(finding),
      level: remoteness(finding),
      isNew: finding.isNew ? 1 : 0,
    }))
    .sort((a, b) => a.harm - b.harm || b.hit - a.hit || a.level - b.level || b.isNew - a.isNew);
  const groups = groupBy(ranked, ({ harm, finding }) => `${harm} ${finding.rule}`);
  return [...groups.values()].map((same) => same.map(({ finding }) => finding));
}

/** An audit with more findings than this gives the details of only a few of each rule. */
const MAX_IN_FULL = 200;
const DETAILS_PER_RULE = 10;

/** How many of a rule's findings get their details. Errors all do, and so do rules that the reader has asked for. */
export function roomFor(same: readonly Reported[], { scope, findings, chosen }: Result): number {
  const isCrowded = scope === 'audit' && findings.length > MAX_IN_FULL && !chosen?.rules;
  return isCrowded && !same.some(isError) ? DETAILS_PER_RULE : same.length;
}

/** The findings whose details a report in plain text gives. */
export const detailed = (result: Result): Reported[] =>
  result.scope === 'audit' ? byHarm(result).flatMap((same) => same.slice(0, roomFor(same, result))) : result.findings;
