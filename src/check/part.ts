import type { Data } from '../model/model.js';
import { NEAR_MISS, PlaceIndex } from '../model/places.js';
import { pointsOf } from '../model/point.js';
import { RouteNames } from '../model/route-names.js';
import type { Route } from '../model/system.js';
import { readRoutes, type Version } from '../parallel/read.js';
import { NEAR_MISS_FILE } from '../parse/near-misses.js';
import { pointsNear } from '../scope/neighbours.js';
import { PointIndex } from '../scope/point-index.js';
import { altNamesDiffer, joiningRoutes, type Scope } from '../scope/scope.js';
import { preload, type Snapshot } from '../snapshot/snapshot.js';
import { systemFilesOf } from './open.js';
import type { Options } from './options.js';

/**
 * Reads the part of each version that a scope covers: the affected routes, whose files are checked, and for their points
 * alone the routes that meet or continue them. Those are sought in `known`, and among the files that differ from it.
 */
export async function readPart<V extends [Version, ...Version[]]>(
  versions: V,
  scope: Scope,
  isAffected: (route: Route, version: Version) => boolean,
  known: { snapshot: Snapshot; changed: ReadonlySet<string> },
  options: Options,
): Promise<{ [At in keyof V]: Data }> {
  const [head] = versions;
  const parts = versions.map((version) => {
    const systems = version.model.systems(scope.examined);
    const affected = systems
      .flatMap(({ byRoot }) => [...byRoot.values()])
      .filter((route) => isAffected(route, version));
    const joining = systems.flatMap((system) => joiningRoutes(system, scope, affected));
    const other = options.lists && versions.find((candidate) => candidate !== version)?.model;
    const renamed = other
      ? systems.flatMap(({ routes }) => routes.filter((route) => altNamesDiffer(route, other)))
      : [];
    return { version, systems, affected, joining: [...joining, ...renamed] };
  });
  for (const { version, affected } of parts) await readRoutes(version, affected, true, options);

  const affected = parts.flatMap((part) => part.affected);
  const points = affected.flatMap(pointsOf);
  const joining = parts.flatMap((part) => part.joining.map(({ file }) => file));
  // The line for a near miss names the near misses of the other point too.
  const near = pointsNear(options.index ?? new PointIndex(), known.snapshot, points, NEAR_MISS * 2, (files) => [
    NEAR_MISS_FILE,
    ...joining,
    ...systemFilesOf(files),
  ]);
  preload([head.snapshot, systemFilesOf(near.keys())]);
  const files = new Set([...near.keys(), ...known.changed, ...affected.map(({ file }) => file)]);
  const wholePlaces = new Set(points.map(({ place }) => place));
  const roots = new Set([...scope.falsePositives, ...affected.map(({ root }) => root)]);

  const data: Data[] = [];
  for (const { version, systems } of parts) {
    const { model } = version;
    const nearby = [...files].flatMap((file) => model.routeOf(file) ?? []);
    const others = [...nearby, ...joining.flatMap((file) => model.routeOf(file) ?? [])];
    for (const route of others) {
      roots.add(route.root);
      // Its file is the same on both sides, and is parsed once.
      const track = route.track ?? (known.changed.has(route.file) ? undefined : head.model.routeOf(route.file)?.track);
      if (track) version.tracks.set(route, track);
    }
    await readRoutes(version, others, false, options);

    const size = nearby.reduce((sum, { track }) => sum + (track?.length ?? 0), 0);
    const [names, places] = [
      new RouteNames(scope.prefixes),
      new PlaceIndex(size, ({ place }) => wholePlaces.has(place)),
    ];
    for (const system of model.systems(scope.indexed)) names.add(system);
    for (const route of nearby) places.add(route);
    data.push({
      model,
      systems,
      folders: scope.folders ?? model.tree.folders,
      names,
      places,
      covers: (root) => roots.has(root),
    });
  }
  return data as { [At in keyof V]: Data };
}
