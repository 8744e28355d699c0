import type { Listing, Route } from '../../model/system.js';
import type { Diagnosis } from '../diagnosis.js';
import type { FoundFile } from './file-search.js';

export interface Witnesses {
  route: Route;
  listing?: Listing;
  found?: FoundFile;
}

const WEIGHT = {
  /** The root as either row has it. */
  row: 1,
  /** A file counts a little more than a row, because renaming it is the greater step. */
  file: 1.1,
  /** A file whose name shows best what the route is outweighs both rows and all that their fields spell out. */
  leadingFile: 4.1,
  /** The root that a row's fields spell out by the system's formula. Real roots often depart from that. */
  spelled: 0.75,
  /** A new root that a row spells out, beside one from the base, is a rename that is half done. */
  halfRenamed: 1.25,
};

/** A vote is clear if it is won by more than any one ordinary witness counts. */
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
    [route.root, WEIGHT.row],
    [listing?.root, WEIGHT.row],
    [found?.root, leads ? WEIGHT.leadingFile : WEIGHT.file],
    [spelled[0], WEIGHT.spelled],
    [named.includes(spelled[1]) || spelled[1] === spelled[0] ? spelled[1] : undefined, WEIGHT.spelled],
    ...[...new Set(renamedTo)].map((root): [string | undefined, number] => [root, WEIGHT.halfRenamed]),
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
