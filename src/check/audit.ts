import { CannotRun } from '../failure.js';
import { diagnose } from '../fix/diagnose.js';
import type { FileTree } from '../model/file-tree.js';
import type { Outline } from '../model/outline.js';
import { PlaceIndex } from '../model/places.js';
import { type Declaration, routesOfFiles, type System } from '../model/system.js';
import { preload, type Snapshot } from '../snapshot/snapshot.js';
import { nearest, quote } from '../words.js';
import { applyExcuses } from './excuses.js';
import type { Options } from './options.js';
import type { Examination } from './result.js';
import { applySettings, readSettings } from './settings.js';
import { csvFiles, noData, Side, tableReader } from './side.js';
import { type Order, Reading, readRoutes } from './tracks.js';

/** About the average of real data. */
const POINTS_PER_FILE = 14;

export function requireKnownSystems(side: Side, { systems = [] }: Options): void {
  const known = [...side.model.declared.keys()];
  const unknown = systems.find((code) => !known.includes(code));
  if (unknown === undefined) return;
  const hint = known.length ? ` The nearest is ${quote(nearest(unknown, known))}.` : '';
  throw new CannotRun(`No system ${quote(unknown)} is switched on in systems.csv.${hint}`);
}

/** The .wpt files in a system's folders, which are known before its rows have been read. */
const ordersFor = (tree: FileTree, declaration: Declaration): Order[] =>
  (tree.systemFolders.get(declaration.code) ?? []).map((folder) => ({
    folder,
    names: tree.namesIn(folder).filter((name) => name.endsWith('.wpt')),
    declaration,
  }));

/**
 * Checks one system after the other while their .wpt files are read ahead. A sound system is let go as soon as it has
 * been checked: keeping every row would cost more in collecting garbage than the rules for rows take.
 */
async function checkSystems(side: Side): Promise<PlaceIndex> {
  const { model, runner } = side;
  const orders = new Map([...model.declared].map(([code, declaration]) => [code, ordersFor(model.tree, declaration)]));
  const reading = new Reading(side, [...orders.values()].flat());
  try {
    side.checkTopLevel();
    const places = new PlaceIndex(reading.files * POINTS_PER_FILE);
    for (const [code, own] of orders) {
      const system = model.system(code) as System;
      const outlines = model.index(system);
      const before = runner.findings.length;
      side.checkSystem(system);
      const sound = runner.findings.slice(before).every(({ severity }) => severity !== 'error');

      for (const order of own) await reading.receive(order, routesOfFiles(system, order.folder));
      // A slash in a root or region leads out of the system's folders.
      await readRoutes(side, [...system.byRoot.values()], true);
      runner.run('course', system);
      side.enter(withTracks(outlines, system), places);
      if (sound) model.release(system);
      else model.examined.push(system);
    }
    return places;
  } finally {
    reading.close();
  }
}

function withTracks(outlines: Outline[], { routes }: System): Outline[] {
  for (const outline of outlines) outline.track = routes[outline.index]?.track;
  return outlines;
}

/** Checks everything in one state of the data. */
export async function audit(snapshot: Snapshot, options: Options): Promise<Examination> {
  preload([snapshot, csvFiles(snapshot)]);
  const side = new Side(snapshot, tableReader(snapshot), options);
  const { model, runner } = side;
  if (!side.holdsData) throw noData();
  requireKnownSystems(side, options);
  const settings = readSettings(snapshot);

  const places = await checkSystems(side);
  runner.run('repository', model);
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
