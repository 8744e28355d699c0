import { only } from '../common/collections.js';
import { upper } from '../common/words.js';
import { metres } from '../model/geometry.js';
import { labelUses } from '../model/labels.js';
import type { Part } from '../model/model.js';
import { type Point, pointsOf } from '../model/point.js';
import type { RouteNames } from '../model/route-names.js';
import type { Route } from '../model/system.js';
import { type ListEnd, type ListLine, type Lists, linesUsing } from '../parse/lists.js';
import type { Change } from './change.js';

/** Why the site update cannot read a line, or one of its ends. */
export type Fault = 'unknown-name' | 'devel' | 'unknown-label' | 'duplicate-label' | 'one-point' | 'not-connected';

/** An end of a line that the base reads, and what becomes of it. */
export interface TravelEnd extends ListEnd {
  before: Point;
  after?: Point;
  fault?: Fault;
}

export interface Travel {
  line: ListLine;
  ends: [TravelEnd, TravelEnd];
  broken: boolean;
}

/** A label that goes further than this marks another junction, and not the same one placed better. */
export const SHIFT_METRES = 800;

function resolve({ name, label }: ListEnd, { names }: Part): Point | Fault {
  const route = names.named(name);
  if (!route) return 'unknown-name';
  if (route.system.declaration.level === 'devel') return 'devel';
  const uses = labelUses(route, label);
  return only(uses)?.point ?? (uses.length ? 'duplicate-label' : 'unknown-label');
}

export function faultBetween(from: Point, to: Point): Fault | undefined {
  if (from.route === to.route) return from.index === to.index ? 'one-point' : undefined;
  return from.route.listing && from.route.listing.owner === to.route.listing?.owner ? undefined : 'not-connected';
}

export const namesOf = (route: Route) => [route.name, ...route.altNames].map((name) => upper(route.listNameOf(name)));

const hasTravellers = (route: Route) => route.system.declaration.level !== 'devel';

/** Whether the head's rows put every line on a route of the base at risk, whatever becomes of its points. */
export function rowsEndanger(route: Route, head: RouteNames): boolean {
  if (!hasTravellers(route)) return false;
  const successor = head.named(route.listName);
  if (!successor || !hasTravellers(successor) || successor.file !== route.file) return true;
  const pieces = route.listing?.owner.pieces ?? [];
  return (
    (route.altNames.length > 0 &&
      namesOf(route).some(
        (name) => head.listNames.of(name).some((use) => use.route !== successor) || !head.named(name),
      )) ||
    pieces.some((piece) => piece !== route && head.named(piece.listName)?.listing?.owner !== successor.listing?.owner)
  );
}

/** The labels of a route that stop naming one point of its successor, or come to name another place. */
function labelsAtRisk(route: Route, successor: Route): string[] {
  const taken = new Map<number, Point>();
  return pointsOf(route).flatMap((point) =>
    point.labels.filter((label) => {
      if (labelUses(route, label).length > 1) return false;
      const now = only(labelUses(successor, label))?.point;
      if (!now || metres(point, now) > SHIFT_METRES || (taken.get(now.index) ?? point) !== point) return true;
      taken.set(now.index, point);
      return false;
    }),
  );
}

/** The ends that a line has to use for the change to break or shift it. Only routes whose points are read can have any. */
export function endsAtRisk(routes: readonly Route[], head: RouteNames): ListEnd[] {
  return routes.filter(hasTravellers).flatMap((route) => {
    const successor = head.named(route.listName) as Route;
    const labels = rowsEndanger(route, head)
      ? pointsOf(route).flatMap((point) => point.labels)
      : labelsAtRisk(route, successor);
    return namesOf(route).flatMap((name) => labels.map((label) => ({ name, label })));
  });
}

/** The lines that the site update reads at the base on the routes of some ends, and what becomes of each. */
export function travelsOn(ends: readonly ListEnd[], lists: Lists, { base, head }: Change): Travel[] {
  return linesUsing(new Set(ends.map(({ name }) => name)), lists).flatMap((line): Travel[] => {
    const [from, to] = line.ends.map((end) => resolve(end, base));
    if (typeof from !== 'object' || typeof to !== 'object' || faultBetween(from, to)) return [];
    const [first, second] = line.ends.map((end, at): TravelEnd => {
      const now = resolve(end, head);
      return { ...end, before: at ? to : from, ...(typeof now === 'string' ? { fault: now } : { after: now }) };
    }) as Travel['ends'];
    const fault = first.after && second.after ? faultBetween(first.after, second.after) : second.fault;
    return [{ line, ends: [first, { ...second, fault }], broken: Boolean(first.fault ?? fault) }];
  });
}
