import { upper } from '../common/words.js';
import { labelUses } from '../model/labels.js';
import type { Part } from '../model/model.js';
import { pointsOf } from '../model/point.js';
import type { Route } from '../model/system.js';
import type { ListEnd, Lists } from '../parse/lists.js';
import { linesUsing } from '../parse/lists.js';
import { canonical } from '../parse/waypoints.js';
import { namesOf } from './travels.js';

/* Tells which alternate labels and names no traveller uses, as the site update's logs of unused ones do. */

export const hasAltLabels = (route: Route): boolean => (route.track?.withText(' ').length ?? 0) > 0;

/** Every end by which a list could use an alternate of these routes. */
export const endsOfAlternates = (routes: readonly Route[]): ListEnd[] =>
  routes.flatMap((route) => {
    const labels = pointsOf(route).flatMap((point) => point.labels.slice(route.altNames.length ? 0 : 1));
    return namesOf(route).flatMap((name) => labels.map((label) => ({ name, label })));
  });

/** The alternates of some routes, and which of them lists use. */
export interface Usage {
  routes: readonly Route[];
  usesName(route: Route, altName: string): boolean;
  usesLabel(route: Route, label: string): boolean;
}

/** A line counts if the site update reads it, or fails only on a label that is used twice. One whose other end has not been read may. */
function counts(ends: readonly ListEnd[], { names }: Part): boolean {
  const [from, to] = ends.map(({ name }) => names.named(name));
  if (!from || !to) return names.prefixes !== undefined;
  if (from.system.declaration.level === 'devel' || from.listing?.owner !== to.listing?.owner) return false;
  if (!from.track || !to.track) return true;
  const [first = [], second = []] = ends.map(({ label }, at) => labelUses(at ? to : from, label));
  const isOnePoint =
    from === to && first.length === 1 && second.length === 1 && first[0]?.point.index === second[0]?.point.index;
  return first.length > 0 && second.length > 0 && !isOnePoint;
}

export function usageOf(routes: readonly Route[], lists: Lists, part: Part): Usage {
  const ends = linesUsing(new Set(routes.flatMap(namesOf)), lists).flatMap((line) =>
    counts(line.ends, part) ? line.ends : [],
  );
  const names = new Set(ends.map(({ name }) => name));
  const labels = new Set(ends.map(({ name, label }) => `${name} ${canonical(label)}`));
  return {
    routes,
    usesName: (route, altName) => names.has(upper(route.listNameOf(altName))),
    usesLabel: (route, label) => namesOf(route).some((name) => labels.has(`${name} ${canonical(label)}`)),
  };
}
