import { groupBy, memoized } from '../collections.js';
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

/** A row of the chopped file: one route within one region. */
export class Route {
  readonly region: string;
  readonly route: string;
  readonly banner: string;
  readonly abbrev: string;
  readonly city: string;
  /** In lower case, as the site update uses it. */
  readonly root: string;
  /** The path that its .wpt file has to have. */
  readonly file: string;
  /** The first place where the connected file lists it. */
  listing: Listing | undefined = undefined;
  /** Its points, if the file has been read. */
  track: Track | undefined = undefined;

  constructor(
    readonly system: System,
    readonly row: Row,
    readonly index: number,
    tree: FileTree,
  ) {
    this.region = cell(row, CHOPPED.region);
    this.route = cell(row, CHOPPED.route);
    this.banner = cell(row, CHOPPED.banner);
    this.abbrev = cell(row, CHOPPED.abbrev);
    this.city = cell(row, CHOPPED.city);
    this.root = lower(cell(row, CHOPPED.root));
    this.file = tree.waypointFile(this.region, system.code, this.root);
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
  readonly root: string;
  /** The system's first chopped row with this root. */
  route: Route | undefined = undefined;

  constructor(
    readonly owner: ConnectedRoute,
    readonly text: string,
    readonly index: number,
    private readonly offset: number,
  ) {
    this.root = lower(text);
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
    this.route = cell(row, CONNECTED.route);
    this.banner = cell(row, CONNECTED.banner);
    this.name = cell(row, CONNECTED.name);
    const roots = cell(row, CONNECTED.roots);
    let offset = 0;
    this.listings = roots.includes(',')
      ? roots.split(',').map((text, position) => {
          offset += text.length + 1;
          return new Listing(this, text, position, offset - text.length - 1);
        })
      : [new Listing(this, roots, 0, 0)];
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
    this.routes = (chopped?.rows ?? []).map((row, index) => new Route(this, row, index, tree));
    for (const route of this.routes) if (route.root && !this.byRoot.has(route.root)) this.byRoot.set(route.root, route);
    this.connected = readConnected(this.byRoot);
    this.connectedRoutes = (this.connected?.rows ?? []).map((row, index) => new ConnectedRoute(this, row, index));
    for (const { listings } of this.connectedRoutes) {
      for (const listing of listings) {
        listing.route = this.byRoot.get(listing.root);
        if (listing.route) listing.route.listing ??= listing;
      }
    }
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

export const designation = (route: { route: string; banner: string }): string =>
  route.banner ? `${route.route};${route.banner}` : route.route;

/** The chopped rows that share a Route and Banner. */
export const namesakes = memoized((system: System) => groupBy(system.routes, designation));

export const connectedNamesakes = memoized((system: System) => groupBy(system.connectedRoutes, designation));

/** A banner that starts with a hyphen is a department or district, and `x` marks a system that is not active yet. */
export const isBannered = ({ banner }: { banner: string }): boolean =>
  banner !== '' && banner !== 'x' && banner[0] !== '-';

/** The files in the system's folders that none of its rows asks for. */
export const unlistedFiles = memoized((system: System): string[] => {
  const paths = (system.tree.systemFolders.get(system.code) ?? []).flatMap(
    (folder) => system.tree.directories.get(folder) ?? [],
  );
  const listed = new Set(system.routes.map((route) => route.file));
  return paths.filter((path) => !listed.has(path)).sort();
});
