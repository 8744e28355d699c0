/* Which findings a reader is told of, and which of them are one mistake repeated. */

import { Bag } from '../common/collections.js';
import { type Finding, fixOf, type Graded } from '../findings/finding.js';
import { isSafe, type Offer } from '../findings/offer.js';
import { withoutKnockOns } from './knock-ons.js';

/** It is the same for the findings that are shown as one. */
export const foldOf = (finding: Finding): Finding | string =>
  finding.group === undefined ? finding : `${finding.rule} ${finding.severity} ${finding.group}`;

/** More findings of one rule in one .wpt file are one mistake repeated, such as a file of the wrong kind. */
const MAX_ALIKE = 200;

function withRepeatsGrouped(findings: readonly Finding[]): Finding[] {
  const kindOf = ({ rule, file }: Finding) => `${rule} ${file}`;
  const alike = new Bag(findings.filter(({ file }) => file.endsWith('.wpt')).map(kindOf));
  return findings.map((finding) =>
    alike.count(kindOf(finding)) > MAX_ALIKE ? { ...finding, group: finding.file } : finding,
  );
}

/** The fixes that are shown as one are only as sure as the least sure of them, also when they are applied. */
export function withSharedDoubt(findings: readonly Finding[]): Finding[] {
  const grouped = withRepeatsGrouped(findings);
  const doubted = new Set(grouped.filter((finding) => fixOf(finding)?.grade === 'likely').map(foldOf));
  const asLikely = (offer: Offer): Offer => (isSafe(offer) ? { ...offer, grade: 'likely' } : offer);
  return grouped.map((finding) =>
    finding.offers.some(isSafe) && doubted.has(foldOf(finding))
      ? { ...finding, offers: finding.offers.map(asLikely) }
      : finding,
  );
}

/** The findings that a reader is told of, before they are folded. */
export const shownIn = ({
  findings,
  isChosen = () => true,
}: {
  findings: readonly Finding[];
  isChosen?(finding: Graded): boolean;
}): Finding[] => withSharedDoubt(withoutKnockOns(findings).filter(isChosen));
