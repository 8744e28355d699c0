import { rowsOnlyIn } from '../change/change.js';
import { Bag } from '../common/collections.js';
import { escapePattern, lower, squash } from '../common/words.js';
import type { Model } from '../model/model.js';
import type { Route } from '../model/system.js';
import { prefixOf, type System } from '../model/system.js';
import { toBytes } from '../parse/encoding.js';
import { NEAR_MISS_FILE, nearMissEntries } from '../parse/near-misses.js';
import { cell } from '../parse/rows.js';
import type { TopLevelFile } from '../parse/schema.js';
import { looksLikeRoot, UPDATE } from '../parse/schema.js';
import { folderOf } from '../snapshot/file-index.js';

/** What a change can affect. Everything outside it has the same findings on both sides. */
export interface Scope {
  /** The systems whose rules are run. */
  examined: Set<string>;
  /** Those of them whose CSV files or line in systems.csv change. */
  rowsChanged: Set<string>;
  /** The examined systems, and those that may share a root or a list name with them. */
  indexed: Set<string>;
  /** The starts of the roots for which all systems that could hold them are indexed. */
  prefixes: Set<string>;
  /** The folders in which the names of files are checked. Where it is left out, all folders are. */
  folders?: string[];
  /** The roots whose entries in datacheckfps.csv or nmpfps.log change. */
  falsePositives: Set<string>;
  /** In an audit of some regions, whether a route is in one of them. */
  isWanted?(route: Route): boolean;
}

/** A search for more than this is slower than parsing every system. */
const MAX_TOKENS = 500;

type Named = Pick<System, 'routes' | 'listings'>;

/** Adds the starts of a system's roots and list names. Only a system with one of them can clash with it. */
function tokensOf({ routes, listings }: Named, tokens: Set<string>): void {
  for (const route of routes) {
    tokens.add(prefixOf(route.root)).add(`${lower(route.region)} `);
    for (const name of route.altNames) if (name.includes(' ')) tokens.add(lower(name.slice(0, name.indexOf(' ') + 1)));
  }
  for (const { root } of listings) tokens.add(prefixOf(root));
}

/**
 * The rows and listed roots of one side's system that the other side lacks, and the rows of the regions in which files
 * change. Any clash of the rest with another system is the same on both sides.
 */
function touchedIn(system: System, other: System | undefined, regions: ReadonlySet<string>): Named {
  if (other?.declaration.row.text !== system.declaration.row.text) return system;
  const factsOf = ({ root, listName, city, altNames }: Route) => [root, listName, city, ...altNames].join(';');
  const [rows, roots] = [new Bag(other.routes.map(factsOf)), new Bag(other.listings.map(({ root }) => root))];
  const listings = system.listings.filter(({ root, route }) => !roots.take(root) || !route);
  const routes = system.routes.filter((route) => !rows.take(factsOf(route)) || regions.has(route.region));
  return { routes: [...routes, ...listings.flatMap(({ route }) => route ?? [])], listings };
}

/** The systems whose chopped file has a field that starts with one of the tokens. A search is far quicker than a parse. */
function mentioning(tokens: ReadonlySet<string>, model: Model): string[] {
  const codes = [...model.declared.keys()];
  const escaped = [...tokens]
    .filter((token) => token.trim())
    .map((token) => escapePattern(toBytes(token)).replace(/ $/, '\\W'));
  if (!escaped.length) return [];
  if (escaped.length > MAX_TOKENS) return codes;
  // A file in UTF-16 cannot be searched, so a NUL counts as a mention.
  const pattern = new RegExp(`[;,:"|\\s](?:${escaped.join('|')})|\\0`, 'i');
  return codes.filter((code) =>
    pattern.test(model.source.bytes(model.tree.choppedFile(code))?.toString('latin1') ?? ''),
  );
}

/** The roots of the entries that nmpfps.log loses, and every root in those that it gains, since any one may be mistyped. */
function changedNearMisses(base: Model, head: Model): string[] {
  const [before, after] = [base, head].map(({ source }) => new Set(nearMissEntries(source.bytes(NEAR_MISS_FILE)))) as [
    Set<string>,
    Set<string>,
  ];
  const lost = [...before].filter((entry) => !after.has(entry)).map((entry) => entry.split(' ', 1).join(''));
  const gained = [...after]
    .filter((entry) => !before.has(entry))
    .flatMap((entry) => entry.split(' ').filter(looksLikeRoot));
  return [...lost, ...gained];
}

/** The folders of the changed files, and those of the systems that systems.csv comes to know or forgets. */
function foldersOf(base: Model, head: Model, changed: ReadonlySet<string>): string[] | undefined {
  const own = [...changed].map(folderOf);
  if (!changed.has('systems.csv')) return [...new Set(own)];
  if (![base, head].every((model) => model.rowsOf('systems.csv').length)) return undefined;
  const ofSystems = [...head.tree.systemFolders].flatMap(([code, folders]) =>
    base.knows(code) === head.knows(code) ? [] : folders,
  );
  return [...new Set([...own, head.tree.csvFolder, ...ofSystems])];
}

