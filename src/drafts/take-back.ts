/* Edits that put back what the base had. */

import { isUtf8 } from 'node:buffer';
import { diffArrays } from 'diff';
import type { Change } from '../change/change.js';
import { inner } from '../change/parting-verdicts.js';
import type { Parting } from '../change/partings.js';
import type { LineEdit } from '../findings/edit.js';
import type { Model } from '../model/model.js';
import type { Point } from '../model/point.js';
import { addressOf, editPoint, lineOf, moveTo } from '../model/point-lines.js';
import type { Route } from '../model/system.js';
import { insertAbove, type Table } from '../model/table.js';
import type { Row } from '../parse/rows.js';
import { extendedRow } from './connected-rows.js';

/** Past this many differing lines, the whole file is written again instead. */
const MAX_EDIT_LENGTH = 2000;

function linesIn({ source }: Model, file: string): string[] | undefined {
  const bytes = source.bytes(file);
  return bytes && isUtf8(bytes) && !bytes.includes(0)
    ? bytes
        .toString()
        .replace(/\r?\n$/, '')
        .split(/\r?\n/)
    : undefined;
}

/** Makes a file of the head hold the lines that `source` has in the base. Undefined where either is no plain text. */
export function restoreFile({ base, head }: Change, file: string, source = file): LineEdit[] | undefined {
  const [old, now] = [linesIn(base.model, source), linesIn(head.model, file)];
  if (!old) return undefined;
  const edit = { kind: 'lines' as const, file, line: 1, removed: [], added: old };
  if (!head.model.tree.has(file)) return [{ ...edit, creates: true }];
  if (!now) return undefined;
  const parts = diffArrays(now, old, { maxEditLength: MAX_EDIT_LENGTH });
  if (!parts) return [{ ...edit, removed: now }];
  const edits: LineEdit[] = [];
  let line = 1;
  for (const [at, { value, added, removed }] of parts.entries()) {
    if (added && parts[at - 1]?.removed) edits.push({ ...(edits.pop() as LineEdit), added: value });
    else if (added || removed) edits.push({ ...edit, line, removed: removed ? value : [], added: added ? value : [] });
    if (!added) line += value.length;
  }
  return edits;
}

/** Puts a row of the base back into a table of the head, below the nearest row above it that is still there. */
export function restoreRow(row: Row, old: Table, table: Table): LineEdit {
  const lines = new Map(table.rows.map(({ text, line }) => [text, line]));
  const above = old.rows.findLast((other) => other.line < row.line && lines.has(other.text));
  return insertAbove(table, (lines.get(above?.text ?? '') ?? 1) + 1, row.text);
}

/** Puts back those of a route's two rows that the head lacks. A piece goes back into its place in a longer route. */
export function restoreRows(old: Route, { head }: Change): LineEdit[] | undefined {
  const system = head.model.system(old.system.code);
  if (!system?.chopped || !system.connected || !old.listing) return undefined;
  const { owner, index } = old.listing;
  const chopped = system.byRoot.has(old.root) ? [] : [restoreRow(old.row, old.system.chopped as Table, system.chopped)];
  if (system.listings.some(({ root }) => root === old.root)) return chopped;
  const [before, after] = [-1, 1].map((step) => system.byRoot.get(owner.listings[index + step]?.root ?? '')?.listing);
  const beside = before ?? after;
  if (beside) return [...chopped, extendedRow(beside.owner, beside.index + (before ? 1 : 0), [old]).edit];
  return [...chopped, restoreRow(owner.row, old.system.connected as Table, system.connected)];
}

/** Puts back a whole route: its rows, and its file if that is gone. */
export function restoreRoute(old: Route, change: Change): LineEdit[] | undefined {
  const rows = restoreRows(old, change);
  const file = change.head.model.tree.has(old.file) ? [] : restoreFile(change, old.file);
  return rows && file && [...rows, ...file];
}

/** Gives each edited route its old points between the ends of a parting. A moved point keeps its new label. */
export function restorePoints(partings: readonly Parting[], { base, head }: Change): (LineEdit | undefined)[] {
  const distinct = new Map(
    partings.map((parting) => [`${parting.kind} ${parting.after.map(({ id }) => id)}`, parting]),
  );
  return [...distinct.values()].flatMap(({ kind, before, after }) => {
    const [first, last] = [after[0], after.at(-1)] as [Point, Point];
    if (kind === 'moved') return [moveTo(first, head.model, addressOf(before[0] as Point, base.model))];
    const old = (first.index < last.index ? inner(before) : inner(before).reverse()).map((point) =>
      lineOf(point, base.model),
    );
    const deletions = inner(after).map((point) => editPoint(point, head.model, () => []));
    if (!old.length) return deletions;
    const added = old.filter((line) => line !== undefined);
    const line = Math.max(first.line, last.line);
    return [
      ...deletions,
      added.length === old.length ? { kind: 'lines', file: first.route.file, line, removed: [], added } : undefined,
    ];
  });
}

/** Puts back a system's line in systems.csv, and those of its files that are gone. */
export function restoreSystem(code: string, change: Change): (LineEdit | undefined)[] {
  const [base, head] = [change.base.model, change.head.model];
  const [row, old, table] = [base.declared.get(code)?.row, base.table('systems.csv'), head.table('systems.csv')];
  const gone = [...change.files].filter((file) => base.tree.systemOf(file) === code && !head.tree.has(file));
  return [
    row && old && table && restoreRow(row, old, table),
    ...gone.flatMap((file) => restoreFile(change, file) ?? [undefined]),
  ];
}
