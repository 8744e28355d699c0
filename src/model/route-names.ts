import { firstWhere, groupBy } from '../common/collections.js';
import { upper } from '../common/words.js';
import type { Route, System } from './system.js';

/** A name that travellers may write in their lists. Without `altName` it is the route's main one. */
export interface NameUse {
  route: Route;
  altName?: string;
}

/** Adds text to a digest, whatever the case of its ASCII letters. */
function digestOf(text: string, start = 0): number {
  let digest = start;
  for (let at = 0; at < text.length; at++) digest = Math.imul(digest ^ (text.charCodeAt(at) | 32), 0x9e3779b1) >> 2;
  return digest;
}

const POSITIONS = 2 ** 23;

/** Who uses which key. Sorted digests stand in for a Map, which would build and hold a string for every route. */
class Uses {
  private readonly routes: Route[] = [];
  private readonly altNames = new Map<number, string>();
  /** Each use's digest, followed by its position. */
  private readonly entries: number[] = [];
  private sorted = new Float64Array(0);

  constructor(private readonly keyOf: (use: NameUse) => string) {}

  add(digest: number, route: Route, altName?: string): void {
    if (altName !== undefined) this.altNames.set(this.routes.length, altName);
    this.entries.push(digest * POSITIONS + this.routes.length);
    this.routes.push(route);
  }

  private digestAt(at: number): number {
    if (this.sorted.length < this.entries.length) this.sorted = new Float64Array(this.entries).sort();
    return Math.floor((this.sorted[at] as number) / POSITIONS);
  }

  private with(digest: number): NameUse[] {
    const uses: NameUse[] = [];
    for (
      let at = firstWhere(this.entries.length, (n) => this.digestAt(n) >= digest);
      this.digestAt(at) === digest;
      at++
    ) {
      const position = (this.sorted[at] as number) - digest * POSITIONS;
      uses.push({ route: this.routes[position] as Route, altName: this.altNames.get(position) });
    }
    return uses;
  }

  of(key: string): NameUse[] {
    return this.with(digestOf(key)).filter((use) => this.keyOf(use) === key);
  }

  /** Each key that has several uses. */
  get shared(): [string, NameUse[]][] {
    const digests = new Set<number>();
    for (let at = 1; at < this.entries.length; at++)
      if (this.digestAt(at) === this.digestAt(at - 1)) digests.add(this.digestAt(at));
    return [...digests]
      .flatMap((digest) => [...groupBy(this.with(digest), this.keyOf)])
      .filter(([, uses]) => uses.length > 1);
  }
}

/** The roots and list names of some systems, which have to be unique across them all. List names are in capitals. */
export class RouteNames {
  readonly roots = new Uses(({ route }) => route.root);
  readonly listNames = new Uses(({ route, altName }) =>
    upper(altName === undefined ? route.listName : route.listNameOf(altName)),
  );

  /** If not all systems are added, `prefixes` are the starts of the roots whose systems are. */
  constructor(readonly prefixes?: ReadonlySet<string>) {}

  /** Systems are added in the order of systems.csv. */
  add({ routes }: System): void {
    for (const route of routes) {
      if (route.root) this.roots.add(digestOf(route.root), route);
      const region = digestOf(' ', digestOf(route.region));
      this.listNames.add(digestOf(route.abbrev, digestOf(route.banner, digestOf(route.route, region))), route);
      for (const altName of route.altNames) this.listNames.add(digestOf(route.listNameOf(altName)), route, altName);
    }
  }

  withRoot(root: string): Route | undefined {
    return this.roots.of(root)[0]?.route;
  }

  isShared(root: string): boolean {
    return this.roots.of(root).length > 1;
  }

  named(listName: string): Route | undefined {
    return this.listNames.of(upper(listName))[0]?.route;
  }
}
