import { Bag, best, groupBy, isMost, memoized, onlyIn } from '../common/collections.js';
import { lower } from '../common/words.js';
import type { Model, Part } from '../model/model.js';
import type { Declaration, Route } from '../model/system.js';
import type { Table } from '../model/table.js';
import { isInHeader, lostRows } from '../model/table.js';
import type { Row } from '../parse/rows.js';
import type { TopLevelFile } from '../parse/schema.js';
import type { Comparison } from '../snapshot/comparison.js';
import { pairRoutes, type RouteChange } from './routes.js';

export interface SystemChange {
  kind: 'added' | 'removed' | 'switched-on' | 'switched-off' | 'new-level';
  code: string;
  before?: Declaration;
  after?: Declaration;
  /** For a system that goes, the one that most of its routes move to. */
  joins?: string;
}

/** What a change did. It is worked out once, and rules, fixes and the summary all read it. */
export interface Change {
  base: Part;
  head: Part;
  /** Every path whose content may differ. */
  files: ReadonlySet<string>;
  /** The files that differ in their line ends alone. The .wpt files among them are not in `files`, as they mean the same. */
  resaved: ReadonlySet<string>;
  /** The changed files that are no data. */
  others: readonly string[];
  /** The days on which work on it began and ended, as YYYY-MM-DD. */
  firstDay: string;
  day: string;
  systems: SystemChange[];
  /** A route does not count as removed if its whole system goes, or if its file has only lost the header above it. */
  routes: RouteChange[];
  /** The base's route that a route of the head carries on under another name or in another place. */
  formerly: ReadonlyMap<Route, Route>;
  /** By a root of the base, what became of its route. A route that is split has several. */
  byOldRoot: ReadonlyMap<string, RouteChange[]>;
  /** For each file that is deleted, the new file that has most of its points. */
  movedFiles: ReadonlyMap<string, string>;
}

const rowsNotIn = memoized((ours: readonly Row[]) =>
  memoized((theirs: readonly Row[]) => onlyIn(ours, theirs, (row) => row.text)),
);

/** The rows that `model` has in a file and `other` has not. */
export function rowsOnlyIn(model: Model, other: Model, file: TopLevelFile): readonly Row[] {
  const [ours, theirs] = [model.rowsOf(file), other.rowsOf(file)];
  return ours === theirs ? [] : rowsNotIn(ours)(theirs);
}

function pairSystems(base: Model, head: Model): SystemChange[] {
  const isOff = (model: Model, code: string) => model.table('systems.csv')?.switchedOff.has(code);
  return [...new Set([...head.declared.keys(), ...base.declared.keys()])].flatMap((code): SystemChange[] => {
    const [before, after] = [base.declared.get(code), head.declared.get(code)];
    if (!before) return [{ kind: isOff(base, code) ? 'switched-on' : 'added', code, after }];
    if (!after) return [{ kind: isOff(head, code) ? 'switched-off' : 'removed', code, before }];
    return before.level === after.level ? [] : [{ kind: 'new-level', code, before, after }];
  });
}

function withHeir(system: SystemChange, routes: readonly RouteChange[], base: Model): SystemChange {
  if (system.after) return system;
  const heirs = routes.flatMap(
    ({ before, after }) => (before?.system.code === system.code && after?.system.code) || [],
  );
  const [joins] = best(new Bag(heirs).counts, ([, n]) => n) ?? [];
  return isMost(heirs.length, base.system(system.code)?.routes.length ?? 0) ? { ...system, joins } : system;
}

function pairFiles(base: Model, head: Model, files: ReadonlySet<string>): Map<string, string> {
  const onlyIn = (model: Model, other: Model) =>
    [...files].filter((file) => !file.endsWith('.csv') && model.tree.has(file) && !other.tree.has(file));
  const placesIn = ({ source }: Model, file: string) =>
    source
      .bytes(file)
      ?.toString('latin1')
      .match(/lat=[-\d.]+&lon=[-\d.]+/g) ?? [];
  const deleted = onlyIn(base, head);
  const added = deleted.length ? onlyIn(head, base) : [];
  const holders = new Map(added.flatMap((file) => placesIn(head, file).map((place) => [place, file])));
  const moves = new Map<string, string>();
  for (const file of holders.size ? deleted : []) {
    const places = placesIn(base, file);
    const [to, shared = 0] =
      best(new Bag(places.flatMap((place) => holders.get(place) ?? [])).counts, ([, n]) => n) ?? [];
    if (to && isMost(shared, places.length)) moves.set(file, to);
  }
  return moves;
}

export function describeChange(
  base: Part,
  head: Part,
  files: ReadonlySet<string>,
  resaved: ReadonlySet<string>,
  { days, others = [] }: Pick<Comparison, 'days' | 'others'> = {},
): Change {
  const day = days?.last ?? head.model.today;
  const isDeleted = ({ system: { code }, root }: Route) =>
    head.model.declared.has(code) && !isInHeader(head.model.system(code)?.chopped, root);
  const routes = pairRoutes(base.systems, head.systems, files).filter(
    ({ kind, before }) => kind !== 'removed' || isDeleted(before),
  );
  const formerly = new Map(
    routes.flatMap(({ kind, before, after }) => (kind === 'renamed' || kind === 'moved' ? [[after, before]] : [])),
  );
  const systems = pairSystems(base.model, head.model).map((system) => withHeir(system, routes, base.model));
  const movedFiles = pairFiles(base.model, head.model, files);
  const byOldRoot = groupBy(routes, ({ before }) => before?.root ?? '');
  return {
    base,
    head,
    files,
    resaved,
    others,
    firstDay: days?.first ?? day,
    day,
    systems,
    routes,
    byOldRoot,
    formerly,
    movedFiles,
  };
}

/**
 * Whether a slip explains why a route of the base has no row: its line is now the header, or cannot be read, or is all
 * that is gone while its file and its connected row stay.
 */
export function isRowLost({ system: { code }, root, file }: Route, { head: { model } }: Change): boolean {
  const system = model.system(code);
  if (!system) return false;
  const isStillListed = model.tree.has(file) && system.listings.some((listing) => listing.root === root);
  return isStillListed || isInHeader(system.chopped, root) || isUnreadIn(system.chopped, root);
}

const isUnreadIn = (table: Table | undefined, root: string) =>
  !table || Boolean(table.unreadable) || lostRows(table).some(({ text }) => lower(text).includes(root));
