import type { Change } from '../change/change.js';
import type { Data } from '../model/model.js';
import type { System } from '../model/system.js';
import type { Version } from '../parallel/read.js';
import { type Schema, TOP_LEVEL, TOP_LEVEL_FILES } from '../parse/schema.js';
import { applyFalsePositives } from '../rules/false-positives.js';

/** Given `changed`, it passes over a file that neither changes nor refers to others. */
export function checkTopLevel({ model, runner }: Version, changed?: ReadonlySet<string>): void {
  for (const file of TOP_LEVEL_FILES) {
    const refers = (TOP_LEVEL[file] as Schema).columns.some(({ reference }) => reference);
    const table = !changed || changed.has(file) || refers ? model.table(file) : undefined;
    if (table) runner.run('table', table, model);
  }
}

export function checkSystem({ model, runner }: Version, system: System): void {
  for (const table of system.tables) runner.run('table', table, model);
  runner.run('system', system, model);
}

/** The rules that compare one system with another, and then the false positives. */
export function checkAcross({ runner }: Version, data: Data, change?: Change): void {
  runner.run('repository', data);
  for (const place of data.places.notablePlaces()) runner.run('place', place, data.model);
  applyFalsePositives(runner, data, change);
}
