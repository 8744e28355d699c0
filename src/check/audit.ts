import type { Model, Part } from '../model/model.js';
import { PlaceIndex } from '../model/places.js';
import { RouteNames } from '../model/route-names.js';
import { readAllSystems } from '../read/all-systems.js';
import { Memo } from '../read/memo.js';
import type { Options } from '../read/options.js';
import { routesRound, rowsRound } from '../read/plan.js';
import { carryOut, readThen } from '../read/read.js';
import { requireData, Side } from '../read/side.js';
import { regionsIn, rulesIn } from '../settings/filter.js';
import { readSettings } from '../settings/settings.js';
import type { State } from '../snapshot/comparison.js';
import type { Examination, Untried } from './examination.js';
import { applyFalsePositives } from './false-positives.js';
import { recheckOfAudit } from './recheck-audit.js';
import { checkAcross, checkPart, checkSystem, checkTopLevel, checkWaypoints } from './run-rules.js';
import { type Check, conclude } from './stages.js';
import { checkUsage } from './usage.js';

/** This is about the average of real data. */
const POINTS_PER_FILE = 14;

function concludeAudit(
  state: State,
  { runner, model }: Side,
  part: Part,
  options: Options,
  isPartial: boolean,
): Untried {
  const found = applyFalsePositives(runner, part);
  const check: Check = {
    scope: 'audit',
    part,
    runner,
    settings: readSettings(model),
    namedRules: rulesIn(options.filter ?? {}, model),
  };
  const examination: Examination = { ...conclude(found, check), scope: 'audit', isPartial };
  return { examination, recheck: recheckOfAudit(state, check, examination, options, isPartial ? undefined : found) };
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
export async function audit(state: State, options: Options): Promise<Untried> {
  await carryOut(rowsRound([state.head]), state);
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
    if (astray.length) await carryOut(routesRound(astray), state);
    side.trace(astray);
    checkWaypoints(side, astray);
    names.add(system);
    for (const route of system.routes) places.add(route);
    checkSystem(side, system);
  }
  const part = { model, systems: model.systems(model.declared.keys()), folders, names, places, covers: () => true };
  checkAcross(side, part);
  await checkUsage(side, part, places.routes, options);
  side.keepsAll = true;
  return concludeAudit(state, side, part, options, false);
}

/** Checks some systems or regions. Of the rest it reads what shares a point, a root or a list name with them. */
export const auditPart = (state: State, options: Options): Promise<Untried> =>
  readThen(state, options, async ({ head }) => {
    checkPart(head, options.filter?.systems && new Set(['systems.csv']));
    await checkUsage(head.side, head.part, head.affected, options);
    return concludeAudit(state, head.side, head.part, options, true);
  });
