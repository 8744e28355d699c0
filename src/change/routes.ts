import { posix } from 'node:path';
import { append, Bag, best, groupBy, isMost, memoized } from '../common/collections.js';
import { lower } from '../common/words.js';
import { type Point, pointsOf } from '../model/point.js';
import type { Route, System } from '../model/system.js';
import { type PointChange, pairPoints } from './points.js';

/**
 * What became of a route. It is `moved` to another region or system, or else `renamed` by its root or list name.
 * A `merged` one goes into a route that has another origin too, and a `split` one is a new route that takes over a part
 * of `before`.
 */
export type RouteChange = { points: PointChange[] } & (
  | { kind: 'added'; before?: undefined; after: Route }
  | { kind: 'removed'; before: Route; after?: undefined }
  | { kind: 'edited' | 'renamed' | 'moved' | 'merged' | 'split'; before: Route; after: Route }
);

/** Where a label was used twice, its first point counts. */
const labelsAfter = memoized(
  ({ points }: RouteChange) => new Map(points.toReversed().map(({ before, after }) => [before?.label, after?.label])),
);

/** The label that a point of the base has after a change. */
export const labelAfter = (route: RouteChange, label: string): string => labelsAfter(route).get(label) ?? label;

/** The routes of one side's systems, and the way to a route's namesake there: the one with its system and its root. */
interface Routes {
  all: Route[];
  namesakeOf(route: Route): Route | undefined;
}

function routesOf(systems: readonly System[]): Routes {
  const byCode = new Map(systems.map((system) => [system.code, system]));
  return {
    all: systems.flatMap(({ byRoot }) => [...byRoot.values()]),
    namesakeOf: ({ system, root }) => byCode.get(system.code)?.byRoot.get(root),
  };
}

/** Gives each row that comes or goes a name for its position: the nearest row above it that stays, and the regions of the rows between. */
function slotsOf(routes: readonly Route[]): Map<Route, string> {
  const slots = new Map<Route, string>();
  for (const route of routes) {
    const above = route.system.routes[route.index - 1];
    slots.set(route, `${(above && slots.get(above)) ?? `${route.system.code} ${above?.root}`} ${route.region}`);
  }
  return slots;
}

/** Which routes have a point at each place that their other version lacks. They hold the ends that such points join on to as well. */
function placesOnlyIn(routes: Routes, others: Routes, isEdited: (route: Route) => boolean): Map<string, Route[]> {
  const places = new Map<string, Route[]>();
  for (const route of routes.all) {
    const other = others.namesakeOf(route);
    if (other?.region === route.region && !isEdited(route)) continue;
    const shared = new Set((other ? pointsOf(other) : []).map(({ place }) => place));
    const isOwn = ({ place }: Point) => !shared.has(place);
    const own = pointsOf(route).filter((point) => isOwn(point) || point.neighbours.some(isOwn));
    for (const place of new Set(own.map((point) => point.place))) append(places, place, route);
  }
  return places;
}

/** One shared point is a junction, and shows nothing. */
const MIN_SHARED = 2;
/** No more routes are counted at one place, so that a heap of identical files stays quick. */
const MAX_AT_PLACE = 20;

/** The route that has most of the points of `route`. Of two that have as many, it is the one in the same system. */
function holderOfPoints(route: Route, holders: ReadonlyMap<string, Route[]>): Route | undefined {
  const points = pointsOf(route);
  const shares = [...new Bag(points.flatMap((point) => holders.get(point.place)?.slice(0, MAX_AT_PLACE) ?? [])).counts];
  const ownFirst = [...shares.filter(([other]) => other.system.code === route.system.code), ...shares];
  const [holder, share = 0] = best(ownFirst, ([, n]) => n) ?? [];
  return isMost(share, points.length) && share >= MIN_SHARED ? holder : undefined;
}

const hasSameName = (a: Route, b: Route) => a.listName === b.listName || lower(a.listName) === lower(b.listName);

function carriedOn(before: Route, after: Route, kind?: 'merged' | 'split'): RouteChange {
  const moved = before.region !== after.region || before.system.code !== after.system.code;
  const renamed = before.root !== after.root || !hasSameName(before, after);
  const points = pairPoints(pointsOf(before), pointsOf(after));
  return { kind: kind ?? (moved ? 'moved' : renamed ? 'renamed' : 'edited'), before, after, points };
}

/** Pairs the base's routes with the head's, by their names and by the points that they share. */
export function pairRoutes(
  before: readonly System[],
  after: readonly System[],
  changed: ReadonlySet<string>,
): RouteChange[] {
  const [old, current] = [routesOf(before), routesOf(after)];
  // Its root shows that nearly every route is not edited, without the cost of building its path.
  const changedNames = new Set([...changed].map((file) => posix.basename(file, '.wpt')));
  const isEdited = (route: Route) =>
    (changedNames.has(route.root) || route.root.includes('/')) && changed.has(route.file);
  const changes: RouteChange[] = [];
  const added = new Set<Route>();
  for (const route of current.all) {
    const former = old.namesakeOf(route);
    if (!former) added.add(route);
    else if (isEdited(route) || (former !== route && !hasSameName(former, route)))
      changes.push(carriedOn(former, route));
  }
  const gone = old.all.filter((route) => !current.namesakeOf(route));
  if (!gone.length && !added.size) return changes;

  const byName = new Map(
    (gone.length ? current.all : []).flatMap((r) =>
      [r.name, ...r.altNames].map((name) => [lower(r.listNameOf(name)), r]),
    ),
  );
  const byRoot = groupBy(added, ({ root }) => root);
  const [gained, lost] = [placesOnlyIn(current, old, isEdited), placesOnlyIn(old, current, isEdited)];
  // Without a .wpt file to go by, a row that took another's place is taken for its new form.
  const bySlot = new Map(
    [...slotsOf([...added])].flatMap(([route, slot]) => (route.hasFile ? [] : [[slot, route] as const])),
  );
  const slots = slotsOf(gone);
  for (const route of gone) {
    const successor =
      byName.get(lower(route.listName)) ??
      byRoot.get(route.root)?.[0] ??
      holderOfPoints(route, gained) ??
      bySlot.get(slots.get(route) as string);
    if (successor) changes.push(carriedOn(route, successor, added.delete(successor) ? undefined : 'merged'));
    else changes.push({ kind: 'removed', before: route, points: pairPoints(pointsOf(route), []) });
  }
  for (const route of added) {
    const origin = holderOfPoints(route, lost);
    if (origin) changes.push(carriedOn(origin, route, 'split'));
    else changes.push({ kind: 'added', after: route, points: pairPoints([], pointsOf(route)) });
  }
  return changes;
}
