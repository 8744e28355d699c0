/* Works out the rows of a connected file from the chopped rows and the ends of their .wpt files. */

import { best, groupBy, only, weigh } from '../common/collections.js';
import type { Edit, LineEdit } from '../findings/edit.js';
import { type Coordinates, direction, metres } from '../model/geometry.js';
import { isHabit } from '../model/habit.js';
import { type Model, regionName } from '../model/model.js';
import { type Ends, endsOf, type Point } from '../model/point.js';
import { type ConnectedRoute, designation, isBannered, namesakes, perSystem, type Route } from '../model/system.js';
import { insertAbove, setCells, type Table } from '../model/table.js';
import { CONNECTED } from '../parse/schema.js';

/** Border points that are at most this many metres apart were meant to be one. A datacheck then tells of the gap. */
const BORDER_GAP = 1200;
/** Where several pieces end at one border point, these tell which two belong together. */
const KINSHIP = { sameCity: 2, headToTail: 1 };
/** A route is compared with at most so many others of its Route and Banner. */
export const MAX_NAMESAKES = 500;

/** Two towns near a border may each have a route of their own, so an Abbreviation has to agree. */
const nearlyMeet = (a: Point, b: Point) =>
  metres(a, b) <= BORDER_GAP && (a.route.abbrev === b.route.abbrev || !isBannered(a.route));

/** Each two ends that could be a border crossing, the surest first. */
function crossings(pieces: readonly Route[]): Ends[] {
  const ends = pieces.slice(0, MAX_NAMESAKES).flatMap((piece) => endsOf(piece) ?? []);
  const kinship = ([a, b]: Ends) =>
    weigh(KINSHIP, { sameCity: a.route.city === b.route.city, headToTail: (a.index === 0) !== (b.index === 0) });
  const rowsApart = ([a, b]: Ends) => Math.abs(a.route.index - b.route.index);
  return ends
    .flatMap((a, at) =>
      ends
        .slice(at + 1)
        .filter((b) => a.route.region !== b.route.region && (a.meets(b) || nearlyMeet(a, b)))
        .map((b): Ends => [a, b]),
    )
    .sort((p, q) => metres(...p) - metres(...q) || kinship(q) - kinship(p) || rowsApart(p) - rowsApart(q));
}

/** A piece's two ends, in the direction in which its chain runs through it. */
type Chain = Ends[];
const reversed = (chain: Chain): Chain => chain.map(([entry, exit]): Ends => [exit, entry]).reverse();
const isSame = (a: Point | undefined, b: Point) => a?.route === b.route && a.index === b.index;

/**
 * A file may be reversed, so a route runs the way that most of its files do, and in a tie the way of its rows. A ring
 * starts at its first row.
 */
function facingForward(chain: Chain): Route[] {
  const [[start], [, end]] = [chain[0] as Ends, chain.at(-1) as Ends];
  const lead = chain.reduce((sum, [entry]) => sum + (entry.index === 0 ? 1 : -1), 0);
  const isForward = lead ? lead > 0 : start.route.index < end.route.index;
  const pieces = (isForward ? chain : reversed(chain)).map(([{ route }]) => route);
  const first = start.meets(end) ? pieces.indexOf(best(pieces, ({ index }) => -index) as Route) : 0;
  return [...pieces.slice(first), ...pieces.slice(0, first)];
}

function joinAtBorders(pieces: readonly Route[]): Route[][] {
  const chainOf = new Map(pieces.map((piece) => [piece, [endsOf(piece)].filter((ends) => ends !== undefined)]));
  const leadingTo = (end: Point) => {
    const chain = chainOf.get(end.route) as Chain;
    return [chain, reversed(chain)].find((way) => isSame(way.at(-1)?.[1], end));
  };
  for (const [a, b] of crossings(pieces)) {
    const [first, second] = [leadingTo(a), leadingTo(b)];
    if (!first || !second || chainOf.get(a.route) === chainOf.get(b.route)) continue;
    const whole = [...first, ...reversed(second)];
    for (const [{ route }] of whole) chainOf.set(route, whole);
  }
  return [...groupBy(pieces, (piece) => chainOf.get(piece) as Chain)].map(([chain, alone]) =>
    chain.length ? facingForward(chain) : alone,
  );
}

