import { groupBy, memoized, memoizedBriefly } from '../collections.js';
import type { Location } from '../finding.js';
import { cell, type Row } from '../parse/rows.js';
import { CHOPPED, CONNECTED } from '../parse/schema.js';
import { lower } from '../words.js';
import type { FileTree } from './file-tree.js';
import { locate, type Table } from './table.js';
import type { Track } from './track.js';

/** A system's row in systems.csv. */
export interface Declaration {
  code: string;
  country: string;
  name: string;
  level: string;
  row: Row;
}

/** Of two equal strings, the one that is kept already. */
const shared = (text: string, kept: string | undefined) => (text === kept ? kept : text);

/** A row of the chopped file: one route within one region. */
export class Route {
  readonly region: string;
  readonly route: string;
  readonly banner: string;
  readonly abbrev: string;
  readonly city: string;
  /** In lower case, as the site update uses it. */
  readonly root: string;

  /** The first place where the connected file lists it. */
  listing: Listing | undefined = undefined;
  /** Its points, if the file has been read. */
  track: Track | undefined = undefined;

  constructor(
    readonly system: System,
    readonly row: Row,
    readonly index: number,
    above?: Route,
  ) {
    this.region = shared(cell(row, CHOPPED.region), above?.region);
    this.route = cell(row, CHOPPED.route);
    this.banner = shared(cell(row, CHOPPED.banner), above?.banner);
    this.abbrev = cell(row, CHOPPED.abbrev);
    this.city = cell(row, CHOPPED.city);
    this.root = lower(cell(row, CHOPPED.root));
  }

  /** The path that its .wpt file has to have. */
  get file(): string {
    return this.system.tree.waypointFile(this.region, this.system.code, this.root);
  }

  get hasFile(): boolean {
    const { system } = this;
    return inventory(system).present[this.index] === 1 || system.tree.has(this.file);
  }

  /** The name that travellers write after the region. */
  get name(): string {
    return this.route + this.banner + this.abbrev;
  }

  get listName(): string {
    return `${this.region} ${this.name}`;
  }

  get altNames(): string[] {
    const field = cell(this.row, CHOPPED.altNames);
    return field ? field.replace(/,$/, '').split(',') : [];
  }

  /** An alternate name with a space brings its own region. */
  listNameOf(altName: string): string {
    return altName.includes(' ') ? altName : `${this.region} ${altName}`;
  }

  at(column?: number): Location {
    return locate(this.system.chopped as Table, this.row, column);
  }
}

/** One root in the Roots field of a connected row. */
export class Listing {
  readonly text: string;
  readonly root: string;
  /** The system's first chopped row with this root. */
  readonly route: Route | undefined;

  constructor(
    readonly owner: ConnectedRoute,
    text: string,
    readonly index: number,
    private readonly offset: number,
  ) {
    const { byRoot } = owner.system;
    this.route = byRoot.get(text) ?? byRoot.get(lower(text));
    this.root = this.route?.root ?? lower(text);
    this.text = shared(text, this.root);
    if (this.route) this.route.listing ??= this;
  }

  at(): Location {
    return locate(this.owner.system.connected as Table, this.owner.row, CONNECTED.roots, this.offset, this.text.length);
  }
}

/** A row of the connected file: one route from end to end. */
export class ConnectedRoute {
  readonly route: string;
  readonly banner: string;
  readonly name: string;
  readonly listings: Listing[];

  constructor(
    readonly system: System,
    readonly row: Row,
    readonly index: number,
  ) {
    const roots = cell(row, CONNECTED.roots);
    let offset = 0;
    this.listings = roots.includes(',')
      ? roots.split(',').map((text, position) => {
          offset += text.length + 1;
          return new Listing(this, text, position, offset - text.length - 1);
        })
      : [new Listing(this, roots, 0, 0)];
    const first = this.listings[0]?.route;
    this.route = shared(cell(row, CONNECTED.route), first?.route);
    this.banner = shared(cell(row, CONNECTED.banner), first?.banner);
    this.name = shared(cell(row, CONNECTED.name), first?.city);
  }

  /** Its chopped routes in order, as far as they are known. */
  get pieces(): Route[] {
    const pieces: Route[] = [];
    for (const { route } of this.listings) if (route) pieces.push(route);
    return pieces;
  }

  /** What identifies it from one commit to the next. */
  get firstRoot(): string {
    return this.listings[0]?.root ?? '';
  }

