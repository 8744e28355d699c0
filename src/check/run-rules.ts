import { type Finding, isError } from '../findings/finding.js';
import { stemOf } from '../model/file-tree.js';
import type { Part } from '../model/model.js';
import { isRowless, type Route, type System, unlistedFiles } from '../model/system.js';
import type { Table } from '../model/table.js';
import { type Schema, TOP_LEVEL, TOP_LEVEL_FILES } from '../parse/schema.js';
import type { ReadSide } from '../read/read.js';
import type { Side } from '../read/side.js';
import { waypointContext } from '../rules/rule.js';

const REFERRED_TO = ['systems.csv', 'regions.csv', 'countries.csv', 'continents.csv'];

/**
 * Runs some rules, unless the memo has what they found with the same `inputs`. Errors are never taken from there, as
 * their causes are looked for all over the model.
 */
function runOnce({ runner, memo, keepsAll }: Side, inputs: () => string[], run: () => void): void {
  if (!keepsAll) {
    run();
    return;
  }
  const collect = () => {
    const before = runner.findings.length;
    run();
    return runner.findings.splice(before);
  };
  const isLasting = (found: readonly Finding[]) => !runner.crashes.size && !found.some(isError);
  for (const finding of memo.findings.get(inputs().join('\n'), collect, isLasting)) runner.findings.push(finding);
}

function checkFile(side: Side, file: string, root: string, { declaration }: System): void {
  const context = waypointContext(declaration, side.model);
  runOnce(
    side,
    () => [side.keyOf(file), JSON.stringify(context)],
    () => side.runner.run('waypoints', { ...context, ...side.waypointsIn(file), file, root }),
  );
}

/** The rules for single .wpt files. */
export function checkWaypoints(side: Side, routes: readonly Route[]): void {
  for (const { file, root, system, track } of routes) if (track) checkFile(side, file, root, system);
}

/** A system that has no rows yet has all its files checked. */
function checkRowless(side: Side, system: System): void {
  const files = isRowless(system) ? unlistedFiles(system) : [];
  for (const file of files) if (file.endsWith('.wpt')) checkFile(side, file, stemOf(file), system);
}

/** Given `changed`, it passes over a file that neither changes nor refers to others. */
export function checkTopLevel(side: Side, changed?: ReadonlySet<string>): void {
  const { model, runner } = side;
  for (const file of TOP_LEVEL_FILES) {
    const refers = (TOP_LEVEL[file] as Schema).columns.some(({ reference }) => reference);
    if (!model.tree.has(file) || (changed && !changed.has(file) && !refers)) continue;
    runOnce(
      side,
      () => [file, ...REFERRED_TO].map((input) => side.keyOf(input)),
      () => runner.run('table', model.table(file) as Table, model),
    );
  }
}

const csvFilesOf = ({ code, tree }: System) => [tree.choppedFile(code), tree.connectedFile(code), ...REFERRED_TO];

/** The rules for a system's rows and the names of its files. */
function checkRows(side: Side, system: System): void {
  const { model, runner } = side;
  const { code, tree } = system;
  const inputs = () => [
    ...csvFilesOf(system).map((file) => side.keyOf(file)),
    ...(tree.systemFolders.get(code) ?? []).map((folder) => `${folder}:${tree.namesIn(folder).toSorted()}`),
  ];
  runOnce(side, inputs, () => {
    for (const table of system.tables) runner.run('table', table, model);
    runner.run('system', system, model);
  });
}

/** The rules for one system. Those for its rows may be left out where nothing that they read has changed. */
export function checkSystem(side: Side, system: System, withRows = true): void {
  if (withRows) checkRows(side, system);
  side.runner.run('joints', system);
}

/** The rules that compare one system with another. */
export function checkAcross({ runner }: Side, part: Part): void {
  runner.run('repository', part);
  for (const place of part.places.notablePlaces()) runner.run('place', place, part.model);
}

/** Every rule that looks at one side alone, on the part of it that has been read. */
export function checkPart(
  { side, part, affected }: ReadSide,
  changed: ReadonlySet<string> | undefined,
  hasNewRows: (system: System) => boolean = () => true,
): void {
  checkWaypoints(side, affected);
  for (const system of part.systems) {
    checkSystem(side, system, hasNewRows(system));
    checkRowless(side, system);
  }
  checkTopLevel(side, changed);
  checkAcross(side, part);
}
