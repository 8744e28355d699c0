export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

export function groupBy<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** Like `flat`, which V8 runs slowly. */
export function joined<T>(lists: Iterable<Iterable<T>>): T[] {
  const all: T[] = [];
  for (const list of lists) for (const item of list) all.push(item);
  return all;
}

/** A set that counts repeats. */
export class Bag<T> {
  readonly counts = new Map<T, number>();

  constructor(items: Iterable<T> = []) {
    for (const item of items) this.add(item);
  }

  add(item: T): void {
    this.counts.set(item, this.count(item) + 1);
  }

  count(item: T): number {
    return this.counts.get(item) ?? 0;
  }

  /** Removes one copy, and tells whether there was one. */
  take(item: T): boolean {
    const left = this.count(item);
    if (left) this.counts.set(item, left - 1);
    return left > 0;
  }
}

/** The items that `others` lacks, repeats counted. What both start and end with is passed over, as most edits are small. */
export function onlyIn<T>(
  items: readonly T[],
  others: readonly T[],
  keyOf: (item: T) => unknown = (item) => item,
): T[] {
  const isSame = (at: number) => keyOf(items.at(at) as T) === keyOf(others.at(at) as T);
  const shorter = Math.min(items.length, others.length);
  let [start, end] = [0, 0];
  while (start < shorter && isSame(start)) start++;
  while (start + end < shorter && isSame(-1 - end)) end++;
  const present = new Bag(others.slice(start, others.length - end).map(keyOf));
  return items.slice(start, items.length - end).filter((item) => !present.take(keyOf(item)));
}

/** A map that forgets what has not been asked for in some rounds, so that it does not grow with their number. */
export class RecentMap<K, V> extends Map<K, V> {
  private readonly lastUse = new Map<K, number>();
  private round = 0;

  override get(key: K): V | undefined {
    if (this.has(key)) this.lastUse.set(key, this.round);
    return super.get(key);
  }

  override set(key: K, value: V): this {
    this.lastUse.set(key, this.round);
    return super.set(key, value);
  }

  /** Starts a new round, and keeps what the latest so many have used. */
  nextRound(kept: number): void {
    this.round++;
    for (const [key, round] of this.lastUse)
      if (round < this.round - kept) this.delete(key) && this.lastUse.delete(key);
  }
}

/** The item with the highest score; the first of them in a tie. */
export function best<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let winner: T | undefined;
  let top = Number.NEGATIVE_INFINITY;
  for (const item of items) {
    const points = score(item);
    if (points > top) [winner, top] = [item, points];
  }
  return winner;
}

/** The first position below `length` that passes a test which all later ones pass too, or else `length`. */
export function firstWhere(length: number, test: (at: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export const only = <T>(items: readonly T[]): T | undefined => (items.length === 1 ? items[0] : undefined);

/** Orders text by code unit, the same in every locale. */
export const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Computes once per object. */
export function memoized<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

/** Computes at most once, when first asked. */
export function once<T>(compute: () => T): () => T {
  let known: { value: T } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}

/** Cuts items into runs, each of which ends once it has reached a size. */
export function inBatches<T>(items: readonly T[], size: number, sizeOf: (item: T) => number): T[][] {
  const batches: T[][] = [];
  let room = 0;
  for (const item of items) {
    if (room <= 0) {
      batches.push([]);
      room = size;
    }
    batches.at(-1)?.push(item);
    room -= sizeOf(item);
  }
  return batches;
}

/** The sum of the weights of the signs that hold. */
export function weigh<Sign extends string>(weights: Record<Sign, number>, signs: Record<Sign, boolean>): number {
  let sum = 0;
  for (const sign in weights) if (signs[sign]) sum += weights[sign];
  return sum;
}

export const isMost = (part: number, whole: number): boolean => part * 2 > whole;
