import { memoized } from '../common/collections.js';

/** Content ids by name. */
type Ids = Map<string, string>;

interface Folder {
  ids(): Ids;
  /** The id of the git tree, as long as the folder holds just what that does. */
  tree?: string;
  /** Known only where each file's id is its own path. */
  names?: readonly string[];
}

/** The top folder is "". */
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const nameOf = (path: string) => path.slice(path.lastIndexOf('/') + 1);

let serials = 0;
const serialOf = memoized((_: Folder) => ++serials);

/** Stands in a folder for an id that is the file's own path. */
const OWN_PATH = '';

/**
 * Paths, each with the id of its content, kept by folder. A folder is only filled in when it is asked about, and
 * copies share the folders that neither has changed: a change looks into a few of some thousands.
 */
export class FileIndex {
  private readonly own = new Set<string>();

  constructor(private readonly contents = new Map<string, Folder>()) {}

  /** Adds a folder whose ids by name `list` will give when they are first needed. The top folder is "". */
  addFolder(folder: string, list: () => Ids, known: Omit<Folder, 'ids'>): void {
    let listed: Ids | undefined;
    this.contents.set(folder, { ids: () => (listed ??= list()), ...known });
  }

  /** Adds a folder of files whose ids are their paths. */
  addDiskFolder(folder: string, names: readonly string[]): void {
    this.addFolder(folder, () => new Map(names.map((name) => [name, OWN_PATH])), { names });
  }

  /** The folders that hold files. */
  folders(): string[] {
    return [...this.contents.keys()];
  }

  treeOf(folder: string): string | undefined {
    return this.contents.get(folder)?.tree;
  }

  /** A number that two indexes share for a folder only while it has the same files with the same contents in both. */
  versionOf(folder: string): number {
    const held = this.contents.get(folder);
    return held ? serialOf(held) : 0;
  }

  /** The same order each time, but no particular one. */
  namesIn(folder: string): readonly string[] {
    return this.contents.get(folder)?.names ?? [...(this.in(folder)?.keys() ?? [])];
  }

  /** The ids of some of a folder's files. One that is empty or missing is the file's own path. */
  idsIn(folder: string, names: readonly string[]): string[] {
    if (this.contents.get(folder)?.names) return [];
    const ids = this.in(folder);
    return names.map((name) => ids?.get(name) as string);
  }

  private in(folder: string): Ids | undefined {
    return this.contents.get(folder)?.ids();
  }

  get(path: string): string | undefined {
    const id = this.in(folderOf(path))?.get(nameOf(path));
    return id === OWN_PATH ? path : id;
  }

  has(path: string): boolean {
    return this.get(path) !== undefined;
  }

  paths(): string[] {
    return this.folders().flatMap((folder) =>
      this.namesIn(folder).map((name) => (folder ? `${folder}/${name}` : name)),
    );
  }

  pathsNotIn(other: FileIndex): string[] {
    return this.folders().flatMap((folder) => {
      const theirs = other.in(folder);
      return this.namesIn(folder)
        .filter((name) => !theirs?.has(name))
        .map((name) => (folder ? `${folder}/${name}` : name));
    });
  }

  /** Sets a path's id or, without one, removes the path. */
  set(path: string, id: string | undefined): void {
    const folder = folderOf(path);
    const names = this.own.has(folder) ? (this.in(folder) as Ids) : new Map(this.in(folder));
    if (id === undefined) names.delete(nameOf(path));
    else names.set(nameOf(path), id);
    if (names.size) {
      this.contents.set(folder, { ids: () => names });
      this.own.add(folder);
    } else {
      this.contents.delete(folder);
      this.own.delete(folder);
    }
  }

  copy(): FileIndex {
    this.own.clear();
    return new FileIndex(new Map(this.contents));
  }
}
