import { append, Bag, best, groupBy } from '../collections.js';
import { lower } from '../words.js';
import { pointsOf } from './point.js';
import type { Route } from './system.js';

/** A route of the base that lives on in a route of the head under another root, list name or system. */
export interface Succession {
  from: Route;
  to: Route;
  /** `to` was a route of its own already. */
  merged: boolean;
}

export interface RouteChanges {
  added: Route[];
  removed: Route[];
  successions: Succession[];
}

const identity = (route: Route) => `${route.system.code} ${route.root}`;

/** Where a row stands: between which roots. */
function slotOf({ system, index, region }: Route): string {
  return [system.code, region, system.routes[index - 1]?.root, system.routes[index + 1]?.root].join(' ');
}

/** The route that has taken over more than half of the points of `route`, and more than a shared end or two. */
function heirOfPoints(route: Route, gained: ReadonlyMap<string, Route[]>): Route | undefined {
  const points = pointsOf(route);
  const shares = new Bag(points.flatMap((point) => gained.get(point.place)?.slice(0, 20) ?? []));
  const [heir, share = 0] =
    best(shares.counts, ([other, n]) => n + (other.system.code === route.system.code ? 0.5 : 0)) ?? [];
  return share * 2 > points.length && share >= 2 ? heir : undefined;
}

/** Tells added, removed, renamed and merged routes apart, by their names and by the points that they share. */
export function routeChanges(before: readonly Route[], after: readonly Route[]): RouteChanges {
  const [old, current] = [new Map(before.map((r) => [identity(r), r])), new Map(after.map((r) => [identity(r), r]))];
  const successions: Succession[] = [];
  const arrivals = new Set<Route>();
  for (const to of current.values()) {
    const from = old.get(identity(to));
    if (!from) arrivals.add(to);
    else if (from.row.text !== to.row.text && lower(from.listName) !== lower(to.listName))
      successions.push({ from, to, merged: false });
  }
  const departures = [...old.values()].filter((route) => !current.has(identity(route)));
  if (!departures.length) return { added: [...arrivals], removed: [], successions };

  const byName = new Map<string, Route>();
  const gained = new Map<string, Route[]>();
  for (const route of current.values()) {
    for (const name of [route.name, ...route.altNames]) byName.set(lower(route.listNameOf(name)), route);
    const former = old.get(identity(route));
    if (former && former.track === route.track) continue;
    const had = new Set(
      former
        ? pointsOf(former)
            .slice(1, -1)
            .map((point) => point.place)
        : [],
    );
    for (const place of new Set(pointsOf(route).map((point) => point.place)))
      if (!had.has(place)) append(gained, place, route);
  }
  // Without a .wpt file to go by, a row that took another's place is taken for its new form.
  const bySlot = groupBy(
    [...arrivals].filter((route) => !route.hasFile),
    slotOf,
  );
  const byRoot = groupBy(arrivals, (route) => route.root);

  const removed: Route[] = [];
  const added = new Set(arrivals);
  for (const from of departures) {
    const to =
      byName.get(lower(from.listName)) ??
      byRoot.get(from.root)?.[0] ??
      heirOfPoints(from, gained) ??
      bySlot.get(slotOf(from))?.[0];
    if (to) successions.push({ from, to, merged: !added.delete(to) });
    else removed.push(from);
  }
  return { added: [...added], removed, successions };
}
