import { Bag, best } from '../common/collections.js';
import { lower, slipFor, squash } from '../common/words.js';
import { displayLines } from '../parse/encoding.js';
import type { Hints } from '../parse/realign.js';
import { cell, Row } from '../parse/rows.js';
import { chopped, connected, type Schema, TOP_LEVEL, type TopLevelFile } from '../parse/schema.js';
import type { ParsedTable } from '../parse/table.js';
import { type FileTree, stemOf } from './file-tree.js';
import type { PlaceIndex } from './places.js';
import type { RouteNames } from './route-names.js';
import { type Declaration, type Route, System } from './system.js';
import { fitRows, lostRows, type Table } from './table.js';
import type { Track } from './track.js';

/** Where a model's content comes from. */
export interface Source {
  bytes(file: string): Buffer | undefined;
  table(file: string, schema: Schema): ParsedTable | undefined;
  tracks: ReadonlyMap<Route, Track>;
  /** The points of a file, whether or not a route lists it. */
  trackIn(file: string): Track;
  /** Gives the system that another model has built from the same files, or else builds it. */
  system(declaration: Declaration, build: () => System): System;
}

/** A model, and the part of it that a check looks at. For an audit that is all of it. */
export interface Part {
  model: Model;
  /** The systems whose own rules are run. */
  systems: readonly System[];
  /** The folders whose files are looked at for their names. */
  folders: readonly string[];
  names: RouteNames;
  places: PlaceIndex;
  /** Whether any datachecks of a root are made. */
  covers(root: string): boolean;
  /** The roots that are checked only where they meet the affected routes. */
  neighbours?: ReadonlySet<string>;
}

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
  private readonly regionsByPrefix = new Map<string, string>();
  private readonly tables = new Map<TopLevelFile, Table | undefined>();
  private readonly loaded = new Map<string, System>();
  private readonly codes = new Map<TopLevelFile, Set<string>>();

  constructor(
    readonly tree: FileTree,
    readonly source: Source,
    /** The day of the check, as YYYY-MM-DD. */
    readonly today: string,
    /** The systems to read although they are not switched on. */
    dormant: readonly string[] = [],
  ) {
    for (const { cells } of this.rowsOf('regions.csv')) {
      const [code = '', name = '', country = '', continent = ''] = cells;
      this.regions.set(code, { code, name, country, continent });
      this.regionsByPrefix.set(squash(code), code);
    }
    for (const row of this.rowsAndLostRows('systems.csv')) {
      const [typed = '', country = '', name = ''] = row.cells;
      const code = this.meantCode(typed);
      const known = row.cells.length === 6 || tree.has(tree.choppedFile(code));
      if (known && !this.declared.has(code))
        this.declared.set(code, { code, country, name, level: row.cells.at(-1) ?? '', row });
    }
    for (const code of dormant) if (this.isDormant(code)) this.declared.set(code, this.asIfDeclared(code));
  }

  /** Whether systems.csv has a line for a system, which may be switched off. */
  knows(code: string): boolean {
    return this.declared.has(code) || this.table('systems.csv')?.switchedOff.has(code) === true;
  }

  /** Whether a system has files, and no line that switches it on. */
  isDormant(code: string): boolean {
    const { tree } = this;
    const hasRows = [tree.choppedFile(code), tree.connectedFile(code)].some((file) => tree.has(file));
    return !this.declared.has(code) && (hasRows || tree.systemFolders.has(code));
  }

  private asIfDeclared(code: string): Declaration {
    const [folder = ''] = this.tree.systemFolders.get(code) ?? [];
    const country = this.regions.get(this.tree.regionOf(folder))?.country ?? '';
    const line = ([...this.declared.values()].at(-1)?.row.line ?? 1) + 1;
    return { code, country, name: code, level: 'devel', row: new Row(line, '', [code, country]), isDormant: true };
  }

  /**
   * A code with no files at all is a slip if it is nearly that of a system which has both files, says so in its rows,
   * and has no line. The system is then checked as it was meant.
   */
  private meantCode(typed: string): string {
    const { tree } = this;
    const filesOf = (code: string) => [tree.choppedFile(code), tree.connectedFile(code)];
    if (filesOf(typed).some((file) => tree.has(file)) || tree.systemFolders.has(typed)) return typed;
    const hasLine = (code: string) =>
      this.typedCodesIn('systems.csv').has(code) || this.table('systems.csv')?.switchedOff.has(code);
    const spare = [...tree.systemFolders.keys()].filter(
      (code) => !hasLine(code) && filesOf(code).every((file) => tree.has(file)),
    );
    const meant = slipFor(typed, spare);
    return meant && this.systemNamedIn(tree.choppedFile(meant)) === meant ? meant : typed;
  }

  /** The system that most rows of a file name in their first field. */
  systemNamedIn(file: string): string | undefined {
    const rows = displayLines(this.source.bytes(file) ?? Buffer.alloc(0))
      .slice(1)
      .filter(Boolean);
    return best(new Bag(rows.map((row) => /[\w-]+/.exec(row)?.[0])).counts, ([, n]) => n)?.[0];
  }

  table(file: TopLevelFile): Table | undefined {
    if (!this.tables.has(file)) {
      const parsed = this.source.table(file, TOP_LEVEL[file]);
      this.tables.set(file, parsed && fitRows(parsed, this.hints()));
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

  /** The codes that a file lists in its first column. Those of systems are as they were meant. */
  codesIn(file: TopLevelFile): ReadonlySet<string> {
    const typed = this.typedCodesIn(file);
    return file === 'systems.csv' ? new Set([...typed, ...this.declared.keys()]) : typed;
  }

  private typedCodesIn(file: TopLevelFile): ReadonlySet<string> {
    const codes = this.codes.get(file) ?? new Set(this.rowsAndLostRows(file).map((row) => cell(row, 0)));
    this.codes.set(file, codes);
    return codes;
  }

  /** A file that is missing or unreadable has its own finding, and lacks nothing. */
  lacks(file: TopLevelFile, code: string): boolean {
    if (this.typedCodesIn(file).has(code) || (file === 'systems.csv' && this.declared.has(code))) return false;
    const table = this.table(file);
    return table !== undefined && !table.unreadable && (code !== BUILT_IN_CODE || file === 'systems.csv');
  }

  /** A root names its region before a dot. */
  regionOfRoot(root: string): string | undefined {
    return root.includes('.') ? this.regionsByPrefix.get(lower(root.slice(0, root.indexOf('.')))) : undefined;
  }

  /** Those of the systems that are switched on, in the order of systems.csv. */
  systems(codes: Iterable<string>): System[] {
    return [...new Set(codes)]
      .flatMap((code) => this.system(code) ?? [])
      .sort((a, b) => a.declaration.row.line - b.declaration.row.line);
  }

  system(code: string): System | undefined {
    const declaration = this.declared.get(code);
    if (declaration && !this.loaded.has(code))
      this.loaded.set(
        code,
        this.source.system(declaration, () => this.build(declaration)),
      );
    return this.loaded.get(code);
  }

  /** The route that lists a file. */
  routeOf(file: string): Route | undefined {
    const route = this.system(this.tree.systemOf(file) ?? '')?.byRoot.get(stemOf(file));
    return route?.file === file ? route : undefined;
  }

  /** The .wpt files with this root, in the folders of the region that it starts with. */
  filesFor(root: string): string[] {
    const region = `${this.tree.dataDir}/${this.regionOfRoot(root)}/`;
    const paths = this.tree.folders
      .filter((folder) => folder.startsWith(region))
      .map((folder) => `${folder}/${root}.wpt`);
    return paths.filter((path) => this.tree.has(path));
  }

  /** The system that has a chopped row and a .wpt file for this root. */
  ownerOf(root: string): string | undefined {
    const codes = this.filesFor(root).map((file) => this.tree.systemOf(file) ?? '');
    return codes.find((code) => this.system(code)?.byRoot.has(root));
  }

  private hints(system?: string, byRoot?: ReadonlyMap<string, Route>): Omit<Hints, 'extraColumn'> {
    let known: ReturnType<Hints['connectedRows']> | undefined;
    const readConnected = () => {
      const rows = this.source.table(this.tree.connectedFile(system ?? ''), connected)?.rows ?? [];
      const whole = rows.filter(({ cells }) => cells.length === connected.columns.length);
      return new Map(
        whole.flatMap(({ cells: [, route = '', banner = '', , roots = ''] }) =>
          roots.split(',').map((root) => [root, { route, banner }]),
        ),
      );
    };
    return {
      system,
      isRegion: (region) => this.regions.has(region),
      isSystem: (code) => this.declared.has(code),
      regionOfRoot: (root) => this.regionOfRoot(root),
      choppedRow: (root) => byRoot?.get(lower(root)),
      connectedRows: () => (known ??= readConnected()),
    };
  }

  private build(declaration: Declaration): System {
    const { code } = declaration;
    const fit = (file: string, schema: Schema, byRoot?: ReadonlyMap<string, Route>) => {
      const table = this.source.table(file, schema);
      return table && fitRows(table, this.hints(code, byRoot));
    };
    return new System(declaration, this.tree, {
      chopped: () => fit(this.tree.choppedFile(code), chopped),
      connected: (byRoot) => fit(this.tree.connectedFile(code), connected, byRoot),
      tracks: this.source.tracks,
    });
  }
}

export const regionName = (code: string, model: Model): string => model.regions.get(code)?.name ?? code;

/** The countries in which a system has files. */
export const countriesOf = (system: string, { tree, regions }: Model): string[] => [
  ...new Set(
    (tree.systemFolders.get(system) ?? []).flatMap((folder) => regions.get(tree.regionOf(folder))?.country ?? []),
  ),
];

/** What a route runs on. */
export const wayIn = ({ tree }: Model): string => (tree.isRailway ? 'line' : 'road');
