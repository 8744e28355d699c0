/* Answers the questions that a reviewer would otherwise open the diff for. */
import type { Checklist, Deed, Fact } from '../../findings/account.js';
import type { Change } from '../change.js';
import { isAnnounced } from '../entries.js';
import { isPlain, newsIn } from '../news.js';
import { findPartings } from '../partings.js';
import { deedsOf } from './deeds.js';

/** What the check itself has learnt. */
export interface Learnt {
  /** Travellers' lists were read, and every line of them holds. */
  listsHold: boolean;
  /** A finding asks for an entry. */
  lacksEntry: boolean;
  mends: number;
}

/** These take away a label or a name that a traveller could have written. */
const RISKS_LISTS: ReadonlySet<Fact['kind']> = new Set([
  'removes',
  'relabels',
  'removes-route',
  'renames',
  'moves-route',
  'merges',
  'splits',
  'parts',
]);

function alternatesRemovedBy(deed: Deed): number {
  if (deed.kind === 'alternates') return deed.removed.length * deed.routes.length;
  if (deed.kind !== 'field' || deed.field !== 'alternate names') return 0;
  return deed.from.split(',').filter((name) => name && !deed.to.split(',').includes(name)).length;
}

export function checklistOf(change: Change, { listsHold, lacksEntry, mends }: Learnt): Checklist {
  const deeds = [...deedsOf(change).values()].flat();
  const due = new Set(newsIn(change).flatMap((news) => (isPlain(news) ? news.route : [])));
  const hasEntries = !lacksEntry && [...due].every((route) => isAnnounced(route, change));
  const alternates = deeds.reduce((sum, deed) => sum + alternatesRemovedBy(deed), 0);
  const editsShared = deeds.some(
    (deed) => deed.routes.length > 1 && ('position' in deed || deed.kind === 'small-edits'),
  );
  return {
    entries: (hasEntries && due.size) || undefined,
    listsHold: (listsHold && deeds.some(({ kind }) => RISKS_LISTS.has(kind))) || undefined,
    unusedAlternates: (listsHold && alternates) || undefined,
    concurrentAlike: (editsShared && !findPartings(change).length) || undefined,
    mends: mends || undefined,
  };
}
