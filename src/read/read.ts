import { type Change, describeChange } from '../change/change.js';
import { endsNaming, staleLabels } from '../change/crossings.js';
import { endsAtRisk } from '../change/travels.js';
import { inBatches, once } from '../common/collections.js';
import type { Filter } from '../findings/result.js';
import { stemOf } from '../model/file-tree.js';
import type { Model, Part } from '../model/model.js';
import { PlaceIndex, type Spot } from '../model/places.js';
import { pointsOf } from '../model/point.js';
import type { RouteNames } from '../model/route-names.js';
import type { Route } from '../model/system.js';
import { spotsOn } from '../model/track.js';
import type { ListEnd, Lists } from '../parse/lists.js';
import { regionsIn } from '../settings/filter.js';
import { type Comparison, type State, withNewLineEnds } from '../snapshot/comparison.js';
import { awaitReader, type Entry, load, NotLoaded, type Snapshot } from '../snapshot/snapshot.js';
import { Memo } from './memo.js';
import { forgetOthers, learn, staleFolders, Vicinity, withinLimits } from './neighbours.js';
import type { Options } from './options.js';
import {
  affectedRoutes,
  endangeredRoutes,
  filesWithoutRows,
  joiningRoutes,
  neighboursRound,
  orphanedRoots,
  overlookedRound,
  type Round,
  routesRound,
  rowsRound,
} from './plan.js';
import { PointIndex } from './point-index.js';
import { type Scope, scopeOf, scopeOfRegions, scopeOfSystems } from './scope.js';
import { requireData, Side } from './side.js';

/* Carries out the rounds of plan.ts. This is the only place where a check waits for git, the disk or the lists. */

/** The index learns from so many files at a time, which bounds the memory that they take. */
const FILES_PER_READ = 10_000;

/** A side, the part of it that has been read, and the routes whose waypoints are to be checked. */
export interface ReadSide {
  side: Side;
  part: Part;
  affected: readonly Route[];
}

export interface Reading {
  head: ReadSide;
  base?: ReadSide;
  change?: Change;
  /** The ends of travellers' lines that the change puts at risk, and the lists that may use them. */
  atRisk: ListEnd[];
  lists?: Lists;
}

/** A file that a change leaves alone is read once, from the head. */
export function carryOut(files: Round, { head, base, changed }: State | Comparison): Promise<void> {
  return base ? load([head, files], [base, files.filter((file) => changed.has(file))]) : load([head, files]);
}

/** Brings the index up to date with a commit. Its files are not kept in memory. */
export async function updateIndex(index: PointIndex, commit: Snapshot): Promise<void> {
  const stale = commit.store.kind === 'git' ? staleFolders(index, commit) : [];
  const idsOf = (files: readonly Entry[]) => files.map(([, id]) => id);
  const whole = stale.flatMap(({ tree, files, known }) => (tree && !known.size ? [[tree, idsOf(files)] as const] : []));
  await commit.download?.(idsOf(stale.flatMap(({ unknown }) => unknown)), new Map(whole));
  for (const batch of inBatches(stale, FILES_PER_READ, ({ unknown }) => unknown.length))
    learn(
      index,
      batch,
      await awaitReader(
        commit.store,
        batch.flatMap(({ unknown }) => unknown),
      ),
    );
  forgetOthers(index, commit);
}

function openSides({ head, base, changed }: State | Comparison, options: Options): [head: Side, base?: Side] {
  const { memo = new Memo() } = options;
  const after = new Side(head, options, memo);
  const before = base && new Side(base, options, memo, (file) => (changed.has(file) ? base : head));
  requireData(options, after.model, before?.model);
  return [after, before];
}

