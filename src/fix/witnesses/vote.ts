import type { Listing, Route } from '../../model/system.js';
import type { Diagnosis } from '../diagnosis.js';
import type { FoundFile } from './file-search.js';

export interface Witnesses {
  route: Route;
  listing?: Listing;
  found?: FoundFile;
}

const CLEAR_MARGIN = 1.5;

/** The root that the connected row's own Route and Banner would give. */
export const rootByListing = (diagnosis: Diagnosis, route: Route, { owner }: Listing): string =>
  diagnosis.formula.rootOf({ ...route, route: owner.route, banner: owner.banner });

/** Each witness names a root, and is believed so much. */
function ballots(
  diagnosis: Diagnosis,
  { route, listing, found }: Witnesses,
  leads: boolean,
): [string | undefined, number][] {
  const named = [route.root, listing?.root, found?.root];
  const spelled = [diagnosis.formula.rootOf(route), listing && rootByListing(diagnosis, route, listing)];
  const wasRoot = (root?: string) => root !== undefined && diagnosis.before?.byRoot.has(root) === true;
  const renamedTo = named.some(wasRoot) ? spelled.filter((root) => named.includes(root) && !wasRoot(root)) : [];
  return [
    [route.root, 1],
    [listing?.root, 1],
    // A file counts a little more than a row, because renaming it is the greater step.
    [found?.root, leads ? 4.1 : 1.1],
    // The fields of each row spell out a root, by the system's formula.
    [spelled[0], 0.75],
    [named.includes(spelled[1]) || spelled[1] === spelled[0] ? spelled[1] : undefined, 0.75],
    // A new root that a row spells out, beside one from the base, is a rename that is half done.
    ...[...new Set(renamedTo)].map((root): [string | undefined, number] => [root, 1.25]),
  ];
}

/** The root with the most weight, among those that the route may have. A tie has no winner. */
export function vote(diagnosis: Diagnosis, witnesses: Witnesses, mayHave: (root: string) => boolean) {
  const { route, found } = witnesses;
  const leads = found?.leads === true && diagnosis.formula.fieldsFor(route, found.root) !== undefined;
  const totals = new Map<string, number>();
  for (const [root, weight] of ballots(diagnosis, witnesses, leads))
    if (root && mayHave(root)) totals.set(root, (totals.get(root) ?? 0) + weight);
  const [[root, weight] = [], [, rival = 0] = []] = [...totals].sort((a, b) => b[1] - a[1]);
  return root && weight && weight > rival ? { root, clear: !leads && weight - rival >= CLEAR_MARGIN } : undefined;
}
