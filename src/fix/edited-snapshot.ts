import { byText, groupBy } from '../collections.js';
import type { Edit } from '../finding.js';
import { type FileChange, readFiles, type Snapshot } from '../snapshot/snapshot.js';
import { applyLineEdits } from './apply.js';

let contents = 0;

/** A snapshot with edits in memory. */
export class EditedSnapshot {
  /** `origins` has, for each file that has been touched, the path that it had. A file that is gone has none. */
  constructor(
    private readonly original: Snapshot,
    readonly snapshot = original,
    private readonly origins: ReadonlyMap<string, string | undefined> = new Map(),
  ) {}

  allows(edit: Edit): boolean {
    const { files, linked } = this.snapshot;
    const isFree = edit.kind !== 'move' || (edit.replaces ? !linked.has(edit.to) : !files.has(edit.to));
    return files.has(edit.file) && !linked.has(edit.file) && isFree;
  }

  with(edits: readonly Edit[]): EditedSnapshot {
    const { snapshot } = this;
    const [files, inMemory, origins] = [snapshot.files.copy(), new Map(snapshot.store.inMemory), new Map(this.origins)];
    const put = (file: string, content: Buffer, origin = file) => {
      const id = `edited-${contents++}`;
      inMemory.set(id, content);
      files.set(file, id);
      origins.set(file, origins.get(origin) ?? origin);
    };
    const byFile = groupBy(edits, ({ file }) => file);
    for (const [file, before] of readFiles(snapshot, byFile.keys())) {
      const own = byFile.get(file) ?? [];
      const [lines, text, move] = [
        own.filter((edit) => edit.kind === 'lines'),
        own.find((edit) => edit.kind === 'write'),
        own.find((edit) => edit.kind === 'move'),
      ];
      put(
        move?.to ?? file,
        text ? Buffer.from(text.text) : lines.length ? applyLineEdits(before, lines) : before,
        move?.replaces ? move.to : file,
      );
      if (!move) continue;
      files.set(file, undefined);
      origins.set(file, undefined);
    }
    return new EditedSnapshot(this.original, { ...snapshot, files, store: { ...snapshot.store, inMemory } }, origins);
  }

  get changes(): FileChange[] {
    const origins = [...this.origins];
    const living = new Set(this.origins.values());
    const deleted = origins.flatMap(([path]) => (!living.has(path) && this.original.files.has(path) ? path : []));
    const [before, after] = [
      readFiles(this.original, [...origins.flatMap(([, from]) => from ?? []), ...deleted]),
      readFiles(this.snapshot, this.origins.keys()),
    ];
    return [
      ...origins.flatMap(([to, from]) =>
        from ? { from, to, before: before.get(from) as Buffer, after: after.get(to) as Buffer } : [],
      ),
      ...deleted.map((from) => ({ from, to: undefined, before: before.get(from) as Buffer, after: Buffer.alloc(0) })),
    ]
      .filter((change) => change.from !== change.to || !change.before.equals(change.after))
      .sort((a, b) => byText(a.from, b.from));
  }
}
