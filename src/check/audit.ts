import { diagnose } from '../fix/diagnose.js';
import { PlaceIndex } from '../model/places.js';
import { RouteNames } from '../model/route-names.js';
import { readAllSystems } from '../parallel/read.js';
import { applySettings, readSettings } from '../settings/settings.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { openWhole } from './open.js';
import type { Options } from './options.js';
import type { Examination } from './result.js';
import { checkAcross, checkSystem, checkTopLevel } from './run-rules.js';

/** About the average of real data. */
const POINTS_PER_FILE = 14;

/** Checks everything in one state of the data. */
export async function audit(snapshot: Snapshot, options: Options): Promise<Examination> {
  const version = openWhole(snapshot, options);
  const { model, runner } = version;
  const { folders } = model.tree;
  const settings = readSettings(snapshot);

  const systems = readAllSystems(version, options);
  const files = folders.reduce((sum, folder) => sum + model.tree.namesIn(folder).length, 0);
  const [names, places] = [new RouteNames(), new PlaceIndex(files * POINTS_PER_FILE)];
  checkTopLevel(version);
  for await (const system of systems) {
    names.add(system);
    for (const route of system.routes) places.add(route);
    checkSystem(version, system);
  }
  const data = { model, systems: model.systems(model.declared.keys()), folders, names, places, covers: () => true };
  checkAcross(version, data);

  const findings = applySettings(diagnose(runner, data), settings);
  return { scope: 'audit', findings, older: [], changes: [], crashes: [...runner.crashes.values()] };
}
