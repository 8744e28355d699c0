/* How an order ends, wherever its commit goes. */

import * as core from '@actions/core';
import { Refused } from '../common/failure.js';
import { logLine, shorten } from '../common/words.js';
import type { Reported } from '../findings/finding.js';
import { fold } from '../present/fold.js';
import type { Repair } from '../repair/repair.js';
import { prose } from '../report/markdown-text.js';
import { type Deeds, nothingToFix, type Refusal, withPatch } from '../report/replies.js';
import type { FileChange } from '../snapshot/snapshot.js';
import type { Order } from './order.js';
import { explainRefusal } from './push.js';

/** If the branch has `moved` before the push, or its pull request was merged, the order has to be started again. */
export type Outcome = { kind: 'pushed' | 'unchanged'; answer: string } | { kind: 'moved' };

const MAX_REFUSAL = 1000;

export const unchanged = (answer: string): Outcome => ({ kind: 'unchanged', answer });

export const nothingFor = ({ fixes }: Order, findings: readonly Reported[]): Outcome =>
  unchanged(nothingToFix(fixes === 'safe' ? findings.filter(({ fix }) => fix).length : 0));

/** A push that fails is a matter for the maintainers as well, who read the log. */
export function notPushed(refusal: Refusal, changes: readonly FileChange[]): Outcome {
  core.warning(logLine(`The fixes could not be pushed. ${explainRefusal(refusal)}`));
  return unchanged(withPatch(refusal, changes));
}

export async function unlessRefused(work: () => Promise<Outcome>): Promise<Outcome> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Refused) return unchanged(prose(shorten(error.message, MAX_REFUSAL)));
    throw error;
  }
}

export const deedsOfRepair = ({ applied, accepted, added, written }: Repair): Deeds => ({
  fixed: fold(applied),
  accepted: fold(accepted),
  added,
  written,
});
