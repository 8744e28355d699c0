import { CannotRun } from '../failure.js';
import { FileTree } from '../model/file-tree.js';
import { Model, type TableReader } from '../model/model.js';
import type { Outline } from '../model/outline.js';
import type { PlaceIndex } from '../model/places.js';
import type { Point } from '../model/point.js';
import type { Route, System } from '../model/system.js';
import { type Schema, TOP_LEVEL, TOP_LEVEL_FILES } from '../parse/schema.js';
import { type ParsedTable, parseTable } from '../parse/table.js';
import { RULES } from '../rules/index.js';
import { readFiles, SETTINGS_FILE, type Snapshot } from '../snapshot/snapshot.js';
import type { Options } from './options.js';
import { Runner } from './runner.js';

/** Keeps nothing of what it reads. */
export const tableReader =
  (snapshot: Snapshot): TableReader =>
  (schemas) =>
    new Map(
      [...readFiles(snapshot, schemas.keys())].map(([file, bytes]) => [
        file,
        parseTable(file, bytes, schemas.get(file) as Schema),
      ]),
    );

/** Reads and parses each CSV file once. */
export class TableCache {
  private readonly contents = new Map<string, Buffer>();
  private readonly tables = new Map<string, ParsedTable>();

  constructor(private readonly snapshot: Snapshot) {}

  /** The bytes of those of the files that exist. */
  bytes(files: readonly string[]): Map<string, Buffer> {
    for (const [file, bytes] of readFiles(
      this.snapshot,
      files.filter((path) => !this.contents.has(path)),
    ))
      this.contents.set(file, bytes);
    return new Map(
      files.flatMap((file) => (this.contents.has(file) ? [[file, this.contents.get(file) as Buffer]] : [])),
    );
  }

  readonly read: TableReader = (schemas) => {
    const parsed = new Map<string, ParsedTable>();
    for (const [file, bytes] of this.bytes([...schemas.keys()])) {
      const schema = schemas.get(file);
      const table = this.tables.get(file) ?? (schema && parseTable(file, bytes, schema));
      if (!table) continue;
      this.tables.set(file, table);
      parsed.set(file, table);
    }
    return parsed;
  };
}

/** One state of the data, and what the rules find in it. */
export class Side {
  readonly model: Model;
  readonly runner: Runner;

  constructor(
    readonly snapshot: Snapshot,
    read: TableReader,
    readonly options: Options,
  ) {
    this.model = new Model(new FileTree(snapshot.files), read, options.today ?? new Date().toISOString().slice(0, 10));
    this.runner = new Runner(options.rules ?? RULES);
  }

  get holdsData(): boolean {
    const { tree } = this.model;
    return tree.has('systems.csv') || tree.folders.includes(tree.csvFolder);
  }

  /** The examined systems' routes. Rows that share a root in one system share a file, which is checked once. */
  get routes(): Route[] {
    return this.model.examined.flatMap((system) => [...system.byRoot.values()]);
  }

  /** Runs the rules for a system's rows. They must not use the indexes, which may be incomplete. */
  checkSystem(system: System): void {
    const { model, runner } = this;
    for (const table of system.tables) runner.run('table', table, model);
    runner.run('system', system, model);
  }

  /** Runs the rules for each top-level file. Given `changed`, it passes over one that neither changes nor refers to others. */
  checkTopLevel(changed?: ReadonlySet<string>): void {
    const { model, runner } = this;
    for (const file of TOP_LEVEL_FILES) {
      const refers = (TOP_LEVEL[file] as Schema).columns.some(({ reference }) => reference);
      const table = !changed || changed.has(file) || refers ? model.table(file) : undefined;
      if (table) runner.run('table', table, model);
    }
  }

  /** Enters those of the routes that have been read in the index, and lets the rules pick points to see in place. */
  enter(routes: readonly Outline[], places: PlaceIndex): void {
    for (const route of routes) {
      if (!route.track) continue;
      places.add(route);
      this.runner.pick(route);
    }
  }

  /** The index has to hold all the routes that pass through the places for which `isWanted` holds. */
  checkPlaces(places: PlaceIndex, isWanted: (point: Point) => boolean = () => true): void {
    const { runner } = this;
    places.visitNotable((place) => isWanted(place[0] as Point) && runner.run('place', place));
    runner.runOnPicked((point) => (isWanted(point) ? places.at(point) : undefined));
  }
}

/** The CSV files that a check may read. */
export function csvFiles({ files }: Snapshot): string[] {
  const inFolder = (folder: string) =>
    files
      .namesIn(folder)
      .filter((name) => name.endsWith('.csv'))
      .map((name) => `${folder}/${name}`);
  return [...TOP_LEVEL_FILES, SETTINGS_FILE, ...['hwy_data/_systems', 'data/_systems'].flatMap(inFolder)];
}

export const noData = (): CannotRun =>
  new CannotRun(
    'There is no Travel Mapping data here. Name the folder that holds systems.csv, such as a clone of HighwayData.',
  );
