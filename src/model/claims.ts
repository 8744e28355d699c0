import { append, emptySlots } from '../collections.js';
import { isAscii } from '../words.js';
import type { Outline } from './outline.js';
import type { Route } from './system.js';

/** Differs from run to run, so that no data can be made to fill one slot. No result depends on it. */
const SEED = (Math.random() * 2 ** 32) | 0;

/** Adds text to a digest, whatever the case of its ASCII letters. */
function digestOf(text: string, start = SEED): number {
  let digest = start;
  for (let at = 0; at < text.length; at++) {
    digest = Math.imul(digest ^ (text.charCodeAt(at) | 32), 0x9e3779b1);
    digest ^= digest >>> 15;
  }
  return digest;
}

/**
 * The first user of each key, and all users of the keys that have several. Only digests are kept, and a key is spelled
 * out when two of them match: a Map would build and hold a string for every route.
 */
class Claims<T> {
  readonly clashes = new Map<string, T[]>();
  private readonly users: T[] = [];
  /** Pairs of a digest and the position of its user, plus 1. */
  private slots = emptySlots(2048);

  constructor(private readonly keyOf: (user: T) => string) {}

  add(digest: number, user: T): void {
    const slot = this.slotOf(digest, user, this.keyOf);
    const holder = this.userIn(slot);
    if (holder === undefined) {
      this.slots[slot] = digest;
      this.slots[slot + 1] = this.users.push(user);
      if (this.users.length * 3 > this.slots.length) this.grow();
    } else {
      const key = this.keyOf(user);
      if (!this.clashes.has(key)) this.clashes.set(key, [holder]);
      append(this.clashes, key, user);
    }
  }

  first(key: string): T | undefined {
    return this.userIn(this.slotOf(digestOf(key), key, String));
  }

  private userIn(slot: number): T | undefined {
    const position = this.slots[slot + 1] as number;
    return position ? this.users[position - 1] : undefined;
  }

  /** The slot that holds the key of `sought`, or the free one where it belongs. */
  private slotOf<S>(digest: number, sought: S, keyOf: (sought: S) => string): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = digest & mask;
    while (slots[slot + 1] && (slots[slot] !== digest || this.keyOf(this.userIn(slot) as T) !== keyOf(sought)))
      slot = (slot + 2) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    const slots = emptySlots(old.length * 4);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (!old[from + 1]) continue;
      let slot = (old[from] as number) & mask;
      while (slots[slot + 1]) slot = (slot + 2) & mask;
      slots[slot] = old[from] as number;
      slots[slot + 1] = old[from + 1] as number;
    }
    this.slots = slots;
  }
}

/** Finds the whole route, which may mean reading its system again. */
type Recall = (outline: Outline) => Route;

/** The roots of the chopped rows. */
export class Roots {
  private readonly claims = new Claims<Outline>(({ root }) => root);

  constructor(private readonly recall: Recall) {}

  add(route: Outline): void {
    this.claims.add(digestOf(route.root), route);
  }

  has(root: string): boolean {
    return this.claims.first(root) !== undefined;
  }

  isShared(root: string): boolean {
    return this.claims.clashes.has(root);
  }

  userOf(root: string): Route | undefined {
    const user = this.claims.first(root);
    return user && this.recall(user);
  }

  /** Each root that several rows have, with those rows. */
  get clashes(): [string, Route[]][] {
    return [...this.claims.clashes].map(([root, users]) => [root, users.map(this.recall)]);
  }
}

/** A name that travellers may write in their lists. Without `altName` it is the route's main one. */
export interface NameUse<R = Route> {
  route: R;
  altName?: string;
}

/** The site update ignores the case of ASCII letters only. */
const upper = (text: string) =>
  isAscii(text) ? text.toUpperCase() : text.replace(/[a-z]+/g, (run) => run.toUpperCase());

type User = Outline | NameUse<Outline>;
const asUse = (user: User): NameUse<Outline> => ('altName' in user ? user : { route: user as Outline });
const listNameOf = ({ route, altName }: NameUse<Outline>) =>
  altName === undefined ? route.listName : route.listNameOf(altName);

/** The names in travellers' lists. */
export class ListNames {
  private readonly claims = new Claims<User>((user) => upper(listNameOf(asUse(user))));

  constructor(private readonly recall: Recall) {}

  add(route: Outline, altNames: readonly string[]): void {
    const region = digestOf(' ', digestOf(route.region));
    this.claims.add(digestOf(route.abbrev, digestOf(route.banner, digestOf(route.route, region))), route);
    for (const altName of altNames) this.claims.add(digestOf(route.listNameOf(altName)), { route, altName });
  }

  userOf(listName: string): Outline | undefined {
    const user = this.claims.first(upper(listName));
    return user && asUse(user).route;
  }

  /** Each name that has several uses, in capitals, with those uses. */
  get clashes(): [string, NameUse[]][] {
    const whole = ({ route, altName }: NameUse<Outline>) => ({ route: this.recall(route), altName });
    return [...this.claims.clashes].map(([name, users]) => [name, users.map(asUse).map(whole)]);
  }
}
