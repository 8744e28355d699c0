import { byText, firstWhere } from '../../common/collections.js';

/** So many neighbours on either side are looked at, in each of the two orders. */
const REACH = 8;
const backwards = (text: string) => [...text].reverse().join('');

/**
 * Finds the items whose names may be like a given one, without comparing each with all. A name with one slip keeps its
 * start or its end, so it sorts next to the right one either forwards or backwards.
 */
export class Nearby<T> {
  private readonly orders: { spell: (name: string) => string; entries: { key: string; item: T }[] }[];

  constructor(
    private readonly items: readonly T[],
    nameOf: (item: T) => string,
  ) {
    this.orders = (items.length > REACH * 4 ? [(name: string) => name, backwards] : []).map((spell) => ({
      spell,
      entries: items.map((item) => ({ key: spell(nameOf(item)), item })).sort((a, b) => byText(a.key, b.key)),
    }));
  }

  to(name: string): readonly T[] {
    if (!this.orders.length) return this.items;
    return this.orders.flatMap(({ spell, entries }) => {
      const key = spell(name);
      const low = firstWhere(entries.length, (at) => (entries[at]?.key ?? '') >= key);
      return entries.slice(Math.max(0, low - REACH), low + REACH).map(({ item }) => item);
    });
  }
}
