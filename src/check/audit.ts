import { diagnose } from '../causes/diagnose.js';
import { append, memoized } from '../common/collections.js';
import type { Model, Part } from '../model/model.js';
import type { Spot } from '../model/places.js';
import { PlaceIndex } from '../model/places.js';
import type { Point } from '../model/point.js';
import { RouteNames } from '../model/route-names.js';
import type { Examination } from '../present/present.js';
import { readAllSystems } from '../read/all-systems.js';
import { Memo } from '../read/memo.js';
import type { Options } from '../read/options.js';
import { routesRound, rowsRound } from '../read/plan.js';
import { carryOut, readThen } from '../read/read.js';
import { requireData, Side } from '../read/side.js';
import { regionsIn } from '../settings/filter.js';
import { applySettings, readSettings } from '../settings/settings.js';
import type { State } from '../snapshot/comparison.js';
import { checkAcross, checkPart, checkRows, checkTopLevel, checkWaypoints } from './run-rules.js';
import { checkUsage } from './usage.js';
import { withWhereabouts } from './whereabouts.js';

/** This is about the average of real data. */
const POINTS_PER_FILE = 14;

const nearMissesIn = memoized((places: PlaceIndex) => {
  const partners = new Map<string, Point[]>();
  for (const [[a], [b]] of places.nearMisses()) {
    if (!a || !b) continue;
    append(partners, a.place, b);
    append(partners, b.place, a);
  }
  return partners;
});

/** The files with a point at one of these, at a near miss of one, or at a near miss of that. nmpfps.log names them all. */
function filesNear(points: readonly Spot[], places: PlaceIndex): string[] {
  const widened = (some: readonly Spot[]) =>
    some.concat(some.flatMap(({ place }) => nearMissesIn(places).get(place) ?? []));
  const routes = new Set(
    widened(widened(points))
      .flatMap((point) => places.at(point) ?? [])
      .map(({ route }) => route),
  );
  return [...routes].map(({ file }) => file);
}

function conclude({ runner, model }: Side, part: Part): Examination {
  const settings = readSettings(model);
  const findings = withWhereabouts(applySettings(diagnose(runner.findings, runner, part), settings, 'audit'), part);
  const nearby = (points: readonly Spot[]) => filesNear(points, part.places);
  return {
    scope: 'audit',
    findings,
    older: [],
    changes: [],
    notes: settings.slips,
    crashes: [...runner.crashes.values()],
    nearby,
    model,
  };
}

/** Threads read all the data sooner than one thread reads more than this share of its folders. */
const MAX_SHARE = 0.1;

/** Only the index can tell what lies near a region without reading everything, and it knows files by their ids in git. */
function isQuickerInPart({ head, committed = head }: State, model: Model, { filter = {} }: Options): boolean {
  const { tree } = model;
  const regions = regionsIn(filter, model);
  const share = tree.folders.filter((folder) => regions.has(tree.regionOf(folder))).length / tree.folders.length;
  return regions.size > 0 && committed.store.kind === 'git' && (regions.size === 1 || share <= MAX_SHARE);
}

/** Checks everything. There are too many .wpt files to hold at once, so each system is checked as its files come in. */
export async function audit(state: State, options: Options): Promise<Examination> {
  await carryOut(rowsRound([state.head]), state, options);
  const side = new Side(state.head, options, options.memo ?? new Memo());
  side.keepsAll = false;
  const { model } = side;
  requireData(options, model);
  if (isQuickerInPart(state, model, options)) return auditPart(state, options);
  const systems = await readAllSystems(side, options);
  const { folders } = model.tree;
  const files = folders.reduce((sum, folder) => sum + model.tree.namesIn(folder).length, 0);
  const [names, places] = [new RouteNames(), new PlaceIndex(files * POINTS_PER_FILE)];
  checkTopLevel(side);
  for await (const system of systems) {
    // A slash in a root or region leads out of the system's folders, which are all that the threads read.
    const astray = system.routes.filter(({ root, region }) => root.includes('/') || region.includes('/'));
    if (astray.length) await carryOut(routesRound(astray), state, options);
    side.trace(astray);
    checkWaypoints(side, astray);
    names.add(system);
    for (const route of system.routes) places.add(route);
    checkRows(side, system);
    side.runner.run('joints', system);
  }
  const part = { model, systems: model.systems(model.declared.keys()), folders, names, places, covers: () => true };
  checkAcross(side, part);
  await checkUsage(side, part, places.routes, options);
  side.keepsAll = true;
  return { ...conclude(side, part), audited: side.runner };
}

/** Checks some systems or regions. Of the rest it reads what shares a point, a root or a list name with them. */
export const auditPart = (state: State, options: Options): Promise<Examination> =>
  readThen(state, options, async ({ head }) => {
    checkPart(head, options.filter?.systems && new Set(['systems.csv']));
    await checkUsage(head.side, head.part, head.affected, options);
    return conclude(head.side, head.part);
  });