/** The pieces of each route from end to end, in the order of the chopped file. */
export function connectedPieces(routes: readonly Route[]): Route[][] {
  const firstRow = (chain: Route[]) => Math.min(...chain.map(({ index }) => index));
  return [...groupBy(routes, designation).values()].flatMap(joinAtBorders).sort((a, b) => firstRow(a) - firstRow(b));
}

/** Whether the system gives a City even to routes that need none, as one does whose roads have names. */
const carriesNames = perSystem((system) => {
  const unique = [...namesakes(system).values()].flatMap((same) => only(same) ?? []).filter((route) => !route.abbrev);
  return isHabit(unique.filter(({ city }) => city).length, unique.length);
});

const middleOf = (pieces: readonly Route[]): Coordinates | undefined => {
  const ends = pieces.flatMap((piece) => endsOf(piece) ?? []);
  const mean = (axis: 'lat' | 'lon') => ends.reduce((sum, point) => sum + point[axis], 0) / ends.length;
  return ends.length ? { lat: mean('lat'), lon: mean('lon') } : undefined;
};

/** A region that is at an end of another route of the same number too takes a direction. */
function regionAt(piece: Route, rivals: readonly Route[][], model: Model): string {
  const others = rivals.flatMap((chain) => [chain[0], chain.at(-1)] as Route[]);
  const [here, there] = [[piece], others.filter(({ region }) => region === piece.region)].map(middleOf);
  const side = here && there ? `${direction(there, here, 4).charAt(0).toUpperCase()}. ` : '';
  return side + regionName(piece.region, model);
}

/** The Name that the manual gives a route. `rivals` are the other routes with its Route and Banner. */
export function nameByManual(chain: readonly Route[], rivals: readonly Route[][], model: Model): string {
  const [first, last] = [chain[0] as Route, chain.at(-1) as Route];
  const city = only([...new Set(chain.map((piece) => piece.city))]) ?? '';
  const isRepeatable = isBannered(first) || !/\d/.test(first.route) || chain.every(({ abbrev }) => abbrev);
  if (!rivals.length) return isRepeatable || carriesNames(first.system) ? city || first.city : '';
  if (city) return city;
  const isNamedByRegion = (other: readonly Route[]) => other.length > 1 || !other[0]?.city;
  const regional = rivals.filter(isNamedByRegion);
  if (first.region !== last.region) return [first, last].map((piece) => regionAt(piece, regional, model)).join(' - ');
  const isAlone = rivals.every((other) => other.some(({ region }) => region !== first.region));
  return isAlone ? regionAt(first, regional, model) : '(Main)';
}

/** The text of a connected row, with the Route and Banner of one of its pieces. */
export const connectedRow = ({ system, route, banner }: Route, name: string, roots: readonly string[]): string =>
  [system.code, route, banner, name, roots.join()].join(';');

/** Puts roots into a connected row, before the one that is at `position`. */
export function extendedRow(
  owner: ConnectedRoute,
  position: number,
  pieces: readonly Route[],
): { roots: string; edit: LineEdit } {
  const roots = owner.listings
    .map(({ text }) => text)
    .toSpliced(position, 0, ...pieces.map(({ root }) => root))
    .join();
  return { roots, edit: setCells(owner.system.connected as Table, owner.row, { [CONNECTED.roots]: roots }) };
}

/** For each chopped row, the line of the connected file above which a row for it belongs. */
const connectedSlots = perSystem((system) => {
  let slot = system.connectedRoutes[0]?.row.line ?? 2;
  return system.routes.map(({ listing }) => {
    const before = slot;
    if (listing) slot = listing.owner.row.line + 1;
    return before;
  });
});

/** A connected row for a route that has its chopped row, in the same order as that. */
export function newConnectedRow(route: Route, name: string, roots: readonly string[]): { text: string; edit: Edit } {
  const [{ system }, text] = [route, connectedRow(route, name, roots)];
  return { text, edit: insertAbove(system.connected as Table, connectedSlots(system)[route.index] as number, text) };
}
