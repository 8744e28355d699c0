import type { Edit, Finding, Fix } from '../finding.js';
import { isError } from '../finding.js';
import { compatible } from '../fix/apply.js';
import { EditedSnapshot } from '../fix/edited-snapshot.js';
import { withoutKnockOns } from '../rules/knock-ons.js';
import { PointIndex } from '../scope/point-index.js';
import type { Target } from '../snapshot/comparison.js';
import type { FileChange, Snapshot } from '../snapshot/snapshot.js';
import { load } from '../snapshot/snapshot.js';
import { Memo } from './memo.js';
import type { Options } from './options.js';
import type { Examination } from './result.js';
import { examine } from './target.js';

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

const identity = ({ keys, fix }: Finding) =>
  JSON.stringify([keys, fix?.edits.map((edit) => (edit.kind === 'lines' ? edit.added : edit))]);

export const pathsOf = (edit: Edit): string[] => (edit.kind === 'move' ? [edit.file, edit.to] : [edit.file]);

/**
 * Applies the fixes that are `wanted` in memory and checks again, until nothing changes. Errors go first. A fix for
 * lesser findings that turns out to bring an error is taken back.
 */
export async function repair(
  start: NonNullable<Target>,
  wanted: (finding: Finding) => boolean,
  given: Options,
): Promise<Repair> {
  const options = { memo: new Memo(), index: new PointIndex(), ...given };
  let [target, edited] = [start, new EditedSnapshot(start.head)];
  const first = await examine(target, options);
  let remaining = first;
  const applied: Finding[] = [];
  const tried = new Set<string>();
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const offered = withoutKnockOns(remaining.findings, remaining.older).filter(
      (finding) =>
        finding.fix?.edits.every((edit) => edited.allows(edit)) && wanted(finding) && !tried.has(identity(finding)),
    );
    const urgent = offered.filter(({ severity }) => severity === 'error');
    const chosen = compatible(urgent.length ? urgent : offered, ({ fix }) => fix as Fix);
    if (!chosen.length) break;

    const edits = chosen.flatMap(({ fix }) => fix?.edits ?? []);
    await load([edited.snapshot, edits.flatMap(pathsOf)]);
    const attempt = edited.with(edits);
    const changed = target.changed && { changed: new Set([...target.changed, ...edits.flatMap(pathsOf)]) };
    const next = { ...target, ...changed, head: attempt.snapshot };
    const outcome = await examine(next, options);
    const brought = urgent.length ? [] : errorsBrought(remaining, outcome);
    const suspects = chosen.filter(({ root }) => brought.some((error) => error.root === root));
    if (brought.length) {
      for (const finding of suspects.length ? suspects : chosen) tried.add(identity(finding));
      continue;
    }
    for (const finding of chosen) applied.push(finding);
    [target, edited, remaining] = [next, attempt, outcome];
  }
  return {
    applied,
    changes: edited.changes,
    remaining,
    brought: errorsBrought(first, remaining),
    snapshot: edited.snapshot,
  };
}
