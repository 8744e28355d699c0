import { draftOf, type Finding, isAcceptable, type Reported } from '../findings/finding.js';
import { isSafe } from '../findings/offer.js';
import type { Request } from '../github/command-text.js';
import type { CommentState } from '../github/comment.js';
import { sameLinesAs } from '../repair/acceptance.js';
import type { Addition, Work } from '../repair/repair.js';
import { noDraft, notAcceptable } from '../report/replies.js';
import type { Command } from './command.js';
import { findingsNumbered, wasShown } from './numbers.js';

/* Works out which of today's findings a command means, from the numbers in the summary that its writer saw. */

/** What a command asks for, and what the asker has seen and may do. */
export interface Order extends Request {
  user: Command['user'];
  mayWrite: boolean;
  summary?: CommentState;
}

/** Tells which findings to fix. Where the branch has moved since the summary, a likely fix has to be one that it showed. */
function toFix({ fixes, summary }: Order, findings: readonly Reported[], isBehind: boolean): Work['fixes'] {
  if (!fixes) return undefined;
  const named = Array.isArray(fixes) ? findingsNumbered(fixes, findings, summary) : findings;
  const seen = named.filter((finding) => !isBehind || !summary || isSafe(finding.fix) || wasShown(finding, summary));
  const keys = new Set(seen.flatMap((finding) => finding.keys));
  const isSeen = (finding: Finding) => finding.keys.some((key) => keys.has(key));
  if (Array.isArray(fixes)) return (_, finding) => isSeen(finding);
  return (fix, finding) => isSafe(fix) || (fixes === 'all' && (!isBehind || isSeen(finding)));
}

/** The finding that a number accepts. It has to have the very lines that the summary showed. */
const toAccept = (number: number, findings: readonly Reported[], summary?: CommentState) =>
  findingsNumbered([number], findings, summary).filter(
    (finding) => isAcceptable(finding) && summary && wasShown(finding, summary),
  );

/** The finding whose draft a number adds. Where the branch has moved, it has to be the very draft that was shown. */
const toAdd = (number: number, findings: readonly Reported[], summary: CommentState | undefined, isBehind: boolean) =>
  findingsNumbered([number], findings, summary).find(
    (finding) => draftOf(finding) && (!isBehind || (summary && wasShown(finding, summary))),
  );

/** The work that an order comes to, or the reply that says why it cannot be done. */
export type Plan = { kind: 'work'; work: Work } | { kind: 'refused'; answer: string };

export function planFor(order: Order, findings: readonly Reported[], isBehind: boolean): Plan {
  const { accepts = [], summary } = order;
  const refused = accepts.filter((number) => !toAccept(number, findings, summary).length);
  if (refused.length) return { kind: 'refused', answer: notAcceptable(refused) };
  const adds: Addition[] = [];
  for (const [number, words] of new Map(order.adds?.map((given) => [given.number, given.words]))) {
    const finding = toAdd(number, findings, summary, isBehind);
    if (!finding) return { kind: 'refused', answer: noDraft(number) };
    adds.push({ finding, words });
  }
  const accepted = accepts.flatMap((number) => toAccept(number, findings, summary));
  return { kind: 'work', work: { adds, fixes: toFix(order, findings, isBehind), accepts: sameLinesAs(accepted) } };
}
