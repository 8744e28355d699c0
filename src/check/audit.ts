import { CannotRun } from '../failure.js';
import { diagnose } from '../fix/diagnose.js';

import { PlaceIndex } from '../model/places.js';
import type { Route, System } from '../model/system.js';
import { preload, type Snapshot } from '../snapshot/snapshot.js';
import { nearest, quote } from '../words.js';
import { applyExcuses } from './excuses.js';
import type { Options } from './options.js';
import type { Examination } from './result.js';
import { applySettings, readSettings } from './settings.js';
import { csvFiles, noData, Side, TableCache } from './side.js';
import { readRoutes, startReadingAll } from './tracks.js';

/** About the average of real data. */
const POINTS_PER_ROUTE = 14;

export function requireKnownSystems(side: Side, { systems = [] }: Options): void {
  const known = [...side.model.declared.keys()];
  const unknown = systems.find((code) => !known.includes(code));
  if (unknown === undefined) return;
  const hint = known.length ? ` The nearest is ${quote(nearest(unknown, known))}.` : '';
  throw new CannotRun(`No system ${quote(unknown)} is switched on in systems.csv.${hint}`);
}

/** Checks everything in one state of the data. */
export async function audit(snapshot: Snapshot, options: Options): Promise<Examination> {
  preload([snapshot, csvFiles(snapshot)]);
  const side = new Side(snapshot, new TableCache(snapshot).read, options);
  const { model, runner } = side;
  if (!side.holdsData) throw noData();
  requireKnownSystems(side, options);
  const settings = readSettings(snapshot);

  const finishReading = startReadingAll(side);

  // A slash in a root or region leads out of the system's folders.
  const outlying: Route[] = [];
  // One system at a time, so that most of what its rules build is gone before the next collection of garbage.
  for (const code of model.declared.keys()) {
    const system = model.system(code) as System;
    model.examined.push(system);
    model.index(system);
    side.checkSystem(system);
    for (const route of system.byRoot.values())
      if (route.root.includes('/') || route.region.includes('/')) outlying.push(route);
  }
  side.checkRepository();
  const places = new PlaceIndex(model.examined.reduce((sum, { routes }) => sum + routes.length, 0) * POINTS_PER_ROUTE);
  const enter = (route: Route) => side.enter(route, places);
  await finishReading(enter);
  await readRoutes(side, outlying, true, enter);
  side.checkCourses();
  side.checkPlaces(places);
  applyExcuses(side);

  const findings = diagnose(runner.findings, model, undefined, (error) => runner.crashed('diagnosis', false, error));
  return {
    scope: 'audit',
    findings: applySettings(findings, settings, options.systems),
    older: [],
    changes: [],
    crashes: [...runner.crashes.values()],
  };
}
