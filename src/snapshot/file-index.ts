type Folder = Map<string, string>;

/** Stands in a folder for an id that is the file's own path. */
export const OWN_PATH = '';

/**
 * Paths, each with the id of its content, kept by folder. A folder is only filled in when it is asked about, and
 * copies share the folders that neither has changed: a change looks into a few of some thousands.
 */
export class FileIndex {
  private readonly own = new Set<string>();

  constructor(private readonly contents = new Map<string, () => Folder>()) {}

  /** Adds a folder whose ids by name `list` will give when they are first needed. The top folder is "". */
  addFolder(folder: string, list: () => Folder): void {
    let listed: Folder | undefined;
    this.contents.set(folder, () => (listed ??= list()));
  }

  /** The folders that hold files. */
  folders(): string[] {
    return [...this.contents.keys()];
  }

  in(folder: string): ReadonlyMap<string, string> | undefined {
    return this.contents.get(folder)?.();
  }

  get(path: string): string | undefined {
    const slash = path.lastIndexOf('/');
    const id = this.in(path.slice(0, Math.max(0, slash)))?.get(path.slice(slash + 1));
    return id === OWN_PATH ? path : id;
  }

  has(path: string): boolean {
    return this.get(path) !== undefined;
  }

  paths(): string[] {
    return [...this.contents].flatMap(([folder, list]) =>
      [...list().keys()].map((name) => (folder ? `${folder}/${name}` : name)),
    );
  }

  /** Sets a path's id or, without one, removes the path. */
  set(path: string, id: string | undefined): void {
    const slash = path.lastIndexOf('/');
    const folder = path.slice(0, Math.max(0, slash));
    const names = this.own.has(folder) ? (this.in(folder) as Folder) : new Map(this.in(folder));
    if (id === undefined) names.delete(path.slice(slash + 1));
    else names.set(path.slice(slash + 1), id);
    if (names.size) {
      this.contents.set(folder, () => names);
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
