import type { Listing, Route } from '../../model/system.js';
import type { Casebook } from '../casebook.js';
import type { FoundFile } from './file-search.js';

export interface Witnesses {
  route: Route;
  listing?: Listing;
  found?: FoundFile;
}

/** A file counts a little more than a row, because renaming it is the greater step. */
const WEIGHT = { row: 1, file: 1.1, formula: 0.75, renaming: 1.25, leadingFile: 3 };
const CLEAR_MARGIN = 1.5;

/** The root that the connected row's own Route and Banner would give. */
export const rootByListing = (book: Casebook, route: Route, { owner }: Listing): string =>
  book.formula.rootOf({ ...route, route: owner.route, banner: owner.banner });

/** Weighs the roots that a route's rows, its file and the system's formula give, among those that it may have. */
export function vote(book: Casebook, { route, listing, found }: Witnesses, mayHave: (root: string) => boolean) {
  const byFormula = [book.formula.rootOf(route), listing && rootByListing(book, route, listing)];
  const named = [route.root, listing?.root, found?.root];
  const wasRoot = (root: string | undefined) => root !== undefined && book.before?.byRoot.has(root) === true;
  const leads = found?.leads && book.formula.fieldsFor(route, found.root) !== undefined;
  const weigh = (root: string) => {
    const formulas = byFormula.filter((other) => other === root).length;
    // A new root that its row spells out, beside one from the base, is a rename that is half done.
    const renaming = formulas > 0 && !wasRoot(root) && named.some(wasRoot) && named.includes(root);
    return (
      WEIGHT.row * (+(route.root === root) + +(listing?.root === root)) +
      (found?.root === root ? WEIGHT.file + (leads ? WEIGHT.leadingFile : 0) : 0) +
      WEIGHT.formula * formulas +
      WEIGHT.renaming * +renaming
    );
  };
  const [first, second] = [...new Set([...named, byFormula[0]])]
    .filter((root): root is string => Boolean(root) && mayHave(root as string))
    .map((root) => ({ root, weight: weigh(root) }))
    .sort((a, b) => b.weight - a.weight);
  if (!first || first.weight === second?.weight) return undefined;
  return { root: first.root, clear: !leads && first.weight - (second?.weight ?? 0) >= CLEAR_MARGIN };
}
