import { groupBy } from '../../collections.js';
import { chains, follow } from '../../model/joints.js';
import type { Point } from '../../model/point.js';
import { type ConnectedRoute, connectedNamesakes, designation, isBannered, type Route } from '../../model/system.js';
import { CHOPPED, CONNECTED } from '../../parse/schema.js';
import { regionName } from '../../rules/connected/names.js';
import { setConnected } from '../../rules/subjects.js';
import { listed, quote } from '../../words.js';
import type { Cause, Diagnosis } from '../diagnosis.js';
import { connectedName, newConnectedRow } from '../rows.js';

/** A place in a connected row where pieces can go in: before its first root, after its last, or in a gap. */
interface Opening {
  owner: ConnectedRoute;
  end: Point;
  position: number;
  /** The new pieces come after `end`. */
  onward: boolean;
}

function openingsOf(owner: ConnectedRoute): Opening[] {
  const { start, end, gaps } = follow(owner.pieces);
  const indexOf = (point: Point) => owner.listings.findIndex(({ route }) => route === point.route);
  return [
    ...gaps.flatMap(({ from, to }) => [
      { end: from, onward: true },
      { end: to, onward: false },
    ]),
    ...(end ? [{ end, onward: true }] : []),
    ...(start ? [{ end: start, onward: false }] : []),
  ].map((opening) => ({ ...opening, owner, position: indexOf(opening.end) + +opening.onward }));
}

function joined(
  chain: Route[],
  openings: ReadonlyMap<string, Opening[]>,
): Pick<Cause, 'message' | 'fix' | 'related'> | undefined {
  const { start, end } = follow(chain);
  const offers = [start, end].flatMap((point, atEnd) =>
    (openings.get(point?.place ?? '') ?? [])
      .filter((opening) => opening.end.route.region !== point?.route.region)
      .map((opening) => ({ ...opening, order: opening.onward === !atEnd ? chain : chain.toReversed() })),
  );
  const [offer] = offers;
  if (!offer) return undefined;
  const { owner, position, order } = offer;
  const roots = owner.listings
    .map(({ text }) => text)
    .toSpliced(position, 0, ...order.map(({ root }) => root))
    .join(',');
  return {
    message: `It meets ${quote(offer.end.route.root)}, so add it to the Roots of that row: ${quote(roots)}.`,
    fix: {
      safe: offers.every((other) => other.owner === owner && other.position === position),
      edits: [setConnected(owner, { [CONNECTED.roots]: roots })],
    },
    related: [{ ...owner.at(CONNECTED.roots), note: 'the route that it continues' }],
  };
}

/** The Name of a new row, by the manual and by what the system's other rows do with their City. */
function nameFor(diagnosis: Diagnosis, chain: Route[], repeated: boolean, keepsCity: boolean): string {
  const [first, last] = [chain[0] as Route, chain.at(-1) as Route];
  if (!repeated && !isBannered(first) && /\d/.test(first.route) && !keepsCity) return '';
  if (chain.every(({ city }) => city && city === first.city)) return first.city;
  return repeated
    ? [...new Set([first, last].map(({ region }) => regionName(region, diagnosis.model)))].join(' - ')
    : '';
}

/** Chopped rows that need a connected row, or a place in the row of the route that they continue. */
export function missingConnectedRow(diagnosis: Diagnosis): void {
  const { system } = diagnosis;
  const orphans = diagnosis
    .routesWith('unconnected-route')
    .filter((route) => !diagnosis.shows(route, 'missing-wpt', 'duplicate-root'));
  if (!orphans.length) return;
  const withCity = system.routes.filter(({ city, listing }) => city && listing);
  const keepsCity =
    withCity.length >= 5 && withCity.every(({ listing }, at) => at % 10 === 9 || listing?.owner.name !== '');
  const doubtful = diagnosis.listingsWith('unknown-root', 'root-listed-twice').length > 0;

  for (const [name, pieces] of groupBy(orphans, designation)) {
    const rivals = connectedNamesakes(system).get(name) ?? [];
    const openings = groupBy(rivals.flatMap(openingsOf), ({ end }) => end.place);
    const found = chains(pieces, (a, b) => a.region !== b.region);
    for (const chain of found) {
      const first = chain.reduce((a, b) => (a.index < b.index ? a : b));
      const roots = chain.map(({ root }) => root);
      const problem = `${listed(roots.map(quote))} ${roots.length > 1 ? 'are' : 'is'} in no row of ${quote(connectedName(system))}.`;
      const join = joined(chain, openings);
      const repeated = rivals.length + found.length > 1;
      const { text, edit } = newConnectedRow(first, nameFor(diagnosis, chain, repeated, keepsCity), roots.join(','));
      // Beside a namesake in another region, it may be a piece of that route whose border point is off.
      const mayContinue =
        found.length > 1 ||
        rivals.length > 20 ||
        rivals.some((owner) => owner.pieces.some(({ region }) => region !== first.region));
      diagnosis.explain(chain, {
        at: first.at(CHOPPED.root),
        message: `${problem} ${join?.message ?? `Add the row ${quote(text)}.`}`,
        fix: join?.fix ?? { safe: !doubtful && !mayContinue, edits: [edit] },
        related: join?.related,
        group: join ? undefined : `${system.code} new connected`,
        explains: ['unconnected-route'],
      });
    }
  }
}
