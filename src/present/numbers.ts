import { memoized } from '../common/collections.js';
import { offersOf } from '../findings/finding.js';
import type { Offer } from '../findings/offer.js';
import type { Result } from '../findings/result.js';

/** The numbers by which the command line names offers: all those of a report, in its order. */
export const offerNumbers = memoized(
  ({ findings }: Result): ReadonlyMap<Offer, number> =>
    new Map(findings.flatMap(offersOf).map((offer, at) => [offer, at + 1])),
);
