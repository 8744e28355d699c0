import { firstWhere } from '../../common/collections.js';
import { likely, type Remedy } from '../../findings/offer.js';
import { HABIT_ROWS, isHabit } from '../../model/habit.js';
import { deleteRow, insertAbove, type Table } from '../../model/table.js';
import type { Row } from '../../parse/rows.js';

/** An item that is out of order, and the item that it belongs next to. */
export interface Stray<T> {
  item: T;
  side: 'after' | 'before';
  anchor: T;
}

/** The fewest items whose removal leaves the rest in order: those outside a longest ordered subsequence. */
export function strays<T>(items: readonly T[], compare: (a: T, b: T) => number): Stray<T>[] {
  if (items.every((item, index) => index === 0 || compare(items[index - 1] as T, item) <= 0)) return [];
  const tails: number[] = [];
  const previous = items.map((item, index) => {
    const length = firstWhere(tails.length, (at) => compare(items[tails[at] as number] as T, item) > 0);
    tails[length] = index;
    return tails[length - 1] ?? -1;
  });
  const kept = new Set<T>();
  for (let index = tails.at(-1) ?? -1; index >= 0; index = previous[index] as number) kept.add(items[index] as T);
  const ordered = [...kept].reverse();
  return items
    .filter((item) => !kept.has(item))
    .map((item) => {
      const position = firstWhere(ordered.length, (at) => compare(ordered[at] as T, item) > 0);
      return { item, side: position ? 'after' : 'before', anchor: ordered[Math.max(0, position - 1)] as T };
    });
}

/** Leaves out what is the file's own arrangement: disorder throughout, or a section of rows that stand together. */
export function slips<T extends { index: number }>(found: readonly Stray<T>[], total: number): Stray<T>[] {
  if (isHabit(found.length, total)) return [];
  const runs: Stray<T>[][] = [];
  for (const stray of found) {
    const run = runs.at(-1);
    if (run && run.at(-1)?.item.index === stray.item.index - 1) run.push(stray);
    else runs.push([stray]);
  }
  return runs.filter((run) => run.length < HABIT_ROWS).flat();
}

export function move(table: Table, { item, side, anchor }: Stray<{ row: Row }>): Remedy {
  return likely(
    deleteRow(table, item.row),
    insertAbove(table, anchor.row.line + (side === 'after' ? 1 : 0), item.row.text),
  );
}
