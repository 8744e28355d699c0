import { Bag } from '../collections.js';
import type { Row } from '../parse/rows.js';
import type { TopLevelFile } from '../parse/schema.js';
import type { Model } from './model.js';
import type { RouteChanges } from './route-changes.js';

/** The two sides of a change, and what it does to the routes of the systems that are switched on in both. */
export interface Change {
  base: Model;
  head: Model;
  /** Every path whose content may differ. */
  changed: ReadonlySet<string>;
  routes: RouteChanges;
}

/** The rows that `model` has in a file and `other` has not. */
export function rowsOnlyIn(model: Model, other: Model, file: TopLevelFile): Row[] {
  const [ours, theirs] = [model.rowsOf(file), other.rowsOf(file)];
  if (ours === theirs) return [];
  const present = new Bag(theirs.map((row) => row.text));
  return ours.filter((row) => !present.take(row.text));
}
