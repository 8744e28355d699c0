import { only } from '../collections.js';
import { metres } from '../model/geometry.js';
import { labelUses } from '../model/labels.js';
import type { Data } from '../model/model.js';
import { type Point, pointsOf } from '../model/point.js';
import type { Route } from '../model/system.js';
import { type ListEnd, type ListLine, type Lists, linesUsing } from '../parse/lists.js';
import { upper } from '../words.js';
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

function resolve({ name, label }: ListEnd, { names }: Data): Point | Fault {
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

const namesOf = (route: Route) => [route.name, ...route.altNames].map((name) => upper(route.listNameOf(name)));

/** Whether some line on a route of the base could stop being read, or come to mean another stretch. */
function isAtRisk(route: Route, { head }: Change): boolean {
  if (!route.track || route.system.declaration.level === 'devel') return false;
  const heir = head.names.named(route.listName);
  if (
    !heir ||
    heir.system.declaration.level === 'devel' ||
    namesOf(route).some((name) => head.names.named(name) !== heir)
  )
    return true;
  const connected = route.listing?.owner.pieces ?? [];
  if (connected.some(({ listName }) => head.names.named(listName)?.listing?.owner !== heir.listing?.owner)) return true;
  if (heir.track === route.track) return false;
  const taken = new Map<number, Point>();
  return pointsOf(route).some((point) =>
    point.labels.some((label) => {
      const now = only(labelUses(heir, label))?.point;
      if (labelUses(route, label).length > 1) return false;
      if (!now || metres(point, now) > SHIFT_METRES || (taken.get(now.index) ?? point) !== point) return true;
      taken.set(now.index, point);
      return false;
    }),
  );
}

/**
 * The lines that the site update reads at the base, on the routes where the change puts some at risk. The lists are only
 * asked for if there is such a route. Undefined if they cannot be had.
 */
export function travelsAtRisk(change: Change, lists: () => Lists | undefined): Travel[] | undefined {
  const { base, head } = change;
  const names = new Set(
    base.systems.flatMap(({ routes }) => routes.filter((route) => isAtRisk(route, change))).flatMap(namesOf),
  );
  if (!names.size) return [];
  const all = lists();
  return (
    all &&
    linesUsing(names, all).flatMap((line): Travel[] => {
      const [from, to] = line.ends.map((end) => resolve(end, base));
      if (typeof from !== 'object' || typeof to !== 'object' || faultBetween(from, to)) return [];
      const [first, second] = line.ends.map((end, at): TravelEnd => {
        const now = resolve(end, head);
        return { ...end, before: at ? to : from, ...(typeof now === 'string' ? { fault: now } : { after: now }) };
      }) as Travel['ends'];
      if (first.after && second.after) second.fault = faultBetween(first.after, second.after);
      return [{ line, ends: [first, second], broken: Boolean(first.fault ?? second.fault) }];
    })
  );
}
