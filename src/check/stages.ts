/* The stages that the rules' findings go through, in an audit and in a change alike. */

import { diagnose } from '../causes/diagnose.js';
import { withoutEarlyOffers } from '../causes/knock-ons.js';
import type { Change } from '../change/change.js';
import { withLinks } from '../drafts/links.js';
import type { Finding } from '../findings/finding.js';
import type { Result } from '../findings/result.js';
import type { Part } from '../model/model.js';
import { unmatchedFalsePositive } from '../rules/history/unmatched-false-positive.js';
import type { Runner } from '../rules/runner.js';
import { applySettings, type Settings } from '../settings/settings.js';
import { withoutNewRoots } from '../trial/judge.js';
import type { Examination } from './examination.js';
import type { RuleFindings } from './false-positives.js';
import { withGuessesRegraded } from './regrade.js';
import { subtract } from './subtract.js';
import { withWhereabouts } from './whereabouts.js';

/** What has been checked. */
export interface Check {
  /** Whose severities apply. The trial of an audit's fixes has a change, but keeps those of the audit. */
  scope: Result['scope'];
  part: Part;
  runner: Runner;
  settings: Settings;
  /** The rules that the reader has asked for by name. */
  namedRules: ReadonlySet<string>;
  change?: Change;
  /** What the rules found before the change. */
  base?: RuleFindings;
  /** Of the names that the change puts at risk, those that travellers use. */
  namesInUse?: ReadonlySet<string>;
}

type Stage = (findings: readonly Finding[], check: Check) => readonly Finding[];

const markOlder: Stage = (findings, { base, change }) => (base && change ? subtract(base, findings, change) : findings);

/** A neighbour's false positive that matches nothing on either side may well be for a datacheck that was not made. */
const dropNeighboursEntries: Stage = (findings, { part: { neighbours } }) =>
  findings.filter(
    ({ older, rule, root = '' }) => !(older && rule === unmatchedFalsePositive.id && neighbours?.has(root)),
  );

const findCauses: Stage = (findings, { runner, part, change, namesInUse }) =>
  diagnose(findings, runner, part, change, namesInUse);

const complete: Stage = (findings, { runner, part, change }) =>
  [...new Set(runner.rules.flatMap(({ completions = [] }) => completions))].reduce((all, completion) => {
    const ids = new Set(
      runner.rules.filter(({ completions }) => completions?.includes(completion)).map(({ id }) => id),
    );
    const own = all.filter(({ rule }) => ids.has(rule));
    const completed = () => [...all.filter(({ rule }) => !ids.has(rule)), ...completion(own, part, change)];
    return own.length ? runner.advise<readonly Finding[]>('drafts', completed, all) : all;
  }, findings);

const protectRoots: Stage = (findings, { part, change }) => withoutNewRoots(findings, (change?.base ?? part).model);

const carryLinks: Stage = (findings, { runner, part }) =>
  runner.advise<readonly Finding[]>('drafts', () => withLinks(findings, part), findings);

const setSeverities: Stage = (findings, { settings, scope, part }) =>
  applySettings(findings, settings, scope, part.model);

const regradeGuesses: Stage = (findings, { namedRules }) => withGuessesRegraded(findings, namedRules);

const locate: Stage = (findings, { part }) => withWhereabouts(findings, part);

/** After these the offers are tried, in check/examine.ts. */
const STAGES: readonly Stage[] = [
  markOlder,
  dropNeighboursEntries,
  findCauses,
  complete,
  protectRoots,
  carryLinks,
  setSeverities,
  regradeGuesses,
  withoutEarlyOffers,
  locate,
];

/** Takes the rules' findings through the stages, and parts the new ones from those that the base has too. */
export function conclude({ findings }: RuleFindings, check: Check): Omit<Examination, 'scope'> {
  const { part, runner, settings, change, base } = check;
  const all = STAGES.reduce((some, stage) => stage(some, check), findings);
  return {
    findings: all.filter(({ older }) => !older),
    older: all.filter(({ older }) => older),
    crashes: [...new Map([...(base?.crashes ?? []), ...runner.crashes]).values()],
    notes: settings.slips,
    model: part.model,
    change,
  };
}
