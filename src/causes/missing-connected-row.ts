import { groupBy } from '../common/collections.js';
import { listed, quote } from '../common/words.js';
import { extendedRow, newConnectedRow } from '../drafts/connected-rows.js';
import { choice, safeIf, saying, takingBack } from '../findings/offer.js';
import { HABIT_ROWS } from '../model/habit.js';
import { chains, follow } from '../model/joints.js';
import { regionName } from '../model/model.js';
import type { Point } from '../model/point.js';
import { type ConnectedRoute, connectedNamesakes, designation, isBannered, type Route } from '../model/system.js';
import { CHOPPED, CONNECTED } from '../parse/schema.js';
import type { Cause, Diagnosis } from './diagnosis.js';
import { connectedName } from './rows.js';

/** Where so many of the routes with a City have a Name too, a new row gets one. */
const NAMED_SHARE = 0.9;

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
  diagnosis: Diagnosis,
  chain: Route[],
  openings: ReadonlyMap<string, Opening[]>,
  ownRow: ReturnType<typeof newConnectedRow>,
): Pick<Cause, 'advice' | 'offers' | 'related'> | undefined {
  const { start, end } = follow(chain);
  const offers = [start, end].flatMap((point, atEnd) =>
    (openings.get(point?.place ?? '') ?? [])
      .filter((opening) => opening.end.route.region !== point?.route.region)
      .map((opening) => ({ ...opening, order: opening.onward === !atEnd ? chain : chain.toReversed() })),
  );
  const [offer] = offers;
  if (!offer) return undefined;
  const { owner, position, order } = offer;
  const { roots, edit } = extendedRow(owner, position, order);
  const related = [{ ...owner.at(CONNECTED.roots), note: 'the route that it continues' }];
  const fillsGap = offers.length > 1 && offers.every((other) => other.owner === owner && other.position === position);
  const former = diagnosis.before?.byRoot.get(offer.end.route.root)?.listing?.owner;
  if (!fillsGap && former?.pieces.some(({ root }) => root === chain[0]?.root))
    return {
      advice: `This change takes it out of the row of ${quote(offer.end.route.root)}. Either it is a route of its own now, or it was lost by accident.`,
      offers: [
        saying(`If it is a route of its own now, add the row ${quote(ownRow.text)}.`, choice(ownRow.edit)),
        takingBack(`If not, put it back: ${quote(roots)}.`, [edit]),
      ],
      related,
    };
  return {
    offers: [
      {
        says: `It meets ${quote(offer.end.route.root)}, so add it to the Roots of that row: ${quote(roots)}.`,
        grade: safeIf(fillsGap),
        edits: [edit],
      },
    ],
    related,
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
    withCity.length >= HABIT_ROWS &&
    withCity.filter(({ listing }) => listing?.owner.name !== '').length >= withCity.length * NAMED_SHARE;
  const doubtful = diagnosis.listingsWith('unknown-root', 'root-listed-twice').length > 0;

  for (const [name, pieces] of groupBy(orphans, designation)) {
    const rivals = connectedNamesakes(system).get(name) ?? [];
    const openings = groupBy(rivals.flatMap(openingsOf), ({ end }) => end.place);
    const found = chains(pieces, (a, b) => a.region !== b.region);
    for (const chain of found) {
      const first = chain.reduce((a, b) => (a.index < b.index ? a : b));
      const roots = chain.map(({ root }) => root);
      const problem = `${listed(roots.map(quote))} ${roots.length > 1 ? 'are' : 'is'} in no row of ${quote(connectedName(system))}.`;

      const repeated = rivals.length + found.length > 1;
      const title = nameFor(diagnosis, chain, repeated, keepsCity);
      const { text, edit } = newConnectedRow(first, title, roots);
      const join = joined(diagnosis, chain, openings, { text, edit });
      const invents = chain.length > 1 || (title !== '' && title !== first.city);
      // Beside a namesake in another region, it may be a piece of that route whose border point is off.
      const mayContinue =
        found.length > 1 || rivals.some((owner) => owner.pieces.some(({ region }) => region !== first.region));
      diagnosis.explain(chain, {
        at: first.at(CHOPPED.root),
        message: problem,
        advice: join?.advice ?? 'Give it a row there, or add it to the Roots of the route that it continues.',
        offers: join
          ? join.offers
          : [
              {
                grade: safeIf(!doubtful && !mayContinue && !invents),
                edits: [edit],
                says: `Add the row ${quote(text)}.`,
              },
            ],
        related: join?.related,
        group: join ? undefined : `${system.code} new connected`,
        explains: ['unconnected-route'],
      });
    }
  }
}
