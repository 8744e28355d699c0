import { distance } from 'fastest-levenshtein';
import { groupBy, weigh } from '../../common/collections.js';
import { designation, type Listing, prefixOf, type Route } from '../../model/system.js';
import { affinity } from '../blame.js';
import type { Diagnosis } from '../diagnosis.js';
import { Nearby } from './alike-names.js';

export interface Match {
  listing: Listing;
  /** Nothing else comes close. */
  clear: boolean;
}

/** What shows that a listed root means a chopped row, beside the affinity of the two rows. */
const LIKENESS = {
  /** The route had this root before the change, or its fields spell it out. Either is enough by itself. */
  renamed: 4,
  expected: 4,
  /** The roots differ by a slip of the hand, or are only alike. The same root counts little, as another row has it too. */
  slip: 2,
  alike: 1,
  /** The root names another region, which all but rules it out if it has a file there. */
  elsewhere: -1.5,
  fileElsewhere: -2.5,
};

/** The likeness that a pair needs: as the only pair, among others, and to be beyond doubt. */
const NEEDED = { alone: 2, amongOthers: 3, clear: 4 };
/** A slip of the hand changes so many characters, and roots that are alike differ in at most this share of theirs. */
const SLIP_EDITS = 2;
const ALIKE_SHARE = 1 / 3;
/** These bound the work on a file in which everything is wrong. */
const MAX_NAMESAKES = 32;
const MAX_OFFERS = 4;

function likeness(diagnosis: Diagnosis, route: Route, listing: Listing): number {
  const { root } = listing;
  const renamed = diagnosis.change?.formerly.get(route)?.root === root;
  const expected = diagnosis.formula.rootOf(route) === root;
  const shared = route.root === root;
  // A root with a file of its own, beside a row with a file of its own, is a second route that lacks its row.
  const ownFile = diagnosis.spareFiles.has(diagnosis.pathFor(diagnosis.model.regionOfRoot(root) ?? route.region, root));
  const complete = ownFile && route.hasFile && !diagnosis.losesRoot(route);
  if (complete && !renamed && !expected) return 0;
  const edits = distance(route.root, root);
  const elsewhere =
    prefixOf(root) !== prefixOf(route.root) &&
    diagnosis.model.regionOfRoot(root) !== undefined &&
    diagnosis.model.regionOfRoot(root) !== route.region;
  const slip = !shared && edits <= SLIP_EDITS;
  const alike = !slip && edits <= root.length * ALIKE_SHARE;
  return (
    affinity(route, listing) +
    weigh(LIKENESS, { renamed, expected, slip, alike, elsewhere, fileElsewhere: elsewhere && ownFile })
  );
}

/** Pairs the chopped rows that no connected row lists with the listed roots that have no chopped row of their own. */
export function matchListings(diagnosis: Diagnosis, routes: readonly Route[]): Map<Route, Match> {
  const loose = diagnosis.listingsWith('unknown-root', 'root-listed-twice');
  const byRoot = new Nearby(loose, ({ root }) => root);
  const byDesignation = groupBy(loose, ({ owner }) => designation(owner));
  const threshold = loose.length === 1 && routes.length === 1 ? NEEDED.alone : NEEDED.amongOthers;
  const offers = routes.flatMap((route) => {
    const names = new Set([
      route.root,
      diagnosis.formula.rootOf(route),
      diagnosis.change?.formerly.get(route)?.root ?? route.root,
    ]);
    const candidates = new Set([
      ...(byDesignation.get(designation(route))?.slice(0, MAX_NAMESAKES) ?? []),
      ...[...names].flatMap((name) => byRoot.to(name)),
    ]);
    const scored = [...candidates]
      .map((listing) => ({ route, listing, score: likeness(diagnosis, route, listing) }))
      .filter(({ score }) => score >= threshold)
      .sort((a, b) => b.score - a.score);
    return scored.slice(0, MAX_OFFERS).map((offer, at) => ({
      ...offer,
      clear: at === 0 && offer.score >= NEEDED.clear && offer.score > (scored[1]?.score ?? 0),
    }));
  });
  const matches = new Map<Route, Match>();
  const taken = new Set<Listing>();
  for (const { route, listing, clear } of offers.sort((a, b) => b.score - a.score)) {
    if (matches.has(route) || taken.has(listing)) continue;
    matches.set(route, { listing, clear });
    taken.add(listing);
  }
  return matches;
}
