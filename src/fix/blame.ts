import type { Change } from '../change/change.js';
import { formulaOf } from '../model/root-formula.js';
import type { RouteNames } from '../model/route-names.js';
import { Listing, Route } from '../model/system.js';
import type { Observation, Subject } from '../rules/rule.js';

/** How well a connected row describes a chopped row, its root aside. */
export function affinity(route: Route, { owner }: Listing): number {
  const sameRoute = owner.route === route.route;
  const samePlace = route.city
    ? +owner.name.normalize().includes(route.city.normalize()) * 2
    : +(owner.name === '') / 2;
  return +sameRoute * 2 + +(sameRoute && owner.banner === route.banner) + samePlace;
}

/** How sound a row is: it has its file, the change left it alone, and its root follows from its fields. */
function standing(route: Route, change: Change | undefined): number {
  const untouched = change?.base.model.system(route.system.code)?.byRoot.get(route.root)?.row.text === route.row.text;
  return (
    +route.hasFile * 8 +
    +(formulaOf(route.system).rootOf(route) === route.root) * 4 +
    +untouched * 2 +
    +(route.city !== '')
  );
}

/**
 * A rule reports a duplicate at its second use, but the first may be the one at fault, as when a row is copied upwards.
 * This moves each such symptom to the use with the weaker claim.
 */
export function assignBlame(symptoms: readonly Observation[], names: RouteNames, change?: Change): void {
  const holders = new Map<string, Observation>();
  const holderOf = (root: string) => holders.get(`duplicate-root ${root}`)?.against ?? names.withRoot(root);
  const claim = (subject: Subject) => {
    if (subject instanceof Route) return standing(subject, change);
    const route = holderOf(subject.root);
    const { owner } = subject;
    const untouched =
      change?.base.model.system(owner.system.code)?.byRoot.get(subject.root)?.listing?.owner.row.text ===
      owner.row.text;
    return (route instanceof Route ? affinity(route, subject) : 0) + +untouched + +(owner.listings.length > 1) * 0.75;
  };
  for (const kind of [Route, Listing]) {
    for (const symptom of symptoms) {
      const { about, keys, related } = symptom;
      if (!(about instanceof kind) || !symptom.against) continue;
      // With three or more uses, each one is held against the strongest so far.
      const earlier = holders.get(keys[0] as string);
      const holder = earlier?.against ?? symptom.against;
      const holderPlace = earlier?.related?.[0] ?? related?.[0];
      Object.assign(symptom, { against: holder, related: [holderPlace] });
      holders.set(keys[0] as string, symptom);
      if (!holderPlace || claim(about) <= claim(holder)) continue;
      const { file, line, column, endColumn } = symptom;
      const { note, ...place } = holderPlace;
      const system = (holder instanceof Route ? holder.system : holder.owner.system).code;
      Object.assign(symptom, { column: undefined, endColumn: undefined }, place, { system, root: holder.root });
      Object.assign(symptom, { about: holder, against: about, related: [{ file, line, column, endColumn, note }] });
    }
  }
}
