import { groupBy } from '../common/collections.js';
import { lower } from '../common/words.js';
import type { Location } from '../findings/finding.js';
import { cell, type Row } from '../parse/rows.js';
import { CHOPPED, CONNECTED } from '../parse/schema.js';
import type { FileTree } from './file-tree.js';
import { locate, routeInHeader, type Table } from './table.js';
import type { Track } from './track.js';

/** A system's row in systems.csv. */
export interface Declaration {
  code: string;
  country: string;
  name: string;
  level: string;
  row: Row;
  /** It is not switched on, and is read as if a last line of systems.csv put it in devel. */
  isDormant?: true;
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
  private readonly altField: string;

  constructor(
    readonly system: System,
    row: Row,
    /** Its position among the system's chopped rows. */
    readonly index: number,
  ) {
    this.region = cell(row, CHOPPED.region);
    this.route = cell(row, CHOPPED.route);
    this.banner = cell(row, CHOPPED.banner);
    this.abbrev = cell(row, CHOPPED.abbrev);
    this.city = cell(row, CHOPPED.city);
    this.root = lower(cell(row, CHOPPED.root));
    this.altField = cell(row, CHOPPED.altNames);
  }

  get row(): Row {
    return this.system.chopped?.rows[this.index] as Row;
  }

  /** The first place where the connected file lists it. */
  get listing(): Listing | undefined {
    return this.system.rows.firstListings[this.index];
  }

  /** Its points, if the check reads its file. */
  get track(): Track | undefined {
    return this.system.source.tracks.get(this);
  }

  /** The path that its .wpt file has to have. */
  get file(): string {
    return this.system.tree.waypointFile(this.region, this.system.code, this.root);
  }

  /** The name that travellers write after the region. */
  get name(): string {
    return this.route + this.banner + this.abbrev;
  }

  get listName(): string {
    return `${this.region} ${this.name}`;
  }

  /** An alternate name with a space brings its own region. */
  listNameOf(altName: string): string {
    return altName.includes(' ') ? altName : `${this.region} ${altName}`;
  }

  get hasFile(): boolean {
    const { system } = this;
    return inventory(system).present[this.index] === 1 || system.tree.has(this.file);
  }

  get altNames(): string[] {
    return this.altField ? this.altField.replace(/,$/, '').split(',') : [];
  }

  at(column?: number): Location {
    return locate(this.system.chopped as Table, this.row, column);
  }
}

/** One root in the Roots field of a connected row. */
export class Listing {
  readonly root: string;
  /** The system's first chopped row with this root. */
  readonly route: Route | undefined;

  constructor(
    readonly owner: ConnectedRoute,
    readonly text: string,
    readonly index: number,
    byRoot: ReadonlyMap<string, Route>,
  ) {
    this.route = byRoot.get(text) ?? byRoot.get(lower(text));
    this.root = this.route?.root ?? lower(text);
  }