  at(column?: number): Location {
    return locate(this.system.connected as Table, this.row, column);
  }
}

export class System {
  readonly code: string;
  readonly routes: Route[];
  readonly byRoot = new Map<string, Route>();
  readonly connected: Table | undefined;
  readonly connectedRoutes: ConnectedRoute[];

  constructor(
    readonly declaration: Declaration,
    readonly tree: FileTree,
    readonly chopped: Table | undefined,
    readConnected: (byRoot: ReadonlyMap<string, Route>) => Table | undefined,
  ) {
    this.code = declaration.code;
    this.routes = [];
    for (const row of chopped?.rows ?? [])
      this.routes.push(new Route(this, row, this.routes.length, this.routes.at(-1)));
    for (const route of this.routes) if (route.root && !this.byRoot.has(route.root)) this.byRoot.set(route.root, route);
    this.connected = readConnected(this.byRoot);
    this.connectedRoutes = (this.connected?.rows ?? []).map((row, index) => new ConnectedRoute(this, row, index));
  }

  /** Frees what can be worked out again, once the rules for rows are done with it. */
  compact(): void {
    for (const table of this.tables) for (const row of table.rows) row.compact();
    // It is needed later, and is quick to work out only while the namesakes are at hand.
    borderCrossers(this);
  }

  /** The route that a file in one of the system's folders belongs to. */
  routeOfFile(region: string, name: string): Route | undefined {
    const route = name.endsWith('.wpt') ? this.byRoot.get(name.slice(0, -4)) : undefined;
    return route?.region === region ? route : undefined;
  }

  routeAt(row: Row): Route | undefined {
    return routesByRow(this).get(row);
  }

  get tables(): Table[] {
    return [this.chopped, this.connected].filter((table) => table !== undefined);
  }

  get listings(): Listing[] {
    return this.connectedRoutes.flatMap((owner) => owner.listings);
  }
}

const routesByRow = memoized((system: System) => new Map(system.routes.map((route) => [route.row, route])));

/** The start of a root that names its region, dot included. */
export const prefixOf = (root: string): string => lower(root.slice(0, root.indexOf('.') + 1 || undefined)).trim();

/** The rest of a root. */
export const bodyOf = (root: string): string => root.slice(root.indexOf('.') + 1);

export const designation = (route: { route: string; banner: string }): string =>
  route.banner ? `${route.route};${route.banner}` : route.route;

/** The chopped rows that share a Route and Banner. */
export const namesakes = memoizedBriefly((system: System) => groupBy(system.routes, designation));

const spansRegions = (routes: readonly Route[]) => routes.some(({ region }) => region !== routes[0]?.region);

/** The chopped rows whose Route and Banner also occur in another region. */
export const borderCrossers = memoized((system: System): Route[] =>
  spansRegions(system.routes) ? [...namesakes(system).values()].filter(spansRegions).flat() : [],
);

export const connectedNamesakes = memoizedBriefly((system: System) => groupBy(system.connectedRoutes, designation));

/** A banner that starts with a hyphen is a department or district, and `x` marks a system that is not active yet. */
export const isBannered = ({ banner }: { banner: string }): boolean =>
  banner !== '' && banner !== 'x' && banner[0] !== '-';

/** Matches the files in a system's folders with its rows, in one pass. */
const inventory = memoized((system: System) => {
  const { tree, code, routes } = system;
  const present = new Uint8Array(routes.length);
  const unlisted: string[] = [];
  const byFolder = new Map<string, (Route | undefined)[]>();
  for (const folder of tree.systemFolders.get(code) ?? []) {
    const region = tree.regionOf(folder);
    const listed: (Route | undefined)[] = [];
    for (const name of tree.namesIn(folder)) {
      const route = system.routeOfFile(region, name);
      if (route) present[route.index] = 1;
      else unlisted.push(`${folder}/${name}`);
      if (route || name.endsWith('.wpt')) listed.push(route);
    }
    byFolder.set(folder, listed);
  }
  return { present, unlisted: unlisted.sort(), byFolder };
});

/** For each .wpt file in one of the system's folders, in the tree's order, the route that lists it. */
export const routesOfFiles = (system: System, folder: string): readonly (Route | undefined)[] =>
  inventory(system).byFolder.get(folder) ?? [];

/** The files in the system's folders that none of its rows asks for. */
export const unlistedFiles = (system: System): readonly string[] => inventory(system).unlisted;
