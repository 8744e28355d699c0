/* Decides which guesses `fix all` commits: those that the comment shows unfolded, and those that the reader has asked for. */

import { only } from '../common/collections.js';
import type { Finding } from '../findings/finding.js';
import type { Grade, Offer } from '../findings/offer.js';

function regraded(finding: Finding, isNamed: boolean): Finding {
  const { offers, severity } = finding;
  const asGrade = (offer: Offer | undefined, grade: Grade) => ({
    ...finding,
    offers: offers.map((own) => (own === offer ? { ...own, grade } : own)),
  });
  if (isNamed)
    return only(offers)?.grade === 'choice' && !only(offers)?.alternative ? asGrade(only(offers), 'likely') : finding;
  const guess = severity === 'notice' ? offers.find(({ grade }) => grade === 'likely') : undefined;
  return guess ? asGrade(guess, 'choice') : finding;
}

/** A notice's guess becomes a choice. For a rule that the reader has `named`, the only choice becomes a likely fix instead. */
export const withGuessesRegraded = (findings: readonly Finding[], named: ReadonlySet<string>): Finding[] =>
  findings.map((finding) => (finding.offers.length ? regraded(finding, named.has(finding.rule)) : finding));
