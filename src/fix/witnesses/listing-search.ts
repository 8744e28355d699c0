import { distance } from 'fastest-levenshtein';
import { groupBy } from '../../collections.js';
import { designation, type Listing, prefixOf, type Route } from '../../model/system.js';
import { affinity } from '../blame.js';
import type { Diagnosis } from '../diagnosis.js';
import { Nearby } from '../nearby.js';

export interface Match {
  listing: Listing;
  /** Nothing else comes close. */
  clear: boolean;
}

function likeness(diagnosis: Diagnosis, route: Route, listing: Listing): number {
  const { root } = listing;
  const renamed = diagnosis.change?.formerly.get(route)?.root === root;
  const expected = diagnosis.formula.rootOf(route) === root;
  const shared = route.root === root;
  // A root with a file of its own, beside a row with a file of its own, is a second route that lacks its row.
  const ownFile = diagnosis.spareFiles.has(diagnosis.pathFor(diagnosis.model.regionOfRoot(root) ?? route.region, root));
  const complete = ownFile && route.hasFile && !diagnosis.hasTwin(route);
  if (complete && !renamed && !expected) return 0;
  const edits = distance(route.root, root);
  const elsewhere =
    prefixOf(root) !== prefixOf(route.root) &&
    diagnosis.model.regionOfRoot(root) !== undefined &&
    diagnosis.model.regionOfRoot(root) !== route.region;
  const spelling = edits <= 2 ? 2 : +(edits <= root.length / 3);
  return (
    affinity(route, listing) +
    +renamed * 4 +
    +expected * 4 +
    (shared ? 1 : spelling) -
    (elsewhere ? (ownFile ? 4 : 1.5) : 0)
  );
}

/** Pairs the chopped rows that no connected row lists with the listed roots that have no chopped row of their own. */
export function matchListings(diagnosis: Diagnosis, routes: readonly Route[]): Map<Route, Match> {
  const loose = diagnosis.listingsWith('unknown-root', 'root-listed-twice');
  const byRoot = new Nearby(loose, ({ root }) => root);
  const byDesignation = groupBy(loose, ({ owner }) => designation(owner));
  const threshold = loose.length === 1 && routes.length === 1 ? 2 : 3;
  const offers = routes.flatMap((route) => {
    const names = new Set([
      route.root,
      diagnosis.formula.rootOf(route),
      diagnosis.change?.formerly.get(route)?.root ?? route.root,
    ]);
    const candidates = new Set([
      ...(byDesignation.get(designation(route))?.slice(0, 32) ?? []),
      ...[...names].flatMap((name) => byRoot.to(name)),
    ]);
    const scored = [...candidates]
      .map((listing) => ({ route, listing, score: likeness(diagnosis, route, listing) }))
      .filter(({ score }) => score >= threshold)
      .sort((a, b) => b.score - a.score);
    return scored
      .slice(0, 4)
      .map((offer, at) => ({ ...offer, clear: at === 0 && offer.score >= 4 && offer.score > (scored[1]?.score ?? 0) }));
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