/** Gives a side's routes their points, once the files are in memory, and indexes those that lie near the affected ones. */
function partOf(side: Side, scope: Scope, names: RouteNames, near: Neighbours): Part {
  const { model } = side;
  const routesIn = (files: Iterable<string>) => [...files].flatMap((file) => model.routeOf(file) ?? []);
  const [nearby, joining] = [routesIn(near.files), routesIn(near.joining)];
  side.trace([...nearby, ...joining]);
  const size = nearby.reduce((sum, { track }) => sum + (track?.length ?? 0), 0);
  const places = new PlaceIndex(size, ({ place }) => near.wholePlaces.has(place));
  for (const route of nearby) places.add(route);
  const roots = new Set([...scope.falsePositives, ...near.roots]);
  const neighbours = new Set([...nearby, ...joining].flatMap(({ root }) => (roots.has(root) ? [] : root)));
  const covers = (root: string) => roots.has(root) || neighbours.has(root);
  const folders = scope.folders ?? model.tree.folders;
  return { model, systems: model.systems(scope.examined), folders, names, places, covers, neighbours };
}

interface Neighbours {
  /** The files with a point at or near an affected route's, on either side. */
  files: ReadonlySet<string>;
  joining: readonly string[];
  /** The places and roots of the affected routes of both sides, and of the files without rows. */
  wholePlaces: ReadonlySet<string>;
  roots: readonly string[];
}

/** Gives the files that have a point at or near any of these. An audit knows that, and so needs no index to try its fixes. */
export type FilesNear = (points: readonly Spot[]) => string[];

/** One reading in progress. */
interface Task {
  target: State | Comparison;
  options: Options;
  changed: ReadonlySet<string>;
  resaved?: ReadonlySet<string>;
  filesNear?: FilesNear;
  /** The commit whose points the index knows. */
  commit: Snapshot;
  /** Gives the index, brought up to date with that commit. */
  indexed(): Promise<PointIndex>;
}

function taskFor(target: State | Comparison, options: Options): Task {
  const commit = target.base ?? target.committed ?? target.head;
  const indexed = once(async () => {
    const index = (await options.index) ?? new PointIndex();
    await updateIndex(index, commit);
    return index;
  });
  return { target, options, changed: target.changed ?? new Set(), commit, indexed };
}

interface Rows {
  head: Side;
  base?: Side;
  scope: Scope;
  /** The names of the head's routes. */
  names: RouteNames;
}

const scopeOfFilter = (model: Model, filter: Filter = {}) =>
  filter.systems ? scopeOfSystems(model, filter.systems) : scopeOfRegions(model, regionsIn(filter, model));

/** The first round: the changed files and the CSV files. It gives the task without the .wpt files that were only saved anew. */
async function readChanged(task: Task): Promise<Task> {
  const { target, filesNear, changed, indexed } = task;
  const round = rowsRound(target.base ? [target.head, target.base] : [target.head], target.base && changed);
  // Where points change the index is sure to be needed, so it is brought up to date meanwhile.
  const needsIndex = !filesNear && [...changed].some((file) => file.endsWith('.wpt'));
  await Promise.all([carryOut(round, target), needsIndex && indexed()]);
  if (!target.base) return task;
  const resaved = withNewLineEnds(target);
  const edited = new Set([...changed].filter((file) => !(resaved.has(file) && file.endsWith('.wpt'))));
  return { ...task, target: { ...target, changed: edited }, changed: edited, resaved };
}

/** The CSV files show what else is concerned. */
function openRows({ target, options, changed }: Task): Rows {
  const [head, base] = openSides(target, options);
  const scope = base ? scopeOf(base.model, head.model, changed) : scopeOfFilter(head.model, options.filter);
  return { head, base, scope, names: head.namesIn(scope) };
}

/** The routes of each side whose waypoints are checked, and those of the base whose travellers may be affected. */
interface Routes {
  before: Route[];
  after: Route[];
  travelled: Route[];
  /** The head's files that no row lists. */
  unlisted: string[];
}

/** The second round: the .wpt files of those routes. */
async function readRoutes({ target, options, changed }: Task, { head, base, scope, names }: Rows): Promise<Routes> {
  const after = affectedRoutes(head.model, base?.model, scope, changed);
  const before = base ? affectedRoutes(base.model, head.model, scope, changed) : [];
  const endangered = base && options.lists ? endangeredRoutes(base.model, names, scope) : { before: [], after: [] };
  const unlisted = filesWithoutRows(head.model, scope, changed);
  await carryOut(routesRound([...after, ...before, ...endangered.after, ...endangered.before], unlisted), target);
  head.trace([...after, ...endangered.after]);
  base?.trace([...before, ...endangered.before]);
  return { before, after, unlisted, travelled: [...new Set([...before, ...endangered.before])] };
}

