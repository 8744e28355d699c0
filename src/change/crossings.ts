import { groupBy, memoized, only } from '../common/collections.js';
import { direction, metres, metresOff } from '../model/geometry.js';
import { labelUses } from '../model/labels.js';
import { type Point, pointsOf } from '../model/point.js';
import { splitRoute } from '../model/root-formula.js';
import { type Route, signedName } from '../model/system.js';
import type { ListEnd } from '../parse/lists.js';
import { MAX_LABEL } from '../parse/waypoints.js';
import type { Change } from './change.js';
import type { RouteChange } from './routes.js';
import { namesOf } from './travels.js';

/* Finds the labels that still name a route which has left their point, and what they would be now. */

/** A route that still passes within this many metres has only had its point moved. */
const STILL_THERE = 60;
/** A point that moves less than this has parted from its junction, and has not gone to another. */
const SAME_JUNCTION = 250;

export interface StaleLabel {
  /** The point in the head. */
  point: Point;
  /** The route of the base that its label names. */
  left: Route;
  /** The label with the name of the route that took over. Absent if none surely did. */
  label?: string;
}

/** One or two routes with a slash between them, and then perhaps an exit number or a suffix. */
const LABEL = /^([^*+/(_]+)(?:\/([^/(_]+))?([(_].*)?$/;

/** Whether a part of a label names a route, perhaps with its Abbreviation. The second part may lack its prefix. */
function partNames(part: string, route: Route, isSecond: boolean): boolean {
  const name = signedName(route);
  const form = isSecond && /^\d/.test(part) ? name.slice(splitRoute(name).prefix.length) : name;
  return form !== '' && (part === form || part === form + route.abbrev);
}

/** Whether a route runs along the old one on a side where the crossing route does not. */
const takesRoad = (other: Point, old: Point, crossing: Point) =>
  other.neighbours.some(
    (next) => old.neighbours.some((own) => own.meets(next)) && !crossing.neighbours.some((own) => own.meets(next)),
  );

/** The column of systems.csv, and the tier from which routes are tourist routes and the like, which labels do not name. */
const [TIER, TOURIST_TIER] = [4, 5];
const tierOf = ({ route }: Point) => Number(route.system.declaration.row.cells[TIER]);

/**
 * The route whose name takes the place of one that has left a junction: the one that is new there, or else the one
 * that ran along with it. Labels name the country's own numbered routes, and of several the one of the highest rank.
 */
function successorAt(old: Point, crossing: Point, { base, head, formerly }: Change): Route | undefined {
  const had = new Set(base.places.at(old)?.map(({ route }) => signedName(route)));
  const others = (head.places.at(old) ?? []).filter(({ route }) => signedName(route) !== signedName(crossing.route));
  const renamed = others.find(({ route }) => formerly.get(route) === old.route);
  if (renamed) return renamed.route;
  const country = head.model.regions.get(crossing.route.region)?.country;
  const peers = others.filter(({ route }) => /\d/.test(route.route) && route.system.declaration.country === country);
  const newcomers = peers.filter(({ route }) => !had.has(signedName(route)));
  const onItsRoad = (points: Point[]) => points.filter((other) => takesRoad(other, old, crossing));
  const companions = onItsRoad(peers).filter((other) => tierOf(other) < TOURIST_TIER || tierOf(old) >= TOURIST_TIER);
  const candidates = [onItsRoad(newcomers), newcomers, companions].find(({ length }) => length) ?? [];
  const highest = candidates.filter((other) => candidates.every((rival) => tierOf(rival) >= tierOf(other)));
  return only([...new Map(highest.map(({ route }) => [signedName(route), route])).values()]);
}

/** A label that the route has already gets a suffix that tells on which side of the other point it lies. */
function unique(label: string, point: Point): string | undefined {
  const rival = (name: string) => labelUses(point.route, name).find((use) => use.point.index !== point.index)?.point;
  const other = rival(label);
  const chosen = other ? `${label.replace(/_.*/, '')}_${direction(other, point, 4).charAt(0).toUpperCase()}` : label;
  return rival(chosen) || chosen.length > MAX_LABEL ? undefined : chosen;
}

/** The manual drops the second prefix if it is longer than a letter. A label that dropped a short one shared it with the first. */
function withSlash(first: string, second: string, wasShort: boolean): string {
  const { prefix } = splitRoute(second);
  const drops = /\d/.test(second) && wasShort && (prefix.length > 1 || prefix === splitRoute(first).prefix);
  return `${first}/${drops ? second.slice(prefix.length) : second}`;
}

function staleAt(point: Point, gone: readonly Point[], change: Change): StaleLabel | undefined {
  const [, first, second, ending = ''] = LABEL.exec(point.label) ?? [];
  const here = change.head.places.at(point)?.filter((other) => other.route !== point.route) ?? [];
  const parts = [first, second].flatMap((text, at) => {
    if (!text) return [];
    const names = ({ route }: Point) => partNames(text, route, at > 0);
    const old = here.some(names) ? undefined : gone.find(names);
    const successor = old && successorAt(old, point, change);
    const city = old && text.endsWith(old.route.abbrev || '\n') ? successor?.abbrev : '';
    const whole = here.find(names)?.route;
    const kept = at > 0 && whole && /^\d/.test(text) ? splitRoute(whole.route).prefix + text : text;
    return { old, name: old ? successor && signedName(successor) + city : kept };
  });
  const left = parts.find(({ old }) => old)?.old?.route;
  if (!left) return undefined;
  const [one, other] = new Set(parts.flatMap(({ name }) => name ?? []));
  const label =
    one && !/^\d/.test(one) ? (other ? withSlash(one, other, /^\d/.test(second ?? '')) : one) + ending : undefined;
  return { point, left, label: label && unique(label, point) };
}

/** Whether only the chopped row has a new Route or Banner. That may be a slip, which no label should follow. */
function isRenameInDoubt({ before, after }: RouteChange): boolean {
  if (!before || !after?.listing || before.root !== after.root) return false;
  return signedName(after) !== signedName(before) && signedName(after.listing.owner) === signedName(before);
}

export const staleLabels = memoized((change: Change): StaleLabel[] => {
  const { head, routes } = change;
  const current = groupBy(
    routes.flatMap(({ after }) => after ?? []),
    signedName,
  );
  const departures = routes.flatMap((edit) => {
    const { kind, before, after, points } = edit;
    if (!before || kind === 'split' || isRenameInDoubt(edit)) return [];
    const keepsName = after && signedName(after) === signedName(before);
    if (keepsName && points.every((point) => point.after && !point.moved)) return [];
    const paths = (current.get(signedName(before)) ?? []).map(pointsOf);
    // A route whose file is missing has not left anything.
    if (paths.some(({ length }) => length < 2)) return [];
    const places = new Set(paths.flat().map(({ place }) => place));
    const isAlone = (point: Point) => (head.places.at(point)?.length ?? 0) < 2;
    return points.flatMap(({ before: old, after: now }) => {
      if (!old || places.has(old.place)) return [];
      const hasParted = keepsName && now && metres(old, now) < SAME_JUNCTION && isAlone(now);
      return !hasParted && paths.every((path) => metresOff(old, path) > STILL_THERE) ? [old] : [];
    });
  });
  return [...groupBy(departures, ({ place }) => place).values()].flatMap((gone) =>
    (head.places.at(gone[0] as Point) ?? []).flatMap((point) => staleAt(point, gone, change) ?? []),
  );
});

/** The ways in which a traveller's list may name a point by its label. */
export const endsNaming = ({ route, label }: Point): ListEnd[] => namesOf(route).map((name) => ({ name, label }));
