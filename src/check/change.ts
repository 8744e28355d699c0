import { describeChange } from '../change/change.js';
import { changedStretches, summarise } from '../change/summary.js';
import { travelsAtRisk } from '../change/travels.js';
import { Bag } from '../collections.js';
import { diagnose } from '../fix/diagnose.js';
import type { Runner } from '../rules/runner.js';
import { differs, scopeOf } from '../scope/scope.js';
import { applySettings, settingsFor, settingsProblem } from '../settings/settings.js';
import type { Comparison } from '../snapshot/comparison.js';
import { openBoth } from './open.js';
import type { Options } from './options.js';
import { readPart } from './part.js';
import type { Examination } from './result.js';
import { checkAcross, checkSystem, checkTopLevel } from './run-rules.js';

/** Marks the head's findings that the base does not have, by their keys. */
function markFresh(base: Runner, head: Runner): void {
  const known = new Bag(base.findings.flatMap(({ keys }) => keys));
  for (const finding of head.findings) {
    const isNew = finding.keys.map((key) => !known.take(key));
    // A rule that crashed on the base has no old findings to subtract, and must not blame the change for them.
    finding.fresh = isNew.includes(true) && !base.crashes.has(finding.rule);
    if (finding.fresh) finding.datachecks = finding.datachecks?.filter((_, at) => isNew[at]);
  }
}

/** Checks what a change can affect on both sides, and tells the head's new findings from those that the base has too. */
export async function examineChange(comparison: Comparison, options: Options): Promise<Examination> {
  const { changed } = comparison;
  const [base, head] = openBoth(comparison, options);
  const settings = settingsFor(comparison);

  const scope = scopeOf(base.model, head.model, changed);
  const [after, before] = await readPart(
    [head, base],
    scope,
    (route, version) => differs(route, (version === base ? head : base).model, changed, scope),
    { snapshot: comparison.base, changed },
    options,
  );
  const change = describeChange(before, after, changed);

  for (const [version, data] of [
    [base, before],
    [head, after],
  ] as const) {
    for (const system of data.systems) checkSystem(version, system);
    checkTopLevel(version, changed);
    checkAcross(version, data, version === head ? change : undefined);
  }
  const travels = options.lists && travelsAtRisk(change, () => options.lists?.(head.model.tree.isRailway));
  head.runner.run('change', change, { travels, settingsProblem: settingsProblem(comparison) });
  markFresh(base.runner, head.runner);

  const findings = applySettings(diagnose(head.runner, after, change), settings, options.systems);
  return {
    scope: 'change',
    findings: findings.filter(({ fresh }) => fresh),
    older: findings.filter(({ fresh, severity }) => !fresh && severity !== 'notice'),
    changes: summarise(change),
    stretches: changedStretches(change),
    crashes: [...new Map([...base.runner.crashes, ...head.runner.crashes]).values()],
  };
}