/** The third round: the routes that lie near the affected ones, and those that continue them. */
async function readNeighbours(
  task: Task,
  { head, base, scope, names }: Rows,
  { before, after, unlisted }: Routes,
): Promise<Neighbours> {
  const { target, filesNear, changed, commit } = task;
  const affected = [...after, ...before];
  const spotsIn = (file: string) => withinLimits(() => spotsOn(head.trackIn(file))) ?? [];
  const points = [...affected.flatMap(pointsOf), ...unlisted.flatMap(spotsIn)];
  const vicinity = new Vicinity(points);
  const candidates = points.length ? (filesNear?.(points) ?? vicinity.candidates(await task.indexed(), commit)) : [];
  const joining = [head, base].flatMap(
    (side) => side?.model.systems(scope.examined).flatMap((system) => joiningRoutes(system, scope, affected)) ?? [],
  );
  await carryOut(neighboursRound(candidates, joining), target);
  const isNear = (file: string) => !changed.has(file) && withinLimits(() => vicinity.holds(head.trackIn(file)));
  return {
    files: new Set([...candidates.filter(isNear), ...changed, ...affected.map(({ file }) => file)]),
    joining: joining.map(({ file }) => file),
    wholePlaces: new Set(points.map(({ place }) => place)),
    roots: [
      ...affected.map(({ root }) => root),
      ...unlisted.map(stemOf),
      ...(base ? orphanedRoots(base.model, names, scope) : []),
    ],
  };
}

/** At least the lists that use any of some ends. Undefined if the check has no lists. */
const listsUsing = (ends: readonly ListEnd[], { options: { lists } }: Task, { model }: Side) =>
  ends.length ? lists?.(model.tree.isRailway, ends) : lists && new Map<string, Buffer>();

/** Reads all that is needed to check a change or, without a base, the part of the data that the options name. */
async function read(target: State | Comparison, options: Options, filesNear?: FilesNear): Promise<Reading> {
  const task = await readChanged({ ...taskFor(target, options), filesNear });
  const rows = openRows(task);
  const { head, base, scope, names } = rows;
  const routes = await readRoutes(task, rows);
  const { before, after, travelled } = routes;
  const atRisk = options.lists ? endsAtRisk(travelled, names) : [];
  const [lists, near] = await Promise.all([listsUsing(atRisk, task, head), readNeighbours(task, rows, routes)]);
  const ours = { side: head, affected: after, part: partOf(head, scope, names, near) };
  if (!base || !target.base) return { head: ours, atRisk };

  const theirs = { side: base, affected: before, part: partOf(base, scope, base.namesIn(scope), near) };
  const change = describeChange(theirs.part, ours.part, task.changed, task.resaved ?? new Set(), target as Comparison);
  // Only the described change shows which labels of other routes a fix would replace.
  const stale = lists ? head.runner.advise('drafts', () => staleLabels(change), []) : [];
  const relabelled = stale.flatMap(({ point, label }) => (label ? endsNaming(point) : []));
  const allLists = relabelled.length ? await listsUsing([...atRisk, ...relabelled], task, head) : lists;
  return { head: ours, base: theirs, change, atRisk, lists: allLists };
}

/**
 * Reads, and then checks in memory. The rounds bring what nearly every check needs. Rules cannot wait for a download, so
 * a rule that wants any other file throws `NotLoaded`: that file is then fetched, and the check starts again.
 */
export async function readThen<T>(
  target: State | Comparison,
  options: Options,
  check: (reading: Reading) => T | Promise<T>,
  filesNear?: FilesNear,
): Promise<T> {
  for (const fetchedLate = new Set<string>(); ; ) {
    try {
      return await check(await read(target, options, filesNear));
    } catch (error) {
      if (!(error instanceof NotLoaded) || fetchedLate.has(error.file)) throw error;
      fetchedLate.add(error.file);
      await carryOut(overlookedRound(error.file, target.head), target);
    }
  }
}
