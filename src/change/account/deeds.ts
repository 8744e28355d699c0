/* Gathers all that a change does, tells an edit of concurrent routes once, and puts first what matters most. */

import { groupBy, memoized } from '../../common/collections.js';
import type { Deed, Fact } from '../../findings/account.js';
import type { Route } from '../../model/system.js';
import { LEVELS } from '../../parse/schema.js';
import type { Change } from '../change.js';
import { fileFacts } from './files.js';
import { routeFacts, type Told } from './routes.js';
import { rowFacts } from './rows.js';

/** These change how far a traveller has come. */
const CHANGES_MILEAGE: ReadonlySet<Fact['kind']> = new Set([
  'adds-route',
  'removes-route',
  'replaces-route',
  'swaps-numbers',
  'passes-number',
  'extends',
  'cuts-back',
  'reroutes',
]);

const remoteness = ({ system }: Route) => (LEVELS as readonly string[]).indexOf(system.declaration.level);

/** The same edit at the same place, in all the routes that get it. */
function together(same: Told[]): Told {
  const ordered = same.toSorted((a, b) => remoteness(a.routes[0] as Route) - remoteness(b.routes[0] as Route));
  const { fact } = ordered[0] as Told;
  const labels = [...new Set(ordered.flatMap((told) => ('labels' in told.fact ? told.fact.labels : [])))];
  return {
    fact: 'labels' in fact ? { ...fact, labels } : fact,
    routes: [...new Set(ordered.flatMap(({ routes }) => routes))],
    files: [...new Set(ordered.flatMap(({ files }) => files))],
  };
}

const namesOf = ({ routes }: Told) => routes.map(({ listName }) => listName);

/** Shaping points and small shifts are counted for each set of routes. */
function counted(all: readonly Told[]): Told[] {
  const alike = groupBy(all, (told) =>
    told.fact.kind === 'small-edits' ? `${told.fact.edit} ${namesOf(told)}` : told,
  );
  return [...alike.values()].map((same) => {
    const first = same[0] as Told;
    return first.fact.kind === 'small-edits' ? { ...first, fact: { ...first.fact, count: same.length } } : first;
  });
}

/** The deeds of a change by system, the weightiest first. Those that belong to no system are under ''. */
export const deedsOf = memoized((change: Change): Map<string, Deed[]> => {
  const facts = [...routeFacts(change), ...rowFacts(change)];
  const edits = groupBy(facts, (told) => (told.place ? `${told.fact.kind} ${told.place}` : told));
  const all = counted([...edits.values()].map(together));
  const isChanged = (file: string) => change.files.has(file) && !change.resaved.has(file);
  const weighty = new Set(all.filter(({ fact }) => CHANGES_MILEAGE.has(fact.kind)).map(({ routes }) => routes[0]));
  const rank = ({ routes: [route] }: Told) => remoteness(route as Route) * 2 + (weighty.has(route) ? 0 : 1);
  const isSmall = ({ fact }: Told) => Number(fact.kind === 'small-edits');
  const ofRoutes = all
    .sort((a, b) => rank(a) - rank(b) || isSmall(a) - isSmall(b))
    .map((told) => ({
      system: (told.routes[0] as Route).system.code,
      deed: { ...told.fact, routes: namesOf(told), files: told.files.filter(isChanged) },
    }));
  const ofFiles = fileFacts(change, new Set(ofRoutes.flatMap(({ deed }) => deed.files))).map((deed) => ({
    system: change.head.model.tree.systemOf(deed.files[0] as string) ?? '',
    deed,
  }));
  const bySystem = groupBy([...ofRoutes, ...ofFiles], ({ system }) => system);
  return new Map([...bySystem].map(([system, own]) => [system, own.map(({ deed }) => deed)]));
});
