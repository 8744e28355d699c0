/* Adds a replay up as it goes, so that no change has to be kept. */

import { Bag, groupBy } from '../common/collections.js';
import { isError, type Reported, type Severity } from '../findings/finding.js';
import { ruleWithId } from '../rules/index.js';
import type { Fate, FixFate } from './hindsight.js';
import type { PastChange } from './history.js';
import type { Fates, Replayed } from './replayer.js';

/** How often something came up, and what became of it. What is too early to tell is not in `decided`. */
export class Share {
  total = 0;
  decided = 0;
  acted = 0;

  /** One finding that was acted on is enough for the whole group. */
  add(fates: readonly Fate[]): void {
    if (!fates.length) return;
    this.total++;
    if (fates.includes('acted')) this.acted++;
    if (fates.includes('acted') || !fates.includes('too-early')) this.decided++;
  }
}

/** A rule counts once for each change and severity, so that one large change does not outweigh the others. */
export interface RuleTally {
  rule: string;
  severity: Severity;
  changes: Share;
  fixes: Bag<FixFate>;
  /** It has told of broken lists or parted routes, which are facts whether or not anyone goes back. */
  toldOfHarm: boolean;
}

export interface Abort extends PastChange {
  error: Reported;
  mendedBy?: PastChange;
}

const tellsOfHarm = ({ breaks, rule }: Reported) => Boolean(breaks?.length) || rule.startsWith('parted-');
/** Of the fates of a rule's fixes in one change, the first of these counts. */
const FIX_FATES = ['made', 'done-otherwise', 'too-early', 'left'] as const;

export class ReplayTally {
  first?: PastChange;
  last?: PastChange;
  changes = 0;
  pullRequests = 0;
  silent = 0;
  readonly aborts: Abort[] = [];
  readonly unchecked: (PastChange & { failure: string })[] = [];
  /** The comments, where one that tells of harm counts as acted on. */
  readonly comments = new Share();
  /** The errors and warnings that tell of no harm. */
  readonly otherWarnings = new Share();
  readonly rules = new Map<string, RuleTally>();

  add({ result, fates, failure = '', mendedBy, ...change }: Replayed): void {
    this.first ??= change;
    this.last = change;
    this.changes++;
    if (change.number) this.pullRequests++;
    if (!result) {
      this.unchecked.push({ ...change, failure });
      return;
    }
    const findings = result.findings.map((finding, at) => ({ ...finding, ...(fates[at] as Fates) }));
    const [error, loud] = [result.findings.find(isError), findings.filter(({ severity }) => severity !== 'notice')];
    if (error) this.aborts.push({ ...change, error, mendedBy });
    if (!loud.length) this.silent++;
    this.comments.add(loud.map((finding) => (tellsOfHarm(finding) ? 'acted' : finding.fate)));
    for (const [key, same] of groupBy(findings, ({ rule, severity }) => `${severity} ${rule}`)) {
      const { rule, severity } = same[0] as Reported;
      const tally = this.rules.get(key) ?? {
        rule,
        severity,
        changes: new Share(),
        fixes: new Bag(),
        toldOfHarm: false,
      };
      const fixFate = FIX_FATES.find((fate) => same.some((finding) => finding.fixFate === fate));
      this.rules.set(key, tally);
      tally.changes.add(same.map(({ fate }) => fate));
      if (fixFate) tally.fixes.add(fixFate);
      if (same.some(tellsOfHarm)) tally.toldOfHarm = true;
      else if (severity !== 'notice') this.otherWarnings.add(same.map(({ fate }) => fate));
    }
  }
}

/** It takes so many changes to show a habit, and a warning that fewer than this share of them went back to is left alone. */
const [ENOUGH_CHANGES, LEFT_ALONE] = [5, 1 / 3];

/** The warnings that this repository's people leave alone. Those that tell of harm to travellers are never among them. */
export const leftAlone = ({ rules }: ReplayTally): RuleTally[] =>
  [...rules.values()].filter(
    ({ rule, severity, changes, toldOfHarm }) =>
      severity === 'warning' &&
      !toldOfHarm &&
      !ruleWithId(rule)?.harms &&
      changes.decided >= ENOUGH_CHANGES &&
      changes.acted < changes.decided * LEFT_ALONE,
  );
