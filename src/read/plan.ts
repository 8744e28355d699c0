import { namesOf, rowsEndanger } from '../change/travels.js';
import { sampleFiles, sampleSystems } from '../model/conventions.js';
import { fileTreeOf } from '../model/file-tree.js';
import type { Model } from '../model/model.js';
import type { RouteNames } from '../model/route-names.js';
import type { Route, System } from '../model/system.js';
import { borderCrossers, designation, isRowless, unlistedFiles } from '../model/system.js';
import { NEAR_MISS_FILE } from '../parse/near-misses.js';
import { TOP_LEVEL_FILES } from '../parse/schema.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { SETTINGS_FILE } from '../snapshot/snapshot.js';
import type { Scope } from './scope.js';

/*
 * Says which files a check needs, in rounds. Each round goes by what the earlier ones read. Nothing here reads anything:
 * read.ts carries the rounds out.
 */

/** The files of one round. Both sides of a change get each, where they have it. */
export type Round = string[];

const SYSTEM_FOLDERS = ['hwy_data/_systems', 'data/_systems'];

const allSystemFiles = ({ files }: Snapshot) =>
  SYSTEM_FOLDERS.flatMap((folder) => files.namesIn(folder).map((name) => `${folder}/${name}`));

/** The CSV files of the systems in whose folders these files are. */
const systemFilesOf = (paths: readonly string[]): string[] =>
  [...new Set(paths.map((path) => path.split('/')[2]))].flatMap((code) =>
    SYSTEM_FOLDERS.flatMap((folder) => [`${folder}/${code}.csv`, `${folder}/${code}_con.csv`]),
  );

/** The files that the habits of a repository are learned from. */
function samples({ files }: Snapshot, withWaypoints: boolean): string[] {
  const tree = fileTreeOf(files);
  const systems = sampleSystems(tree).flatMap((code) => [tree.choppedFile(code), tree.connectedFile(code)]);
  return withWaypoints ? [...systems, ...sampleFiles(tree)] : systems;
}

/**
 * The first round: the changed files, and the CSV files that tell what else they can affect. A changed row may clash
 * with a row of any system, while a changed point concerns the rows of its own. An audit has no `changed`.
 */
export function rowsRound(snapshots: readonly Snapshot[], changed?: ReadonlySet<string>): Round {
  const paths = [...(changed ?? [])];
  const needsAll = !changed || paths.some((path) => /\/_systems\/|^(systems|regions)\.csv$/.test(path));
  const withWaypoints = !changed || paths.some((path) => !path.includes('/_systems/'));
  return [
    ...TOP_LEVEL_FILES,
    SETTINGS_FILE,
    ...(changed ? paths : [NEAR_MISS_FILE]),
    ...(needsAll ? snapshots.flatMap(allSystemFiles) : systemFilesOf(paths)),
    ...snapshots.flatMap((snapshot) => samples(snapshot, withWaypoints)),
  ];
}

/** The second round: the routes whose points are checked, and those whose travellers may be affected. */
export const routesRound = (routes: readonly Route[], unlisted: readonly string[] = []): Round => [
  ...routes.map(({ file }) => file),
  ...unlisted,
];

/** The third round: the files that may have a point near those routes, with their rows, and the routes that continue them. */
export const neighboursRound = (near: readonly string[], joining: readonly Route[]): Round => [
  ...near,
  ...systemFilesOf(near),
  ...joining.map(({ file }) => file),
  ...(near.length ? [NEAR_MISS_FILE] : []),
];

/**
 * A round for the rare file whose need shows only later: the system of an entry about a route that does not change, or
 * the file that a misplaced upload was meant to replace. It brings the file's whole kind, and the check starts again.
 */
export const overlookedRound = (file: string, head: Snapshot): Round => [
  file,
  NEAR_MISS_FILE,
  ...(file.endsWith('.wpt') ? samples(head, true) : allSystemFiles(head)),
];

/** All that the rules for waypoints use of a route, its points aside. */
const traits = ({ file, route, banner, abbrev, system: { declaration } }: Route) =>
  [file, route, banner, abbrev, declaration.level, declaration.country].join(';');

/** The routes of one side whose waypoints can have other findings on the other side. With no other side, that is all of them. */
export function affectedRoutes(
  model: Model,
  other: Model | undefined,
  scope: Scope,
  changed: ReadonlySet<string>,
): Route[] {
  const changedSystems = new Set([...changed].map((file) => model.tree.systemOf(file)));
  return model.systems(scope.examined).flatMap(({ code, byRoot }) => {
    const sameRows = !scope.rowsChanged.has(code) && other?.tree.dataDir === model.tree.dataDir;
    return [...byRoot.values()].filter((route) => {
      if (scope.isWanted) return scope.isWanted(route) || scope.falsePositives.has(route.root);
      if (scope.falsePositives.has(route.root) || (changedSystems.has(code) && changed.has(route.file))) return true;
      const counterpart = sameRows ? route : other?.system(code)?.byRoot.get(route.root);
      return !counterpart || (counterpart !== route && traits(counterpart) !== traits(route));
    });
  });
}

/**
 * The routes whose ends are needed to tell whether pieces join up. Where the system's rows are as they were, only the
 * pieces with the Route and Banner of an affected route can join up otherwise than before.
 */
export function joiningRoutes(system: System, scope: Scope, affected: readonly Route[]): Route[] {
  const long = system.connectedRoutes.filter(({ listings }) => listings.length > 1).flatMap(({ pieces }) => pieces);
  const all = [...new Set([...borderCrossers(system), ...long])];
  if (scope.rowsChanged.has(system.code)) return all;
  const withPieces = (routes: Route[]) => [
    ...routes.filter(({ listing }) => !listing),
    ...[...new Set(routes.map((route) => route.listing?.owner))].flatMap((owner) => owner?.pieces ?? []),
  ];
  const names = new Set(withPieces(affected.filter((route) => route.system === system)).map(designation));
  return withPieces(all.filter((route) => names.has(designation(route))));
}

/** The routes on both sides whose points tell what becomes of the lines that changed rows put at risk. */
export function endangeredRoutes(base: Model, head: RouteNames, scope: Scope): { before: Route[]; after: Route[] } {
  const before = base
    .systems(scope.rowsChanged)
    .flatMap(({ routes }) => routes.filter((route) => rowsEndanger(route, head)));
  return { before, after: before.flatMap(namesOf).flatMap((name) => head.named(name) ?? []) };
}

/** The roots that the base lists in a connected row and that no route has. Once that is mended, their false positives are dead. */
export const orphanedRoots = (base: Model, head: RouteNames, scope: Scope): string[] =>
  base
    .systems(scope.rowsChanged)
    .flatMap(({ listings }) => listings.flatMap(({ root, route }) => (route || head.withRoot(root) ? [] : root)));

/** The .wpt files without rows for which some may be drafted: those that change, and all of a system that has no rows. */
export const filesWithoutRows = (model: Model, scope: Scope, changed: ReadonlySet<string>): string[] =>
  model
    .systems(scope.examined)
    .flatMap((system) =>
      unlistedFiles(system).filter((file) => file.endsWith('.wpt') && (changed.has(file) || isRowless(system))),
    );
