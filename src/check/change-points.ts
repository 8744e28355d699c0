import { stemOf } from '../model/file-tree.js';
import { PlaceIndex } from '../model/places.js';
import { pointsOf } from '../model/point.js';
import type { Route } from '../model/system.js';
import { pointsNear } from '../scope/neighbours.js';
import { PointIndex } from '../scope/point-index.js';
import type { Comparison } from '../snapshot/comparison.js';
import { applyExcuses } from './excuses.js';
import { type ChangeScope, differs, joiningRoutes } from './scope.js';
import type { Side } from './side.js';
import { readRoutes } from './tracks.js';

/** Gives tracks to routes whose own rules need not run. Their files are the same on both sides, and are parsed once. */
async function readShared(base: Side, head: Side, routesOf: (side: Side) => Route[]): Promise<void> {
  const [ours, theirs] = [head, base].map((side) => routesOf(side).filter((route) => !route.track)) as [
    Route[],
    Route[],
  ];
  await readRoutes(head, ours, false);
  for (const route of theirs) {
    const twin = head.model.system(route.system.code)?.byRoot.get(route.root);
    if (twin?.file === route.file) route.track = twin.track;
  }
  await readRoutes(base, theirs, false);
}

/** The routes that have these files. */
function routesIn({ model }: Side, files: ReadonlySet<string>): Route[] {
  return [...files].flatMap((file) => {
    const route = model.system(model.tree.systemOf(file) ?? '')?.byRoot.get(stemOf(file));
    return route?.file === file ? [route] : [];
  });
}

/**
 * Checks the .wpt files of the routes that a change affects, and starts the search for all others that share a point
 * with them. The function returned runs, on both sides, the rules that compare routes.
 */
export async function startOnPoints(
  base: Side,
  head: Side,
  { changed }: Comparison,
  scope: ChangeScope,
): Promise<() => Promise<void>> {
  const affectedIn = (side: Side, other: Side) =>
    side.routes.filter((route) => differs(route, other.model, changed, scope));
  const affected = new Map([
    [base, affectedIn(base, head)],
    [head, affectedIn(head, base)],
  ]);
  for (const [side, routes] of affected) await readRoutes(side, routes, true);
  const allAffected = [...affected.values()].flat();
  const points = allAffected.flatMap(pointsOf);
  const latitudes = new Set(points.map(({ lat }) => lat));

  return async () => {
    const joining = (side: Side) =>
      side.model.examined.flatMap((system) => joiningRoutes(system, scope, affected.get(side) ?? []));
    const alongside = [base, head].flatMap(joining).map(({ file }) => file);
    const found = pointsNear(head.options.index ?? new PointIndex(), base.snapshot, points, 0, alongside);
    const files = new Set([...found.keys(), ...allAffected.map(({ file }) => file)]);
    const nearby = new Map([base, head].map((side) => [side, routesIn(side, files)]));
    const needed = new Map([...nearby].map(([side, routes]) => [side, [...routes, ...joining(side)]]));
    await readShared(base, head, (side) => needed.get(side) ?? []);

    const places = new Set(points.map(({ place }) => place));
    const roots = new Set([...scope.excused, ...[allAffected, ...needed.values()].flat().map(({ root }) => root)]);
    for (const [side, routes] of nearby) {
      for (const system of side.model.examined) side.runner.run('course', system);
      const index = new PlaceIndex(routes.reduce((sum, { track }) => sum + (track?.length ?? 0), 0));
      side.enter(routes, index);
      side.checkPlaces(index, (point) => latitudes.has(point.lat) && places.has(point.place));
      applyExcuses(side, (root) => roots.has(root));
    }
  };
}
