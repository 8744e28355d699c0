import type { Finding } from '../finding.js';
import { isError } from '../finding.js';
import { compatible } from '../fix/apply.js';
import { EditedSnapshot } from '../fix/edited-snapshot.js';
import { withoutKnockOns } from '../rules/knock-ons.js';
import { PointIndex } from '../scope/point-index.js';
import type { Target } from '../snapshot/comparison.js';
import type { FileChange, Snapshot } from '../snapshot/snapshot.js';
import { Memo } from './memo.js';
import type { Options } from './options.js';
import type { Examination } from './result.js';
import { examine } from './target.js';
import { fixOf, withEdits } from './trial.js';

/** Far more passes than any real repair takes. It only ends a cycle between two fixes. */
const MAX_PASSES = 25;

export interface Repair {
  applied: Finding[];
  changes: FileChange[];
  /** The check of the repaired data. */
  remaining: Examination;
  /** The errors that it has and the data had not. */
  brought: Finding[];
  snapshot: Snapshot;
}

const errorsIn = ({ findings }: Examination) => findings.filter(isError);

function errorsBrought(before: Examination, after: Examination): Finding[] {
  const known = new Set(errorsIn(before).flatMap(({ keys }) => keys));
  return errorsIn(after).filter(({ keys }) => keys.some((key) => !known.has(key)));
}

/** Applies the fixes that are `wanted` in memory and checks again, until none is left. Errors go first. */
export async function repair(
  start: NonNullable<Target>,
  wanted: (finding: Finding) => boolean,
  given: Options,
): Promise<Repair> {
  const options = { memo: new Memo(), index: new PointIndex(), ...given, maxTried: Number.POSITIVE_INFINITY };
  let [target, edited] = [start, new EditedSnapshot(start.head)];
  const first = await examine(target, options);
  let remaining = first;
  const applied: Finding[] = [];
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const offered = withoutKnockOns(remaining.findings, remaining.older).filter(
      (finding) => finding.fix?.edits.every((edit) => edited.allows(edit)) && wanted(finding),
    );
    const chosen = compatible(offered.some(isError) ? offered.filter(isError) : offered, fixOf);
    if (!chosen.length) break;
    const made = await withEdits(edited, chosen);
    edited = made.edited;
    target = {
      ...target,
      ...(target.changed && { changed: new Set([...target.changed, ...made.paths]) }),
      head: edited.snapshot,
    };
    remaining = await examine(target, options);
    for (const finding of chosen) applied.push(finding);
  }
  return {
    applied,
    changes: edited.changes,
    remaining,
    brought: errorsBrought(first, remaining),
    snapshot: edited.snapshot,
  };
}
