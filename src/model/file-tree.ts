import { posix } from 'node:path';
import { append, groupBy, memoized } from '../common/collections.js';
import type { FileIndex } from '../snapshot/file-index.js';

/** A file's name without folder, case or the endings that a save or an upload may have given it. */
export function stemOf(path: string): string {
  return path
    .slice(path.lastIndexOf('/') + 1)
    .toLowerCase()
    .replace(/(?: ?\(\d+\)|\.(?:wpt|txt|wtp|wp|csv)|[. ]){1,4}$/, '');
}

/** The names of the data files, in either layout. */
export class FileTree {
  readonly dataDir: string;
  /** The folders that hold files, sorted. */
  readonly folders: string[];
  /** The REGION/SYSTEM folders of each system. */
  readonly systemFolders = new Map<string, string[]>();
  private byStem?: Map<string, string[]>;

  constructor(private readonly files: FileIndex) {
    this.folders = files.folders().sort();
    const holds = (top: string) => this.folders.some((name) => name.startsWith(`${top}/`));
    this.dataDir = files.namesIn('data/_systems').length || (holds('data') && !holds('hwy_data')) ? 'data' : 'hwy_data';
    for (const name of this.folders) {
      const system = this.systemOf(`${name}/`);
      if (system !== undefined) append(this.systemFolders, system, name);
    }
  }

  has(path: string): boolean {
    return this.files.has(path);
  }

  /** In no particular order. */
  namesIn(folder: string): readonly string[] {
    return this.files.namesIn(folder);
  }

  filesIn(folder: string): string[] {
    return this.namesIn(folder)
      .toSorted()
      .map((name) => (folder ? `${folder}/${name}` : name));
  }

  /** HighwayData keeps its files in hwy_data/, and RailwayData in data/. */
  get isRailway(): boolean {
    return this.dataDir === 'data';
  }

  get csvFolder(): string {
    return `${this.dataDir}/_systems`;
  }

  choppedFile(system: string): string {
    return `${this.csvFolder}/${system}.csv`;
  }

  connectedFile(system: string): string {
    return `${this.csvFolder}/${system}_con.csv`;
  }

  waypointFile(region: string, system: string, root: string): string {
    const path = `${this.dataDir}/${region}/${system}/${root}.wpt`;
    return root.includes('/') ? posix.normalize(path) : path;
  }

  /** The system that a path belongs to by its place: a system's CSV file, or a file in REGION/SYSTEM/. */
  systemOf(path: string): string | undefined {
    const [top, region = '', name = '', ...rest] = path.split('/');
    if (top !== this.dataDir) return undefined;
    if (region === '_systems') return rest.length ? undefined : /^(.+?)(_con)?\.csv$/.exec(name)?.[1];
    return rest.length === 1 && !region.startsWith('_') ? name : undefined;
  }

  regionOf(path: string): string {
    return /^[^/]*\/([^/]*)/.exec(path)?.[1] ?? '';
  }

  /** The files with this stem, wherever they are. */
  named(stem: string): readonly string[] {
    this.byStem ??= groupBy(this.files.paths(), stemOf);
    return this.byStem.get(stem)?.sort() ?? [];
  }
}

/** Every trial of a change has the same base, and so shares its tree. */
export const fileTreeOf = memoized((files: FileIndex) => new FileTree(files));
