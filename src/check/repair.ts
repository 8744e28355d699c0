import { groupBy } from '../collections.js';
import type { Edit, Finding, Fix } from '../finding.js';
import { applyLineEdits, compatible } from '../fix/apply.js';
import { withoutKnockOns } from '../rules/knock-ons.js';
import type { Target } from '../snapshot/comparison.js';
import { type FileChange, readFiles, type Snapshot } from '../snapshot/snapshot.js';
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
  snapshot: Snapshot;
}

/** A working tree with edits in memory. Each file keeps as its id the path that it has on disk. */
function withEdits(snapshot: Snapshot, edits: readonly Edit[]): Snapshot {
  const [files, edited] = [snapshot.files.copy(), new Map(snapshot.store.inMemory)];
  const lineEdits = groupBy(
    edits.filter((edit) => edit.kind === 'lines'),
    ({ file }) => file,
  );
  for (const [file, bytes] of readFiles(snapshot, lineEdits.keys()))
    edited.set(files.get(file) as string, applyLineEdits(bytes, lineEdits.get(file) ?? []));
  for (const edit of edits) {
    const id = files.get(edit.file) as string;
    if (edit.kind === 'write') edited.set(id, Buffer.from(edit.text));
    if (edit.kind !== 'move') continue;
    files.set(edit.file, undefined);
    files.set(edit.to, id);
  }
  return { ...snapshot, files, store: { ...snapshot.store, inMemory: edited } };
}

function changesIn(original: Snapshot, repaired: Snapshot): FileChange[] {
  const touched = repaired.files
    .paths()
    .map((path) => [path, repaired.files.get(path) as string] as const)
    .filter(([path, id]) => !repaired.linked.has(path) && (path !== id || repaired.store.inMemory.has(id)));
  const [before, after] = [
    readFiles(
      original,
      touched.map(([, id]) => id),
    ),
    readFiles(
      repaired,
      touched.map(([path]) => path),
    ),
  ];
  return touched
    .map(([to, from]) => ({ from, to, before: before.get(from) as Buffer, after: after.get(to) as Buffer }))
    .filter((change) => change.from !== change.to || !change.before.equals(change.after));
}

const errorsIn = ({ findings }: Examination) => findings.filter(({ severity }) => severity === 'error');
const identity = ({ keys, fix }: Finding) =>
  JSON.stringify([keys, fix?.edits.map((edit) => (edit.kind === 'lines' ? edit.added : edit))]);

/**
 * Applies fixes in memory and checks again, until nothing changes. Errors go first. A fix for lesser findings that
 * turns out to bring an error is taken back.
 */
export async function repair(start: NonNullable<Target>, unsafe: boolean, options: Options): Promise<Repair> {
  let target = start;
  let remaining = await examine(target, options);
  const applied: Finding[] = [];
  const tried = new Set<string>();
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const { head } = target;
    const mayTouch = (edit: Edit) =>
      head.files.has(edit.file) && !head.linked.has(edit.file) && !(edit.kind === 'move' && head.files.has(edit.to));
    const offered = withoutKnockOns(remaining.findings, remaining.older).filter(
      (finding) =>
        finding.fix &&
        (unsafe || finding.fix.safe) &&
        finding.fix.edits.every(mayTouch) &&
        !tried.has(identity(finding)),
    );
    const urgent = offered.filter(({ severity }) => severity === 'error');
    const chosen = compatible(urgent.length ? urgent : offered, ({ fix }) => fix as Fix);
    if (!chosen.length) break;

    const edits = chosen.flatMap(({ fix }) => fix?.edits ?? []);
    const paths = edits.flatMap((edit) => (edit.kind === 'move' ? [edit.file, edit.to] : edit.file));
    const next = {
      ...target,
      head: withEdits(head, edits),
      ...(target.base && { changed: new Set([...target.changed, ...paths]) }),
    };
    const outcome = await examine(next, options);
    const known = new Set(errorsIn(remaining).flatMap(({ keys }) => keys));
    const brought = urgent.length ? [] : errorsIn(outcome).filter(({ keys }) => keys.some((key) => !known.has(key)));
    const suspects = chosen.filter(({ root }) => brought.some((error) => error.root === root));
    if (brought.length) {
      for (const finding of suspects.length ? suspects : chosen) tried.add(identity(finding));
      continue;
    }
    for (const finding of chosen) applied.push(finding);
    [target, remaining] = [next, outcome];
  }
  return { applied, changes: changesIn(start.head, target.head), remaining, snapshot: target.head };
}
