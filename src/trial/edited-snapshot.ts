import { createHash } from 'node:crypto';
import { byText, groupBy } from '../common/collections.js';
import { createsFile, type Edit, pathsOf } from '../findings/edit.js';
import { applyLineEdits } from '../parse/apply-edits.js';
import { contentOf, EDITED, type FileChange, load, type Snapshot } from '../snapshot/snapshot.js';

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
    // A symbolic link has the content of the file that it leads to, and would lead nowhere once that is moved.
    const isLinkedTo = () => [...linked].some((link) => files.get(link) === files.get(edit.file));
    const isFree =
      edit.kind !== 'move' || (!isLinkedTo() && (edit.replaces ? !linked.has(edit.to) : !files.has(edit.to)));
    return files.has(edit.file) !== createsFile(edit) && !linked.has(edit.file) && isFree;
  }

  async loadAndMake(edits: readonly Edit[]): Promise<EditedSnapshot> {
    await load([this.snapshot, edits.flatMap(pathsOf)]);
    return this.with(edits);
  }

  /** The files that the edits name have to be loaded. */
  with(edits: readonly Edit[]): EditedSnapshot {
    const { snapshot } = this;
    const [files, origins] = [snapshot.files.copy(), new Map(this.origins)];
    const put = (file: string, content: Buffer, origin = file) => {
      const id = EDITED + createHash('sha1').update(content).digest('hex');
      snapshot.store.inMemory.set(id, content);
      files.set(file, id);
      origins.set(file, origins.get(origin) ?? origin);
    };
    for (const [file, own] of groupBy(edits, (edit) => edit.file)) {
      const before = contentOf(snapshot, file) ?? Buffer.alloc(0);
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
    return new EditedSnapshot(this.original, { ...snapshot, files }, origins);
  }

  get changes(): FileChange[] {
    const origins = [...this.origins];
    const living = new Set(this.origins.values());
    const deleted = origins.flatMap(([path]) => (!living.has(path) && this.original.files.has(path) ? path : []));
    const before = (file: string) => contentOf(this.original, file) ?? Buffer.alloc(0);
    const isNew = (file: string) => !this.original.files.has(file);
    return [
      ...origins.flatMap(([to, from]) =>
        from
          ? { from, to, isNew: isNew(from), before: before(from), after: contentOf(this.snapshot, to) as Buffer }
          : [],
      ),
      ...deleted.map((from) => ({ from, to: undefined, before: before(from), after: Buffer.alloc(0) })),
    ]
      .filter((change) => change.from !== change.to || !change.before.equals(change.after))
      .sort((a, b) => byText(a.from, b.from));
  }
}