export function scopeOf(base: Model, head: Model, changed: ReadonlySet<string>): Scope {
  const changedCells = (file: TopLevelFile, column: number) =>
    (changed.has(file) ? [...rowsOnlyIn(base, head, file), ...rowsOnlyIn(head, base, file)] : []).map((row) =>
      cell(row, column),
    );
  const everyCode = [...base.declared.keys(), ...head.declared.keys()];
  const isSound = (model: Model) => model.table('regions.csv')?.misfits.length === 0 && model.regions.size > 0;
  const regionsUpset = changed.has('regions.csv') && !(isSound(base) && isSound(head));
  const redeclared = everyCode.filter(
    (code) => regionsUpset || base.declared.get(code)?.row.text !== head.declared.get(code)?.row.text,
  );

  const [examined, rowsChanged] = [new Set(redeclared), new Set(redeclared)];
  for (const path of changed) {
    const code = head.tree.systemOf(path) ?? base.tree.systemOf(path);
    if (code === undefined) continue;
    examined.add(code);
    if (path.includes('/_systems/')) rowsChanged.add(code);
  }
  const falsePositives = new Set([
    ...changedCells('datacheckfps.csv', 0),
    ...(changed.has(NEAR_MISS_FILE) ? changedNearMisses(base, head) : []),
  ]);
  const regions = changedCells('regions.csv', 0).map((code) => `${lower(code)} `);
  for (const code of mentioning(new Set(regions), head)) examined.add(code);
  // Entries are mostly about the routes that change, and those need no search.
  const inView = [base, head].map((model) => model.systems(examined));
  const elsewhere = (roots: Iterable<string>) =>
    [...roots].filter((root) => !inView.every((systems) => systems.some(({ byRoot }) => byRoot.has(root))));
  const sought = elsewhere(falsePositives);
  for (const code of mentioning(new Set(sought), head)) examined.add(code);

  const tokens = new Set([...elsewhere(changedCells('updates.csv', UPDATE.root)), ...sought].map(prefixOf));
  const withFiles = new Set([...changed].map((path) => head.tree.regionOf(path)));
  for (const system of base.systems(rowsChanged))
    tokensOf(touchedIn(system, head.system(system.code), withFiles), tokens);
  for (const system of head.systems(rowsChanged))
    tokensOf(touchedIn(system, base.system(system.code), withFiles), tokens);
  const indexed = new Set([...examined, ...mentioning(tokens, head)]);
  return { examined, rowsChanged, folders: foldersOf(base, head, changed), indexed, falsePositives, prefixes: tokens };
}

export function scopeOfSystems(model: Model, codes: readonly string[]): Scope {
  const prefixes = new Set<string>();
  for (const system of model.systems(codes)) tokensOf(system, prefixes);
  const indexed = new Set([...codes, ...mentioning(prefixes, model)]);
  return { examined: new Set(codes), rowsChanged: new Set(codes), indexed, prefixes, falsePositives: new Set() };
}

/** The systems that have a folder in one of some regions, or a file or a connected row with a root that starts so. */
function holding(regions: ReadonlySet<string>, starts: readonly string[], { tree, source, declared }: Model): string[] {
  const hasStart = (name: string) => starts.some((start) => name.startsWith(start));
  const isListed = new RegExp(`[;,\\s](?:${starts.map(escapePattern).join('|')})`, 'i');
  return [...declared.keys()].filter(
    (code) =>
      tree.systemFolders
        .get(code)
        ?.some((folder) => regions.has(tree.regionOf(folder)) || tree.namesIn(folder).some(hasStart)) ||
      isListed.test(source.bytes(tree.connectedFile(code))?.toString('latin1') ?? ''),
  );
}

/** All that can have a finding about the routes of some regions, in any file. */
export function scopeOfRegions(model: Model, regions: ReadonlySet<string>): Scope {
  const starts = [...regions].map((code) => `${squash(code)}.`);
  const rootsOfRows = (file: TopLevelFile, column: number, names: string[] = []) =>
    model
      .rowsOf(file)
      .filter(({ text }) => [...starts, ...names].some((word) => text.includes(word)))
      .map((row) => cell(row, column));
  const falsePositives = new Set(rootsOfRows('datacheckfps.csv', 0));
  const own = new Set([...starts, ...[...regions].map((code) => `${lower(code)} `)]);
  const foreign = [...falsePositives].filter((root) => !starts.includes(prefixOf(root)));
  const examined = new Set([...holding(regions, starts, model), ...mentioning(new Set([...own, ...foreign]), model)]);

  const isWanted = ({ region, root }: Route) => regions.has(region) || starts.includes(prefixOf(root));
  const names = [...regions].flatMap((code) => model.regions.get(code)?.name || []);
  const prefixes = new Set([...own, ...rootsOfRows('updates.csv', UPDATE.root, names).map(prefixOf)]);
  for (const { routes } of model.systems(examined))
    tokensOf({ routes: routes.filter(isWanted), listings: [] }, prefixes);
  const indexed = new Set([...examined, ...mentioning(prefixes, model)]);
  return { examined, rowsChanged: new Set(), indexed, prefixes, falsePositives, isWanted };
}
