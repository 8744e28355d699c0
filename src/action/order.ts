/* Works out which of today's findings a command means, from the numbers in the summary that its writer saw. */

import { draftOf, type Finding, isAcceptable, type Reported } from '../findings/finding.js';
import { isSafe, type Offer } from '../findings/offer.js';
import type { Request } from '../github/command-text.js';
import type { CommentState } from '../github/comment.js';
import { sameLinesAs } from '../repair/acceptance.js';
import type { Addition, Work } from '../repair/repair.js';
import { noChoice, noDraft, notAcceptable } from '../report/replies.js';
import type { Command } from './command.js';
import { type Numbered, offerAt, wasShown, withNumber } from './numbers.js';

/** What a command asks for, and what the asker has seen and may do. */
export interface Order extends Request {
  user: Command['user'];
  mayWrite: boolean;
  summary?: CommentState;
}

/** The work that an order comes to, or the reply that says why it cannot be done. */
export type Plan = { kind: 'work'; work: Work } | { kind: 'refused'; answer: string };

/** Where the data has changed since the summary (`isBehind`), anything but a safe fix has to be the very one that it showed. */
export function planFor(
  { fixes, accepts = [], adds = [], summary }: Order,
  findings: readonly Reported[],
  isBehind: boolean,
): Plan {
  const isSeen = (numbered: Numbered) =>
    !isBehind || !summary || isSafe(offerAt(numbered)) || wasShown(numbered, summary);
  const named = (number: number) => withNumber(number, findings, summary);
  const toAccept = (number: number) =>
    named(number).filter(
      (numbered) => !numbered.alternative && isAcceptable(numbered.finding) && summary && wasShown(numbered, summary),
    );
  const refused = accepts.filter((number) => !toAccept(number).length);
  if (refused.length) return { kind: 'refused', answer: notAcceptable(refused) };

  const additions: Addition[] = [];
  for (const [number, words] of new Map(adds.map((given) => [given.number, given.words]))) {
    const { finding } =
      named(number).find((numbered) => !numbered.alternative && draftOf(numbered.finding) && isSeen(numbered)) ?? {};
    if (!finding) return { kind: 'refused', answer: noDraft(number) };
    additions.push({ finding, words });
  }

  const numbers = Array.isArray(fixes) ? [...new Set(fixes)] : [];
  const changed = numbers.find((number) =>
    named(number).some((numbered) => offerAt(numbered)?.grade === 'choice' && !isSeen(numbered)),
  );
  if (changed) return { kind: 'refused', answer: noChoice(changed) };
  const picks = numbers
    .flatMap(named)
    .filter(isSeen)
    .flatMap((numbered) => {
      const offer = offerAt(numbered);
      return offer ? { finding: numbered.finding, offer } : [];
    });
  const seenKeys = new Set(findings.filter((finding) => isSeen({ finding })).flatMap(({ keys }) => keys));
  const isWanted = (fix: Offer, { keys }: Finding) =>
    isSafe(fix) || (fixes === 'all' && (!isBehind || keys.some((key) => seenKeys.has(key))));
  const accepted = accepts.flatMap(toAccept).map(({ finding }) => finding);
  return {
    kind: 'work',
    work: {
      adds: additions,
      picks,
      fixes: typeof fixes === 'string' ? isWanted : undefined,
      accepts: sameLinesAs(accepted),
    },
  };
}
