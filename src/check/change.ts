import { Bag } from '../collections.js';
import type { Past } from '../fix/casebook.js';
import { diagnose } from '../fix/diagnose.js';
import { stemOf } from '../model/file-tree.js';
import type { TableReader } from '../model/model.js';

import { pointsOf } from '../model/point.js';
import { type RouteChanges, routeChanges } from '../model/route-changes.js';
import type { Route } from '../model/system.js';
import type { Comparison } from '../snapshot/comparison.js';
import { requireKnownSystems } from './audit.js';
import { applyExcuses } from './excuses.js';
import { movedFiles } from './moved-files.js';
import type { Options } from './options.js';
import type { Examination } from './result.js';
import { differs, mayJoin, scopeOf } from './scope.js';
import { applySettings, readSettings, settingsProblem } from './settings.js';
import { noData, Side, TableCache } from './side.js';
import { summarise } from './summary.js';
import { readRoutes } from './tracks.js';

/** Both sides. A file that the change leaves alone is read and parsed once, from the head. */
function openSides({ base, head, changed }: Comparison, options: Options) {
  const [baseCache, headCache] = [new TableCache(base), new TableCache(head)];
  const readBase: TableReader = (schemas) => {
    const [own, shared] = [true, false].map(
      (wanted) => new Map([...schemas].filter(([file]) => changed.has(file) === wanted)),
    );
    return new Map([...baseCache.read(own ?? new Map()), ...headCache.read(shared ?? new Map())]);
  };
  return { head: new Side(head, headCache.read, options), base: new Side(base, readBase, options), headCache };
}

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

/** The routes that have these files, in the order of systems.csv and their chopped files. */
function routesIn({ model }: Side, files: ReadonlySet<string>): Route[] {
  const systems = model.systems([...files].flatMap((file) => model.tree.systemOf(file) ?? []));
  const routes = [...files].flatMap((file) => {
    const route = model.system(model.tree.systemOf(file) ?? '')?.byRoot.get(stemOf(file));
    return route?.file === file ? [route] : [];
  });
  const order = new Map(systems.map((system, at) => [system, at]));
  return routes.sort((a, b) => (order.get(a.system) ?? 0) - (order.get(b.system) ?? 0) || a.index - b.index);
}

function pastOf(base: Side, comparison: Comparison, { successions }: RouteChanges): Past {
  const predecessors = new Map(successions.filter(({ merged }) => !merged).map(({ from, to }) => [to, from]));
  let moves: Map<string, string> | undefined;
  return {
    model: base.model,
    predecessor: (route) => predecessors.get(route),
    movedTo(file) {
      if (!comparison.changed.has(file)) return undefined;
      moves ??= movedFiles(comparison);
      return moves.get(file);
    },
  };
}

/** Checks what a change can affect on both sides, and tells the head's new findings from those that the base has too. */
export async function examineChange(comparison: Comparison, options: Options): Promise<Examination> {
  const { changed } = comparison;
  const { base, head, headCache } = openSides(comparison, options);
  if (!base.holdsData && !head.holdsData) throw noData();
  requireKnownSystems(head, options);
  const settings = readSettings(base.snapshot);
  const scope = scopeOf(base.model, head.model, changed, headCache);
  const sides = [base, head];
  for (const { model } of sides) model.examined = model.systems(scope.examined);

  const affected = new Map(
    sides.map((side, at) => [
      side,
      side.routes.filter((route) => differs(route, (sides[1 - at] as Side).model, changed, scope)),
    ]),
  );
  for (const [side, routes] of affected) await readRoutes(side, routes, true);
  const points = [...affected.values()].flat().flatMap(pointsOf);
  const search = points.length ? comparison.search(points.map(({ lat }) => lat)) : [];

  for (const side of sides) {
    side.model.covers = scope.covers;
    side.model.index(scope.indexed);
    side.model.folders = [...new Set([...changed].map((path) => path.slice(0, Math.max(0, path.lastIndexOf('/')))))];
    side.checkRows(changed);
  }
  await readShared(base, head, ({ model }) =>
    model.examined.flatMap((system) => [...system.byRoot.values()].filter(mayJoin(system))),
  );
  for (const side of sides) side.checkCourses();

  const files = new Set([...(await search), ...[...affected.values()].flat().map(({ file }) => file)]);
  const nearby = new Map(sides.map((side) => [side, routesIn(side, files)]));
  await readShared(base, head, (side) => nearby.get(side) ?? []);
  const places = new Set(points.map(({ place }) => place));
  const roots = new Set([
    ...scope.excused,
    ...[...nearby.values(), ...affected.values()].flat().map(({ root }) => root),
  ]);
  for (const route of sides.flatMap(({ routes }) => routes)) if (route.track) roots.add(route.root);
  const latitudes = new Set(points.map(({ lat }) => lat));
  for (const [side, routes] of nearby) {
    side.checkPlaces(routes, (point) => latitudes.has(point.lat) && places.has(point.place));
    applyExcuses(side, (root) => roots.has(root));
  }

  const onBothSides = (side: Side) =>
    side.routes.filter(({ system }) => side === head || head.model.declared.has(system.code));
  const routes = routeChanges(onBothSides(base), onBothSides(head));
  const known = new Bag(base.runner.findings.flatMap(({ keys }) => keys));
  head.runner.run('change', { base: base.model, head: head.model, routes });
  for (const finding of head.runner.findings) {
    const isNew = finding.keys.map((key) => !known.take(key));
    // A rule that crashed on the base has no old findings to subtract, and must not blame the change for them.
    finding.fresh = isNew.includes(true) && !base.runner.crashes.has(finding.rule);
    if (finding.fresh) finding.datachecks = finding.datachecks?.filter((_, at) => isNew[at]);
  }

  const diagnosed = diagnose(head.runner.findings, head.model, pastOf(base, comparison, routes), (error) =>
    head.runner.crashed('diagnosis', false, error),
  );
  const findings = applySettings(diagnosed, settings, options.systems);
  return {
    scope: 'change',
    findings: [...settingsProblem(comparison), ...findings.filter(({ fresh }) => fresh)],
    older: findings.filter(({ fresh, severity }) => !fresh && severity !== 'notice'),
    changes: summarise(
      routes,
      head.routes.filter(({ file }) => changed.has(file)),
    ),
    crashes: [...new Map([...base.runner.crashes, ...head.runner.crashes]).values()],
  };
}
