import { posix } from 'node:path';
import type { Change } from '../change/change.js';
import { quote } from '../common/words.js';
import type { Problem } from '../findings/finding.js';
import { type Offer, takingBack } from '../findings/offer.js';
import type { Route } from '../model/system.js';
import { restoreRows } from './take-back.js';

/**
 * A route whose rows are gone while its file stays may have been deleted, or lost with an old copy of the CSV files.
 * Nothing in the data tells which, so announcing it becomes one of two choices.
 */
export function doubtAboutDeletion(
  route: Route,
  entry: Offer,
  change: Change,
): Pick<Problem, 'advice' | 'offers' | 'group'> | undefined {
  if (!change.head.model.tree.has(route.file)) return undefined;
  return {
    advice: `Its file ${quote(posix.basename(route.file))} is still there, so its rows may only have been lost with an old copy of the CSV files.`,
    offers: [
      { ...entry, grade: 'choice', says: 'If the route is gone, tell travellers in updates.csv.' },
      takingBack('If it is not, put its rows back.', restoreRows(route, change)),
    ],
    group: 'rows gone',
  };
}
