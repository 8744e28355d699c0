import { cell, type Row } from '../parse/rows.js';
import { chopped, connected, type Schema, TOP_LEVEL, type TopLevelFile } from '../parse/schema.js';
import type { ParsedTable } from '../parse/table.js';
import { lower, squash } from '../words.js';
import { ListNames, Roots } from './claims.js';
import type { FileTree } from './file-tree.js';
import { Outline } from './outline.js';
import { type Declaration, type Route, System } from './system.js';
import { fitRows, lostRows, type Table } from './table.js';

/** Parses those of the files that exist, all in one go. */
export type TableReader = (files: ReadonlyMap<string, Schema>) => ReadonlyMap<string, ParsedTable>;

export interface Region {
  code: string;
  name: string;
  country: string;
  continent: string;
}

/** The site update adds a region, country and continent with this code to those in the files. */
const BUILT_IN_CODE = 'error';

/** One state of the data. Systems are read on demand, so that a change can be checked without most of them. */
export class Model {
  readonly regions = new Map<string, Region>();
  readonly declared = new Map<string, Declaration>();
  /** The systems whose own rules are run, less those that have been released. */
  examined: System[] = [];
  /** The folders whose files are looked at for their names. */
  folders: readonly string[];
  /** The roots and list names of the indexed systems. */
  readonly roots = new Roots((outline) => this.recall(outline));
  readonly names = new ListNames((outline) => this.recall(outline));
  /** If not all systems are indexed: the starts of the roots whose systems are. */
  coverage?: ReadonlySet<string>;
  private readonly regionsByPrefix = new Map<string, string>();
  private readonly tables = new Map<TopLevelFile, Table | undefined>();
  private readonly loaded = new Map<string, System>();
  private readonly outlines = new Map<string, Outline[]>();
  private readonly codes = new Map<TopLevelFile, Set<string>>();

  constructor(
    readonly tree: FileTree,
    private readonly read: TableReader,
    /** The day of the check, as YYYY-MM-DD. */
    readonly today: string,
  ) {
    this.folders = tree.folders;

    for (const { cells } of this.rowsOf('regions.csv')) {
      const [code = '', name = '', country = '', continent = ''] = cells;
      this.regions.set(code, { code, name, country, continent });
      this.regionsByPrefix.set(squash(code), code);
    }
    for (const row of this.rowsAndLostRows('systems.csv')) {
      const [code = '', country = '', name = ''] = row.cells;
      const known = row.cells.length === 6 || tree.has(tree.choppedFile(code));
      if (known && !this.declared.has(code))
        this.declared.set(code, { code, country, name, level: row.cells.at(-1) ?? '', row });
    }
  }

  table(file: TopLevelFile): Table | undefined {
    if (!this.tables.has(file)) {
      const parsed = this.read(new Map([[file, TOP_LEVEL[file]]])).get(file);
      this.tables.set(file, parsed && fitRows(parsed));
    }
    return this.tables.get(file);
  }

  rowsOf(file: TopLevelFile): Row[] {
    return this.table(file)?.rows ?? [];
  }

  private rowsAndLostRows(file: TopLevelFile): Row[] {
    const table = this.table(file);
    return table ? [...table.rows, ...lostRows(table)] : [];
  }

  /** The codes that a file lists in its first column. */
  codesIn(file: TopLevelFile): ReadonlySet<string> {
    const codes = this.codes.get(file) ?? new Set(this.rowsAndLostRows(file).map((row) => cell(row, 0)));
    this.codes.set(file, codes);
    return codes;
  }

  /** A file that is missing or unreadable has its own finding, and lacks nothing. */
  lacks(file: TopLevelFile, code: string): boolean {
    if (this.codesIn(file).has(code)) return false;
    const table = this.table(file);
    return table !== undefined && !table.unreadable && (code !== BUILT_IN_CODE || file === 'systems.csv');
  }

  regionOfRoot(root: string): string | undefined {
    return this.regionsByPrefix.get(lower(root).split('.', 1).join(''));
  }

  /** Those of the systems that are switched on, in the order of systems.csv. */
  systems(codes: Iterable<string>): System[] {
    const wanted = [...new Set(codes)]
      .flatMap((code) => this.declared.get(code) ?? [])
      .sort((a, b) => a.row.line - b.row.line);
    const fresh = wanted.filter(({ code }) => !this.loaded.has(code));
    const files = new Map<string, Schema>();
    for (const { code } of fresh)
      files.set(this.tree.choppedFile(code), chopped).set(this.tree.connectedFile(code), connected);
    const parsed = this.read(files);
    for (const declaration of fresh) this.loaded.set(declaration.code, this.build(declaration, parsed));
    return wanted.map(({ code }) => this.loaded.get(code) as System);
  }

  system(code: string): System | undefined {
    return this.loaded.get(code) ?? this.systems([code])[0];
  }

  /** Enters a system's roots and list names in the indexes. Call it once for each, in the order of systems.csv. */
  index({ code, declaration, tree, routes }: System): Outline[] {
    const home = { code, declaration, tree };
    const outlines = routes.map(({ index, region, route, banner, abbrev, root, altNames }) => {
      const outline = new Outline(home, index, region, route, banner, abbrev, root);
      if (root) this.roots.add(outline);
      this.names.add(outline, altNames);
      return outline;
    });
    this.outlines.set(code, outlines);
    return outlines;
  }

  /** Lets go of a system to which no finding refers. Its outlines stay, and it is read again if it is asked for. */
  release({ code }: System): void {
    this.loaded.delete(code);
  }

  private recall({ system, index }: Outline): Route {
    return this.system(system.code)?.routes[index] as Route;
  }

  /** The system that has a chopped row and a .wpt file for this root. */
  ownerOf(root: string): string | undefined {
    const codes = this.tree.named(root).map((file) => this.tree.systemOf(file) ?? '');
    return codes.find((code) => this.system(code)?.byRoot.has(root));
  }

  private build(declaration: Declaration, parsed: ReadonlyMap<string, ParsedTable>): System {
    const { code } = declaration;
    const fit = (file: string, byRoot?: ReadonlyMap<string, Route>) => {
      const table = parsed.get(file);
      return (
        table &&
        fitRows(table, code, {
          isRegion: (region) => this.regions.has(region),
          regionOfRoot: (root) => this.regionOfRoot(root),
          choppedRow: (root) => byRoot?.get(lower(root)),
        })
      );
    };
    const system = new System(declaration, this.tree, fit(this.tree.choppedFile(code)), (byRoot) =>
      fit(this.tree.connectedFile(code), byRoot),
    );
    for (const { index, track } of this.outlines.get(code) ?? []) (system.routes[index] as Route).track = track;
    return system;
  }
}
