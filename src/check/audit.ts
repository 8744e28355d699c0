import { diagnose } from '../fix/diagnose.js';
import type { Part } from '../model/model.js';
import { PlaceIndex } from '../model/places.js';
import type { Point } from '../model/point.js';
import { RouteNames } from '../model/route-names.js';
import { readAllSystems } from '../parallel/read.js';
import { routesRound, rowsRound } from '../scope/plan.js';
import { applySettings, readSettings } from '../settings/settings.js';
import type { State } from '../snapshot/comparison.js';
import type { Options } from './options.js';
import { carryOut, readThen } from './read.js';
import type { Examination } from './result.js';
import { checkAcross, checkPart, checkSystem, checkTopLevel, checkWaypoints } from './run-rules.js';
import { requireData, Side } from './side.js';
import { withWhereabouts } from './whereabouts.js';

/** This is about the average of real data. */
const POINTS_PER_FILE = 14;

function conclude({ runner, model }: Side, part: Part): Examination {
  const findings = withWhereabouts(
    applySettings(diagnose(runner.findings, runner, part), readSettings(model), 'audit'),
    part,
  );
  const nearby = (points: readonly Point[]) => [
    ...new Set(points.flatMap((point) => part.places.at(point) ?? []).map(({ route }) => route.file)),
  ];
  return { scope: 'audit', findings, older: [], changes: [], crashes: [...runner.crashes.values()], nearby, model };
}

/** Checks everything. There are too many .wpt files to hold at once, so each system is checked as its files come in. */
export async function audit(state: State, options: Options): Promise<Examination> {
  await carryOut(rowsRound([state.head]), state, options);
  const side = new Side(state.head, options);
  const { model } = side;
  requireData(options, model);
  readSettings(model);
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
    checkSystem(side, system);
  }
  const part = { model, systems: model.systems(model.declared.keys()), folders, names, places, covers: () => true };
  checkAcross(side, part);
  return conclude(side, part);
}

/** Checks some systems. Of the others it reads what shares a point, a root or a list name with them. */
export const auditSystems = (state: State, options: Options): Promise<Examination> =>
  readThen(state, options, ({ head }) => {
    checkPart(head, new Set(['systems.csv']));
    return conclude(head.side, head.part);
  });
