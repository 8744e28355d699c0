import type { Change } from '../change/change.js';
import { weigh } from '../common/collections.js';
import type { Location } from '../findings/finding.js';
import { formulaOf } from '../model/root-formula.js';
import type { RouteNames } from '../model/route-names.js';
import type { System } from '../model/system.js';
import { type Listing, Route } from '../model/system.js';
import type { Subject, Symptom } from '../rules/rule.js';

/** What shows that a connected row describes a chopped row, the root aside. Many rows have neither City nor Name. */
const AFFINITY = { sameRoute: 2, sameBannerToo: 1, cityInName: 2, neitherNamed: 0.5 };

/** What shows that a row is the sound one of two. Each sign outweighs all the weaker ones together. */
const STANDING = { isSwitchedOn: 16, hasFile: 8, rootByFormula: 4, untouched: 2, hasCity: 1 };

/** What adds to a connected row's claim to a root. A row of several pieces is rarely a slip, but may be the newer one. */
const HOLD = { untouched: 1, severalPieces: 0.75 };

export function affinity(route: Route, { owner }: Listing): number {
  const sameRoute = owner.route === route.route;
  return weigh(AFFINITY, {
    sameRoute,
    sameBannerToo: sameRoute && owner.banner === route.banner,
    cityInName: route.city !== '' && owner.name.normalize().includes(route.city.normalize()),
    neitherNamed: route.city === '' && owner.name === '',
  });
}

const inBase = (system: System, root: string, change?: Change) =>
  change?.base.model.system(system.code)?.byRoot.get(root);

const standing = (route: Route, change: Change | undefined): number =>
  weigh(STANDING, {
    isSwitchedOn: !route.system.declaration.isDormant,
    hasFile: route.hasFile,
    rootByFormula: formulaOf(route.system).rootOf(route) === route.root,
    untouched: inBase(route.system, route.root, change)?.row.text === route.row.text,
    hasCity: route.city !== '',
  });

function hold(listing: Listing, route: Subject | undefined, change: Change | undefined): number {
  const { owner, root } = listing;
  const untouched = inBase(owner.system, root, change)?.listing?.owner.row.text === owner.row.text;
  const fit = route instanceof Route ? affinity(route, listing) : 0;
  return fit + weigh(HOLD, { untouched, severalPieces: owner.listings.length > 1 });
}

export const systemOf = (subject: Subject): System =>
  subject instanceof Route ? subject.system : subject.owner.system;

/** The same clash, told on its other use. */
function turnedRound(symptom: Symptom, holder: Subject, { note, ...place }: Location): Symptom {
  const { about, file, line, column, endColumn } = symptom;
  return {
    ...symptom,
    column: undefined,
    endColumn: undefined,
    ...place,
    system: systemOf(holder).code,
    root: holder.root,
    about: holder,
    against: about,
    related: [{ file, line, column, endColumn, note }],
  };
}

/**
 * A rule reports a duplicate at its second use, but the first may be the one at fault, as when a row is copied upwards.
 * This gives each such symptom on the use with the weaker claim.
 */
export function assignBlame(symptoms: readonly Symptom[], names: RouteNames, change?: Change): Symptom[] {
  const latest = new Map<string, Symptom>();
  const claim = (subject: Subject) =>
    subject instanceof Route
      ? standing(subject, change)
      : hold(subject, latest.get(`duplicate-root ${subject.root}`)?.against ?? names.withRoot(subject.root), change);
  const blame = (symptom: Symptom): Symptom => {
    // With three or more uses, each one is held against the strongest so far.
    const { against: holder, related: [place] = [] } = latest.get(symptom.keys[0] as string) ?? symptom;
    if (!holder || !place) return symptom;
    const isStronger = claim(symptom.about) > claim(holder);
    const blamed = isStronger ? turnedRound(symptom, holder, place) : { ...symptom, against: holder, related: [place] };
    latest.set(symptom.keys[0] as string, blamed);
    return blamed;
  };
  // Rows go first, since a connected row's claim depends on which chopped row keeps the root.
  return symptoms
    .map((symptom) => (symptom.about instanceof Route ? blame(symptom) : symptom))
    .map((symptom) => (symptom.about instanceof Route ? symptom : blame(symptom)));
}
