/* What a change does to its routes: which come, go or take another's number, and what becomes of their points. */

import { Bag, best, groupBy, isMost } from '../../common/collections.js';
import type { Fact } from '../../findings/account.js';
import { pointsOf } from '../../model/point.js';
import type { Route } from '../../model/system.js';
import type { Change } from '../change.js';
import { pairPoints } from '../points.js';
import type { RouteChange } from '../routes.js';
import { extentOf, type Placed, pointFacts } from './points.js';

/** A fact about some routes. The first of them decides under which system it is told. */
export interface Told extends Placed {
  routes: Route[];
  files: string[];
}

const rowFilesOf = ({ system: { code, tree } }: Route) => [tree.choppedFile(code), tree.connectedFile(code)];
const keepsRoad = ({ points, before, after }: RouteChange) => {
  const kept = points.filter((point) => point.before && point.after).length;
  return isMost(kept, Math.min(...[before, after].map((route) => route?.track?.length ?? 0)));
};

/** For a route that runs where another ran, that other one. Only a route that has left its own road can hand it on. */
function predecessors(routes: readonly RouteChange[]): Map<Route, Route> {
  const leavers = routes.filter((route) => route.kind === 'edited' && !keepsRoad(route));
  const holders = groupBy(
    leavers.flatMap(({ before }) => pointsOf(before as Route)),
    ({ place }) => place,
  );
  const takers = leavers.length
    ? [...leavers, ...routes.filter(({ kind }) => kind === 'added' || kind === 'split')]
    : [];
  return new Map(
    takers.flatMap(({ after }) => {
      const points = pointsOf(after as Route);
      const shares = new Bag(points.flatMap(({ place }) => holders.get(place)?.map(({ route }) => route) ?? []));
      const [other, shared = 0] = best(shares.counts, ([, n]) => n) ?? [];
      const isSameRoad = other && isMost(shared, Math.max(points.length, pointsOf(other).length));
      return isSameRoad && other.root !== after?.root ? [[after as Route, other] as const] : [];
    }),
  );
}

const KINDS = { renamed: 'renames', moved: 'moves-route', merged: 'merges', split: 'splits' } as const;

export function routeFacts({ routes, files }: Change): Told[] {
  const taken = predecessors(routes);
  const heirs = new Map([...taken].map(([heir, old]) => [old.root, heir]));
  const splitOff = new Set(
    routes
      .flatMap(({ kind, after }) => (kind === 'split' && !taken.has(after) ? pointsOf(after) : []))
      .map(({ place }) => place),
  );
  const mergedIn = new Set(
    routes.flatMap(({ kind, before }) => (kind === 'merged' ? pointsOf(before) : [])).map(({ place }) => place),
  );
  // A split or a merge says what becomes of the points that pass from one route to the other.
  const isPassedOn = ({ fact, place = '' }: Placed) =>
    (fact.kind === 'removes' && splitOff.has(place)) || (fact.kind === 'adds' && mergedIn.has(place));

  return routes.flatMap((edit) => {
    const { kind, before, after } = edit;
    const route = after ?? before;
    const own = [before, after].flatMap((side) => (side && files.has(side.file) ? side.file : []));
    const whole = (fact: Fact, ...others: Route[]): Told => ({
      fact,
      routes: [route, ...others],
      files: [...own, ...(kind === 'edited' ? [] : [before, after].flatMap((side) => (side ? rowFilesOf(side) : [])))],
    });
    const ofPoints = (change: RouteChange) =>
      pointFacts(change)
        .filter((placed) => !isPassedOn(placed))
        .map((placed) => ({ ...placed, routes: [route], files: own }));

    if (!after) return whole({ kind: 'removes-route', ...extentOf(before) });
    const old = taken.get(after);
    if (old) {
      const heir = heirs.get(after.root);
      const rest = ofPoints({ kind: 'edited', before: old, after, points: pairPoints(pointsOf(old), pointsOf(after)) });
      if (heir?.root !== old.root) return [whole({ kind: 'passes-number', from: old.listName }), ...rest];
      const swap = { ...whole({ kind: 'swaps-numbers' }), place: [old.root, after.root].sort().join(' ') };
      return [swap, ...rest];
    }
    if (!before) return whole({ kind: 'adds-route', ...extentOf(after) });
    if (kind === 'edited')
      return heirs.has(before.root) ? whole({ kind: 'replaces-route', ...extentOf(after) }) : ofPoints(edit);
    const from =
      before.system.code === after.system.code ? before.listName : `${before.listName} (${before.system.code})`;
    const deed = from === after.listName ? [] : [whole({ kind: KINDS[kind], from })];
    if (kind === 'split') return [...deed, whole({ kind: 'adds-route', ...extentOf(after) })];
    return kind === 'merged' ? deed : [...deed, ...ofPoints(edit)];
  });
}
