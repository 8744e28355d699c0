import { diagnose } from '../causes/diagnose.js';
import type { Change } from '../change/change.js';
import { changedStretches, summarise } from '../change/summary.js';
import { travelsOn } from '../change/travels.js';
import type { Finding } from '../findings/finding.js';
import type { Part } from '../model/model.js';
import type { System } from '../model/system.js';
import { LOGS } from '../parse/schema.js';
import type { Examination } from '../present/present.js';
import type { Options } from '../read/options.js';
import type { Reading, ReadSide } from '../read/read.js';
import { readThen } from '../read/read.js';
import { unmatchedFalsePositive } from '../rules/history/unmatched-false-positive.js';
import { applySettings, settingsOf } from '../settings/settings.js';
import type { Comparison } from '../snapshot/comparison.js';
import { lineId } from '../trial/judge.js';
import { checkPart } from './run-rules.js';
import { subtract } from './subtract.js';
import { withWhereabouts } from './whereabouts.js';

/** Tells the systems whose rows, line in systems.csv or names of files change. The others' rows cannot have a new finding. */
function hasNewRowsIn({ base, head, files }: Change): (system: System) => boolean {
  const { tree } = head.model;
  const keepsRows = (file: string) =>
    LOGS.has(file) || (file.endsWith('.wpt') && tree.has(file) === base.model.tree.has(file));
  const codes = new Set([...files].filter((file) => !keepsRows(file)).map((file) => tree.systemOf(file)));
  return ({ code }) => codes.has(code) || codes.has(undefined);
}

/** A neighbour's false positive that matches nothing on either side may well be for a datacheck that was not made. */
const isFoundedIn =
  ({ neighbours }: Part) =>
  ({ older, rule, root = '' }: Finding) =>
    !(older && rule === unmatchedFalsePositive.id && neighbours?.has(root));

/** Checks both sides of a change in memory, and tells the head's new findings from those that the base has too. */
function compare(reading: Reading, { changed }: Comparison, { audited, nearby }: Options): Examination {
  const { head, atRisk, lists } = reading;
  const base = reading.base as ReadSide;
  const { runner } = head.side;
  const change = reading.change as Change;
  const { settings, newSlips } = settingsOf(change);
  if (!audited) checkPart(base, changed);
  checkPart(head, changed, change, audited && hasNewRowsIn(change));
  const travels = lists && travelsOn(atRisk, lists, change);
  runner.run('change', change, { travels, lists, newSlips });
  const namesInUse = travels && new Set(travels.flatMap(({ ends }) => ends.map(({ name }) => name)));
  const compared = subtract(audited ?? base.side.runner, runner, change).filter(isFoundedIn(head.part));
  const causes = diagnose(compared, runner, head.part, change, namesInUse);
  const findings = withWhereabouts(applySettings(causes, settings, nearby ? 'audit' : 'change'), head.part);
  return {
    scope: 'change',
    findings: findings.filter(({ older }) => !older),
    older: findings.filter(({ older }) => older),
    notes: settings.slips,
    change,
    model: head.side.model,
    brokenLines: new Set(
      travels?.flatMap(({ broken, line: { list, line } }) => (broken ? lineId({ list, line: line() }) : [])),
    ),
    changes: runner.advise('summary', () => summarise(change), []),
    stretches: runner.advise('summary', () => changedStretches(change), []),
    crashes: [...new Map([...base.side.runner.crashes, ...runner.crashes]).values()],
  };
}

export const examineChange = (comparison: Comparison, options: Options): Promise<Examination> =>
  readThen(comparison, options, (reading) => compare(reading, comparison, options));
