import { Bag } from '../collections.js';
import type { Past } from '../fix/casebook.js';
import { diagnose } from '../fix/diagnose.js';
import type { TableReader } from '../model/model.js';
import { type RouteChanges, routeChanges } from '../model/route-changes.js';
import type { Comparison } from '../snapshot/comparison.js';
import { folderOf } from '../snapshot/file-index.js';
import { preload, SETTINGS_FILE } from '../snapshot/snapshot.js';
import { requireKnownSystems } from './audit.js';
import { startOnPoints } from './change-points.js';
import { movedFiles } from './moved-files.js';
import type { Options } from './options.js';
import type { Examination } from './result.js';
import { type ChangeScope, scopeOf } from './scope.js';
import { applySettings, settingsFor, settingsProblem } from './settings.js';
import { csvFiles, noData, Side, TableCache } from './side.js';
import { summarise } from './summary.js';

const MAX_PRELOADED = 2000;

/** Both sides. A file that the change leaves alone is read and parsed once, from the head. */
function openSides({ base, head, changed }: Comparison, options: Options) {
  const edited = [...changed].filter((path) => /\.(csv|wpt)$/.test(path)).slice(0, MAX_PRELOADED);
  preload([head, [...csvFiles(head), ...edited]], [base, [SETTINGS_FILE, ...edited]]);
  const [baseCache, headCache] = [new TableCache(base), new TableCache(head)];
  const readBase: TableReader = (schemas) => {
    const [own, shared] = [true, false].map(
      (wanted) => new Map([...schemas].filter(([file]) => changed.has(file) === wanted)),
    );
    return new Map([...baseCache.read(own ?? new Map()), ...headCache.read(shared ?? new Map())]);
  };
  return { head: new Side(head, headCache.read, options), base: new Side(base, readBase, options), headCache };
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

function checkRows(side: Side, scope: ChangeScope, changed: ReadonlySet<string>): void {
  const { model } = side;
  model.coverage = scope.coverage;
  // What is said of a file's name depends only on its folder and on systems.csv.
  if (!changed.has('systems.csv')) model.folders = [...new Set([...changed].map(folderOf))];
  for (const system of model.systems(scope.indexed)) model.index(system);
  for (const system of model.examined) side.checkSystem(system);
  side.checkTopLevel(changed);
  side.runner.run('repository', model);
}

/** Marks the head's findings that the base does not have, by their keys. */
function markFresh(base: Side, head: Side): void {
  const known = new Bag(base.runner.findings.flatMap(({ keys }) => keys));
  for (const finding of head.runner.findings) {
    const isNew = finding.keys.map((key) => !known.take(key));
    // A rule that crashed on the base has no old findings to subtract, and must not blame the change for them.
    finding.fresh = isNew.includes(true) && !base.runner.crashes.has(finding.rule);
    if (finding.fresh) finding.datachecks = finding.datachecks?.filter((_, at) => isNew[at]);
  }
}

/** Checks what a change can affect on both sides, and tells the head's new findings from those that the base has too. */
export async function examineChange(comparison: Comparison, options: Options): Promise<Examination> {
  const { changed } = comparison;
  const { base, head, headCache } = openSides(comparison, options);
  if (!base.holdsData && !head.holdsData) throw noData();
  requireKnownSystems(head, options);
  const settings = settingsFor(comparison);
  const scope = scopeOf(base.model, head.model, changed, headCache);
  for (const { model } of [base, head]) model.examined = model.systems(scope.examined);

  const finishPoints = await startOnPoints(base, head, comparison, scope);
  for (const side of [base, head]) checkRows(side, scope, changed);
  await finishPoints();

  // A system that is switched off keeps its routes, so they do not count as removed.
  const routes = routeChanges(
    base.routes.filter(({ system }) => head.model.declared.has(system.code)),
    head.routes,
  );
  head.runner.run('change', { base: base.model, head: head.model, changed, routes });
  markFresh(base, head);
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
