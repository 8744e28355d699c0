import { best } from '../../common/collections.js';
import { quote } from '../../common/words.js';
import type { Offer } from '../../findings/offer.js';
import { distanceInWords, miles } from '../../model/geometry.js';
import { chains, follow, type Gap } from '../../model/joints.js';
import { endsOf, type Point } from '../../model/point.js';
import type { ConnectedRoute, Route } from '../../model/system.js';
import { CONNECTED } from '../../parse/schema.js';
import { H1, northward, point } from '../example.js';
import { pointName } from '../places/points.js';
import type { Rule } from '../rule.js';
import { onListing, setConnected } from '../subjects.js';
import { CONCURRENCY } from './concurrency.js';

/** The one order in which all pieces join up, if there is one. */
function workingOrder(pieces: Route[]): Route[] | undefined {
  const [chain, ...rest] = chains(pieces);
  return chain && !rest.length && !follow(chain).gaps.length ? chain : undefined;
}

function explain(
  owner: ConnectedRoute,
  { from, to }: Gap,
  order: Route[] | undefined,
): { message: string; offers?: Offer[]; ends: Point[] } {
  const [a, b] = [quote(from.route.root), quote(to.route.root)];
  if (order) {
    const roots = order.map(({ root }) => root).join(',');
    const fix: Offer = {
      grade: 'likely',
      edits: [setConnected(owner, { [CONNECTED.roots]: roots })],
      says: `They join up as ${quote(roots)}.`,
    };
    return {
      message: `${a} does not meet ${b}, because the roots are out of order.`,
      offers: [fix],
      ends: [],
    };
  }
  const pairs = (endsOf(from.route) ?? []).flatMap((end) =>
    (endsOf(to.route) ?? []).map((other) => [end, other] as const),
  );
  const [near, far] = best(pairs, ([end, other]) => -miles(end, other)) ?? [from, to];
  const message = near.meets(far)
    ? `${b} meets ${a} at the end where the route has already come in. A connected route cannot branch: give one branch a row of its own.`
    : `${a} does not meet ${b}: ${pointName(near)} and ${pointName(far)} are ${distanceInWords(near, far)} apart. ${miles(near, far) < 1 ? 'Give both the same coordinates.' : 'Add the missing piece, or make them separate connected routes.'}`;
  return { message, ends: [near, far] };
}

export const disconnectedRoute: Rule = {
  id: 'disconnected-route',
  severity: 'warning',
  datacheck: 'always',
  harms: 'travellers',
  summary: 'Consecutive roots of a connected route do not meet.',
  explanation: `Each piece ends at exactly the coordinates where the next one starts; a piece may run in either direction. Either the roots are out of order, or the border points differ, or the pieces are not one route. ${CONCURRENCY}`,
  example: {
    bad: {
      'tach.csv': ['tach;CT;H1;;;;ct.h001;', 'tach;NT;H1;;;;nt.h001;'],
      'tach_con.csv': ['tach;H1;;;ct.h001,nt.h001'],
      'CT/tach/ct.h001.wpt': northward('MainSt', 'CT/NT'),
      [H1]: [point('CT/NT', 40.0201), point('OakAve', 40.03)],
    },
    good: { [H1]: [point('CT/NT', 40.02), point('OakAve', 40.03)] },
  },
  joints({ code, connectedRoutes }, report) {
    for (const owner of connectedRoutes) {
      // A root that is unknown or listed twice is an error, and the gap that it leaves would be a knock-on.
      if (owner.listings.length < 2 || owner.listings.some((listing) => listing.route?.listing !== listing)) continue;
      const { pieces } = owner;
      const { gaps } = follow(pieces);
      const order = gaps.length ? workingOrder(pieces) : undefined;
      for (const gap of gaps) {
        const { from, to } = gap;
        const { message, offers, ends } = explain(owner, gap, order);
        report({
          ...onListing(to.route.listing as NonNullable<Route['listing']>),
          logged: [
            { root: from.route.root, labels: [from.label], info: to.id },
            { root: to.route.root, labels: [to.label], info: from.id },
          ],
          message,
          related: ends.map((end) => ({ ...end.at(), note: `the end of ${quote(end.route.root)}` })),
          offers,
          group: order && `${code} ${owner.index}`,
        });
      }
    }
  },
};
