import { CannotRun } from '../failure.js';
import { sampleFiles, sampleSystems } from '../model/conventions.js';
import { FileTree } from '../model/file-tree.js';
import { Model, type Source } from '../model/model.js';
import type { Version } from '../parallel/read.js';
import { TOP_LEVEL_FILES } from '../parse/schema.js';
import { type ParsedTable, parseTable } from '../parse/table.js';
import { RULES } from '../rules/index.js';
import { Runner } from '../rules/runner.js';
import type { Comparison } from '../snapshot/comparison.js';
import { preload, readFiles, SETTINGS_FILE, type Snapshot } from '../snapshot/snapshot.js';
import { nearest, quote } from '../words.js';
import type { Options } from './options.js';

type Reader = Omit<Source, 'tracks'>;

const SYSTEM_FOLDERS = ['hwy_data/_systems', 'data/_systems'];

const allSystemFiles = ({ files }: Snapshot) =>
  SYSTEM_FOLDERS.flatMap((folder) => files.namesIn(folder).map((name) => `${folder}/${name}`));

/** The CSV files of the systems in whose folders these files are. */
export const systemFilesOf = (paths: Iterable<string>): string[] =>
  [...new Set([...paths].map((path) => path.split('/')[2]))].flatMap((code) =>
    SYSTEM_FOLDERS.flatMap((folder) => [`${folder}/${code}.csv`, `${folder}/${code}_con.csv`]),
  );

/** A file that has not been read ahead brings all of its kind with it, so that none is fetched on its own. */
function readerOf(snapshot: Snapshot): Reader {
  const bytes = (file: string) => {
    const id = snapshot.files.get(file);
    if (id && snapshot.store.kind === 'git' && !snapshot.store.inMemory.has(id))
      preload([
        snapshot,
        [
          file,
          ...(file.includes('/_systems/')
            ? allSystemFiles(snapshot)
            : file.endsWith('.wpt')
              ? samples(snapshot, true)
              : []),
        ],
      ]);
    return readFiles(snapshot, [file]).get(file);
  };
  return {
    bytes,
    table(file, schema) {
      const content = bytes(file);
      return content && parseTable(file, content, schema);
    },
  };
}

function open(snapshot: Snapshot, reader: Reader, { today, rules = RULES }: Options): Version {
  const tracks = new Map();
  const model = new Model(
    new FileTree(snapshot.files),
    { ...reader, tracks },
    today ?? new Date().toISOString().slice(0, 10),
  );
  return { snapshot, model, tracks, runner: new Runner(rules) };
}

export const noData = (): CannotRun =>
  new CannotRun(
    'There is no Travel Mapping data here. Name the folder that holds systems.csv, such as a clone of HighwayData.',
  );

/** The last version is the head. */
function requireData({ systems = [] }: Options, ...versions: Version[]): void {
  const trees = versions.map(({ model }) => model.tree);
  if (!trees.some((tree) => tree.has('systems.csv') || tree.folders.includes(tree.csvFolder))) throw noData();
  const known = [...(versions.at(-1)?.model.declared.keys() ?? [])];
  const unknown = systems.find((code) => !known.includes(code));
  if (unknown === undefined) return;
  const hint = known.length ? ` The nearest is ${quote(nearest(unknown, known))}.` : '';
  throw new CannotRun(`No system ${quote(unknown)} is switched on in systems.csv.${hint}`);
}

/** What the habits of a repository are learned from. The .wpt files are only needed where waypoints are checked. */
function samples({ files }: Snapshot, withWaypoints: boolean): string[] {
  const tree = new FileTree(files);
  const systems = sampleSystems(tree).flatMap((code) => [tree.choppedFile(code), tree.connectedFile(code)]);
  return withWaypoints ? [...systems, ...sampleFiles(tree)] : systems;
}

export function openWhole(snapshot: Snapshot, options: Options): Version {
  preload([
    snapshot,
    [
      ...TOP_LEVEL_FILES,
      SETTINGS_FILE,
      ...allSystemFiles(snapshot),
      ...samples(snapshot, snapshot.store.kind === 'git'),
    ],
  ]);
  const version = open(snapshot, readerOf(snapshot), options);
  requireData(options, version);
  return version;
}

/** Both sides of a change. A file that it leaves alone is read and parsed once, from the head. */
export function openBoth({ base, head, changed }: Comparison, options: Options): [base: Version, head: Version] {
  const rowsChange = [...changed].some((path) => path.endsWith('.csv'));
  const systemFiles = rowsChange ? allSystemFiles(head) : systemFilesOf(changed);
  const withWaypoints = [...changed].some((path) => !path.includes('/_systems/'));
  const [ours, theirs] = [samples(head, withWaypoints), samples(base, withWaypoints)];
  preload(
    [head, [...TOP_LEVEL_FILES, ...systemFiles, ...changed, ...ours, ...theirs]],
    [base, [SETTINGS_FILE, ...changed]],
  );
  const [older, newer] = [readerOf(base), readerOf(head)];
  const tables = new Map<string, ParsedTable | undefined>();
  const shared: Reader['table'] = (file, schema) => {
    if (!tables.has(file)) tables.set(file, newer.table(file, schema));
    return tables.get(file);
  };
  const baseReader: Reader = {
    bytes: (file) => (changed.has(file) ? older : newer).bytes(file),
    table: (file, schema) => (changed.has(file) ? older.table : shared)(file, schema),
  };
  const versions: [Version, Version] = [
    open(base, baseReader, options),
    open(head, { ...newer, table: shared }, options),
  ];
  requireData(options, ...versions);
  return versions;
}
