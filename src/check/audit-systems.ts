import { diagnose } from '../fix/diagnose.js';
import { scopeOfSystems } from '../scope/scope.js';
import { applySettings, readSettings } from '../settings/settings.js';
import type { State } from '../snapshot/comparison.js';
import { openWhole } from './open.js';
import type { Options } from './options.js';
import { readPart } from './part.js';
import type { Examination } from './result.js';
import { checkAcross, checkSystem, checkTopLevel } from './run-rules.js';

/** An audit of some systems. Of the others it reads what shares a point, a root or a list name with them. */
export async function auditSystems(
  { head, committed = head, changed = new Set() }: State,
  options: Options,
): Promise<Examination> {
  const version = openWhole(head, options);
  const { model, runner } = version;
  const scope = scopeOfSystems(model, options.systems ?? []);
  const [data] = await readPart([version], scope, () => true, { snapshot: committed, changed }, options);
  for (const system of data.systems) checkSystem(version, system);
  checkTopLevel(version, new Set(['systems.csv']));
  checkAcross(version, data);
  const findings = applySettings(diagnose(runner, data), readSettings(head), options.systems);
  return { scope: 'audit', findings, older: [], changes: [], crashes: [...runner.crashes.values()] };
}
