import { append } from '../collections.js';
import { isAscii } from '../words.js';
import type { Route } from './system.js';

/** The first user of each key, and all users of the keys that have several. */
export class Claims<T> {
  readonly first = new Map<string, T>();
  readonly clashes = new Map<string, T[]>();

  add(key: string, user: T): void {
    const holder = this.first.get(key);
    if (holder === undefined) this.first.set(key, user);
    else {
      if (!this.clashes.has(key)) this.clashes.set(key, [holder]);
      append(this.clashes, key, user);
    }
  }
}

/** A name that travellers may write in their lists. Without `altName` it is the route's main one. */
export interface NameUse {
  route: Route;
  altName?: string;
}

/** The site update ignores the case of ASCII letters only. */
const upper = (text: string) =>
  isAscii(text) ? text.toUpperCase() : text.replace(/[a-z]+/g, (run) => run.toUpperCase());

const asUse = (user: Route | NameUse): NameUse => ('altName' in user ? user : { route: user as Route });

/** The names in travellers' lists, kept by their first word: many small maps are quicker than one large one. */
export class ListNames {
  private readonly regions = new Map<string, Claims<Route | NameUse>>();
  private latest?: { region: string; names: Claims<Route | NameUse> };

  add(route: Route): void {
    if (route.region.includes(' ')) this.enter(route.listName, route);
    else this.namesIn(route.region).add(upper(route.name), route);
    for (const altName of route.altNames) this.enter(route.listNameOf(altName), { route, altName });
  }

  userOf(listName: string): Route | undefined {
    const space = listName.indexOf(' ');
    const user = this.regions.get(upper(listName.slice(0, space)))?.first.get(upper(listName.slice(space + 1)));
    return user && asUse(user).route;
  }

  /** Each name that has several uses, in capitals, with those uses. */
  get clashes(): [string, NameUse[]][] {
    return [...this.regions].flatMap(([region, names]) =>
      [...names.clashes].map(([name, users]): [string, NameUse[]] => [`${region} ${name}`, users.map(asUse)]),
    );
  }

  private enter(listName: string, user: Route | NameUse): void {
    const space = listName.indexOf(' ');
    this.namesIn(listName.slice(0, space)).add(upper(listName.slice(space + 1)), user);
  }

  private namesIn(region: string): Claims<Route | NameUse> {
    if (this.latest?.region !== region) {
      const names = this.regions.get(upper(region)) ?? new Claims<Route | NameUse>();
      this.regions.set(upper(region), names);
      this.latest = { region, names };
    }
    return this.latest.names;
  }
}
