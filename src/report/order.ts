/* Orders findings by what it is worth to mend them. */

import { groupBy } from '../common/collections.js';
import { isError, type Reported } from '../findings/finding.js';
import type { Result } from '../findings/result.js';
import { LEVELS, LOGS } from '../parse/schema.js';
import { ruleWithId } from '../rules/index.js';
import { type Standing, TIER } from './page/columns.js';

/** The headings under which findings come, the worst first. A change answers for travellers in any system. */
export const TIERS = {
  change: ['What stops the site update', 'What affects travellers', 'Worth a look', 'Notices'],
  audit: [
    'Would stop the site update',
    'Wrong on the site',
    'Records and style',
    'Systems in development',
    'Old entries with a dead link',
  ],
} as const;
/** A change would only get a notice for it, as people seldom act on one. */
const isWeak = ({ rule, severity }: Reported) => (ruleWithId(rule)?.inChange ?? severity) === 'notice';

/** Whether a finding is about what travellers see and use: a datacheck, a near miss or something that hurts them. */
function isOnSite(finding: Reported): boolean {
  const { rule: id, severity, file } = finding;
  const rule = ruleWithId(id);
  if (LOGS.has(file) || isWeak(finding)) return false;
  return severity === 'warning' ? Boolean(rule?.datacheck ?? rule?.harms) : rule?.inChange === 'warning';
}

/** The position of a finding's heading in `TIERS`. */
export function tierOf(finding: Reported, scope: Result['scope']): number {
  const { severity, rule, level } = finding;
  if (severity === 'error') return TIER.errors;
  // Broken lines are named in the heading, so their cause is never folded away, even if it was announced.
  if (scope === 'change' && finding.breaks) return TIER.site;
  if (scope === 'change')
    return severity === 'notice' ? TIER.minor : ruleWithId(rule)?.harms ? TIER.site : TIER.records;
  if (ruleWithId(rule)?.isBygone) return TIER.bygone;
  return level === 'devel' ? TIER.minor : isOnSite(finding) ? TIER.site : TIER.records;
}

export const standingOf = (finding: Reported, scope: Result['scope']): Standing => ({
  tier: tierOf(finding, scope),
  level: finding.level,
  isWeak: scope === 'audit' && (isWeak(finding) || finding.level === 'devel') && !isError(finding),
});

/** How much a rule weighs in an audit. Harm to travellers counts most, and then whether a change would be warned of it. */
function weightOf(finding: Reported): number {
  const { rule: id, severity } = finding;
  const rule = ruleWithId(id);
  if (rule?.harms && severity !== 'notice') return 3;
  return isWeak(finding) ? 0 : severity === 'notice' ? 1 : 2;
}

const travellersHit = ({ breaks }: Reported) => (breaks ? new Set(breaks.map(({ list }) => list)).size : 0);
/** What belongs to no system, such as an entry of updates.csv, is on the site as active systems are. */
const remoteness = ({ level = 'active' }: Reported) => (LEVELS as readonly string[]).indexOf(level);

/**
 * The findings in the order of a report, with those of one rule together: by tier, by how many travellers they hit, and
 * by the rule's weight. Within a rule, active systems and new findings come first.
 */
export function inReportOrder({ findings, scope }: Result): Reported[][] {
  const ranked = findings
    .map((finding) => ({
      finding,
      tier: tierOf(finding, scope),
      hit: travellersHit(finding),
      weight: scope === 'audit' ? weightOf(finding) : 0,
      level: remoteness(finding),
      isNew: finding.isNew ? 1 : 0,
    }))
    .sort((a, b) => a.tier - b.tier || b.hit - a.hit || b.weight - a.weight || a.level - b.level || b.isNew - a.isNew);
  const groups = groupBy(ranked, ({ tier, finding }) => `${tier} ${finding.rule}`);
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
  result.scope === 'audit'
    ? inReportOrder(result).flatMap((same) => same.slice(0, roomFor(same, result)))
    : result.findings;
