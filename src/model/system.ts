import { groupBy } from '../collections.js';
import type { Location } from '../finding.js';
import { cell, type Row } from '../parse/rows.js';
import { CHOPPED, CONNECTED } from '../parse/schema.js';
import { lower } from '../words.js';
import type { FileTree } from './file-tree.js';
import { Outline } from './outline.js';
import { locate, type Table } from './table.js';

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
export class Route extends Outline {
  declare readonly system: System;
  readonly city: string;
  /** The first place where the connected file lists it. */
  listing: Listing | undefined = undefined;

  constructor(
    system: System,
    readonly row: Row,
    index: number,
    above?: Route,
  ) {
    const region = shared(cell(row, CHOPPED.region), above?.region);
    const banner = shared(cell(row, CHOPPED.banner), above?.banner);
    super(
      system,
      index,
      region,
      cell(row, CHOPPED.route),
      banner,
      cell(row, CHOPPED.abbrev),
      lower(cell(row, CHOPPED.root)),
    );
    this.city = cell(row, CHOPPED.city);
  }

  get hasFile(): boolean {
    const { system } = this;
    return inventory(system).present[this.index] === 1 || system.tree.has(this.file);
  }

  get altNames(): string[] {
    const field = cell(this.row, CHOPPED.altNames);
    return field ? field.replace(/,$/, '').split(',') : [];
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
    this.text = text;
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

export class System {
  readonly code: string;
  readonly routes: Route[];
  readonly byRoot = new Map<string, Route>();
  readonly connected: Table | undefined;
  readonly connectedRoutes: ConnectedRoute[];
  /** What `perSystem` has worked out. */
  readonly known = new Map<unknown, unknown>();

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

/** Computes once per system. The result goes when the system does; in a WeakMap it would keep the system alive for longer. */
export function perSystem<V>(compute: (system: System) => V): (system: System) => V {
  return (system) => {
    if (!system.known.has(compute)) system.known.set(compute, compute(system));
    return system.known.get(compute) as V;
  };
}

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
