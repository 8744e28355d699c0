import type { Change } from '../change/change.js';
import { travelsOn } from '../change/travels.js';
import { pathsOf } from '../findings/edit.js';
import type { System } from '../model/system.js';
import { LOGS } from '../parse/schema.js';
import type { Options } from '../read/options.js';
import { type FilesNear, type Reading, type ReadSide, readThen } from '../read/read.js';
import { rulesIn } from '../settings/filter.js';
import { applySettings, settingsOf } from '../settings/settings.js';
import type { Comparison } from '../snapshot/comparison.js';
import { EditedSnapshot } from '../trial/edited-snapshot.js';
import { lineId } from '../trial/judge.js';
import type { Recheck } from '../trial/trial.js';
import type { Examination, Untried } from './examination.js';
import { applyFalsePositives, type RuleFindings } from './false-positives.js';
import { checkPart } from './run-rules.js';
import { type Check, conclude } from './stages.js';
import { mendedCount } from './subtract.js';

/** An audit, as the base against which its fixes are checked. */
export interface Audit {
  filesNear: FilesNear;
  /** What its rules found, if it covers all the data. The base then needs no second check. */
  whole?: RuleFindings;
}

/** Tells the systems whose rows, line in systems.csv or names of files change. The others' rows cannot have a new finding. */
function hasNewRowsIn({ base, head, files }: Change): (system: System) => boolean {
  const { tree } = head.model;
  const keepsRows = (file: string) =>
    LOGS.has(file) || (file.endsWith('.wpt') && tree.has(file) === base.model.tree.has(file));
  const codes = new Set([...files].filter((file) => !keepsRows(file)).map((file) => tree.systemOf(file)));
  return ({ code }) => codes.has(code) || codes.has(undefined);
}

function findingsOfBase(base: ReadSide, changed: ReadonlySet<string>): RuleFindings {
  checkPart(base, changed);
  return applyFalsePositives(base.side.runner, base.part);
}

/** Checks both sides of a change in memory. */
function compare(reading: Reading, { filter = {} }: Options, audit?: Audit): Examination {
  const { head, atRisk, lists } = reading;
  const { runner } = head.side;
  const change = reading.change as Change;
  const { settings, newSlips } = settingsOf(change);
  const base = audit?.whole ?? findingsOfBase(reading.base as ReadSide, change.files);
  checkPart(head, change.files, audit?.whole && hasNewRowsIn(change));
  const travels = lists && travelsOn(atRisk, lists, change);
  runner.run('change', change, { travels, lists, newSlips });
  const namesInUse = travels && new Set(travels.flatMap(({ ends }) => ends.map(({ name }) => name)));
  const check: Check = {
    scope: audit ? 'audit' : 'change',
    part: head.part,
    runner,
    settings,
    namedRules: rulesIn(filter, head.part.model),
    change,
    base,
    namesInUse,
  };
  const found = applyFalsePositives(runner, head.part, change);
  return {
    ...conclude(found, check),
    scope: 'change',
    hasLists: lists !== undefined,
    mended: () =>
      mendedCount(applySettings(base.findings, settings, 'change', change.base.model), found.findings, change),
    brokenLines: new Set(
      travels?.flatMap(({ broken, line: { list, line } }) => (broken ? lineId({ list, line: line() }) : [])),
    ),
  };
}

export const compareSides = (comparison: Comparison, options: Options, audit?: Audit): Promise<Examination> =>
  readThen(comparison, options, (reading) => compare(reading, options, audit), audit?.filesNear);

export async function checkChange(comparison: Comparison, options: Options): Promise<Untried> {
  const recheck: Recheck = async (edits) => {
    const { snapshot } = await new EditedSnapshot(comparison.head).loadAndMake(edits);
    const changed = new Set([...comparison.changed, ...edits.flatMap(pathsOf)]);
    return compareSides({ ...comparison, head: snapshot, changed }, options);
  };
  return { examination: await compareSides(comparison, options), recheck };
}