  at(): Location {
    const { system, row, listings } = this.owner;
    const offset = listings.slice(0, this.index).reduce((sum, { text }) => sum + text.length + 1, 0);
    return locate(system.connected as Table, row, CONNECTED.roots, offset, this.text.length);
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
    byRoot: ReadonlyMap<string, Route>,
  ) {
    const roots = cell(row, CONNECTED.roots);
    this.listings = (roots.includes(',') ? roots.split(',') : [roots]).map(
      (text, at) => new Listing(this, text, at, byRoot),
    );
    this.route = cell(row, CONNECTED.route);
    this.banner = cell(row, CONNECTED.banner);
    this.name = cell(row, CONNECTED.name);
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

/** Where a system's rows and points come from. */
export interface SystemSource {
  chopped(): Table | undefined;
  connected(byRoot: ReadonlyMap<string, Route>): Table | undefined;
  tracks: ReadonlyMap<Route, Track>;
}

/** What a system's two files hold. */
class Rows {
  readonly connected: Table | undefined;
  readonly connectedRoutes: ConnectedRoute[];
  readonly firstListings: (Listing | undefined)[];
  /** What `perSystem` has worked out. */
  readonly known = new Map<unknown, unknown>();

  constructor(
    system: System,
    readonly chopped: Table | undefined,
  ) {
    const { byRoot } = system;
    this.connected = system.source.connected(byRoot);
    this.connectedRoutes = (this.connected?.rows ?? []).map((row, at) => new ConnectedRoute(system, row, at, byRoot));
    this.firstListings = system.routes.map(() => undefined);
    for (const { listings } of this.connectedRoutes)
      for (const listing of listings) if (listing.route) this.firstListings[listing.route.index] ??= listing;
  }
}

export class System {
  readonly code: string;
  readonly routes: readonly Route[];
  /** The chopped file has rows, and each has the right number of fields. */
  readonly isWhole: boolean;
  /** The chopped file's first line is a row, which the site update skips. */
  readonly lacksHeader: boolean;
  private parsed?: Rows;
  private rooted?: Map<string, Route>;

  constructor(
    readonly declaration: Declaration,
    readonly tree: FileTree,
    readonly source: SystemSource,
  ) {
    const chopped = source.chopped();
    this.code = declaration.code;
    this.routes = (chopped?.rows ?? []).map((row, index) => new Route(this, row, index));
    this.isWhole = this.routes.length > 0 && !chopped?.misfits.length;
    this.lacksHeader = chopped !== undefined && routeInHeader(chopped);
    this.parsed = new Rows(this, chopped);
  }

  get rows(): Rows {
    this.parsed ??= new Rows(this, this.source.chopped());
    return this.parsed;
  }

  /** Frees the memory of the rows. They are parsed again if they are asked for. */
  unload(): void {
    this.parsed = this.rooted = undefined;
  }

  get chopped(): Table | undefined {
    return this.rows.chopped;
  }

  get connected(): Table | undefined {
    return this.rows.connected;
  }

  /** The first route with each root. */
  get byRoot(): ReadonlyMap<string, Route> {
    if (this.rooted) return this.rooted;
    this.rooted = new Map();
    for (const route of this.routes) if (route.root && !this.rooted.has(route.root)) this.rooted.set(route.root, route);
    return this.rooted;
  }

  get connectedRoutes(): readonly ConnectedRoute[] {
    return this.rows.connectedRoutes;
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

/** Computes once per system. */
export const perSystem =
  <V>(compute: (system: System) => V) =>
  (system: System): V => {
    const { known } = system.rows;
    if (!known.has(compute)) known.set(compute, compute(system));
    return known.get(compute) as V;
  };

const routesByRow = perSystem((system) => new Map(system.routes.map((route) => [route.row, route])));

/** The start of a root that names its region, dot included. */
export const prefixOf = (root: string): string => lower(root.slice(0, root.indexOf('.') + 1 || undefined)).trim();

/** The rest of a root. */
export const bodyOf = (root: string): string => root.slice(root.indexOf('.') + 1);

export const designation = (route: { route: string; banner: string }): string =>
  route.banner ? `${route.route};${route.banner}` : route.route;

/** The chopped rows that share a Route and Banner. */
export const namesakes = perSystem((system) => groupBy(system.routes, designation));

const spansRegions = (routes: readonly Route[]) => routes.some(({ region }) => region !== routes[0]?.region);

/** The chopped rows whose Route and Banner also occur in another region. */
export const borderCrossers = (system: System): Route[] =>
  spansRegions(system.routes) ? [...namesakes(system).values()].filter(spansRegions).flat() : [];

export const connectedNamesakes = perSystem((system) => groupBy(system.connectedRoutes, designation));

/** A banner that starts with a hyphen is a department or district, and `x` marks a system that is not active yet. */
export const isBannered = ({ banner }: { banner: string }): boolean =>
  banner !== '' && banner !== 'x' && banner[0] !== '-';

/** Matches the files in a system's folders with its rows, in one pass. */
const inventory = perSystem((system) => {
  const { tree, code, routes } = system;
  const present = new Uint8Array(routes.length);
  const unlisted: string[] = [];
  for (const folder of tree.systemFolders.get(code) ?? []) {
    const region = tree.regionOf(folder);
    for (const name of tree.namesIn(folder)) {
      const route = system.routeOfFile(region, name);
      if (route) present[route.index] = 1;
      else unlisted.push(`${folder}/${name}`);
    }
  }
  return { present, unlisted: unlisted.sort() };
});

/** The files in the system's folders that none of its rows asks for. */
export const unlistedFiles = (system: System): readonly string[] => inventory(system).unlisted;

/** The route as signs and labels name it: with its Banner, unless that is a department or district. */
export const signedName = (route: { route: string; banner: string }): string =>
  route.banner.startsWith('-') ? route.route : route.route + route.banner;

/** Whether a system's chopped file is missing, or plainly has no rows. */
export const isRowless = (system: System): boolean =>
  !system.routes.length && !system.lacksHeader && !system.chopped?.misfits.length && !system.chopped?.format;
