/* What a change does to files, where no route tells it. */
import { byText, onlyIn } from '../../common/collections.js';
import type { Deed, Fact } from '../../findings/account.js';
import { displayLines } from '../../parse/encoding.js';
import { NEAR_MISS_FILE } from '../../parse/near-misses.js';
import { LOGS, TOP_LEVEL, type TopLevelFile } from '../../parse/schema.js';
import { SETTINGS_FILE } from '../../snapshot/snapshot.js';
import type { Change } from '../change.js';

type Sides = [before: string[], after: string[]];

const differing = ([before, after]: Sides): Sides => [onlyIn(before, after), onlyIn(after, before)];

/** Past this many comparisons, rows are told as removed and added, and not as edited. */
const MAX_COMPARISONS = 250_000;

/** Whether a new row is an old one edited. A log's row keeps all but two cells, and any other keeps its code. */
function isEditOf(old: string[], now: string[], file: string): boolean {
  if (old.length !== now.length || file === NEAR_MISS_FILE) return false;
  const changed = old.filter((value, at) => value !== now[at]).length;
  if (file === 'datacheckfps.csv') return changed === 1 && old[0] === now[0];
  return LOGS.has(file) ? changed <= 2 && (changed === 1 || old[0] === now[0]) && old[1] === now[1] : old[0] === now[0];
}

function ofRows(file: string, unshared: Sides, columns: readonly { name: string }[]): Fact[] {
  const [gone, fresh] = unshared.map((side) => side.map((line) => line.split(';'))) as [string[][], string[][]];
  const left = new Set(gone);
  const canPair = gone.length * fresh.length <= MAX_COMPARISONS;
  const facts = fresh.map((cells): Fact => {
    const old = canPair ? [...left].find((other) => isEditOf(other, cells, file)) : undefined;
    if (!old) return { kind: 'adds-row', cells };
    left.delete(old);
    const fields = cells.map((to, at) => ({ field: columns[at]?.name ?? 'field', from: old[at] as string, to }));
    return { kind: 'edits-row', cells, fields: fields.filter(({ from, to }) => from !== to) };
  });
  return [...facts, ...[...left].map((cells): Fact => ({ kind: 'removes-row', cells }))];
}

/** Undefined for a file that is not made of rows that stand alone. */
function columnsOf(file: string): readonly { name: string }[] | undefined {
  if (Object.hasOwn(TOP_LEVEL, file)) return TOP_LEVEL[file as TopLevelFile].columns;
  return file === NEAR_MISS_FILE ? [] : undefined;
}

/** Whether the lines that stay are in another order. */
function isReordered([before, after]: Sides, [gone, fresh]: Sides): boolean {
  const unshared = new Set([...gone, ...fresh]);
  const [old, now] = [before, after].map((lines) => lines.filter((line) => !unshared.has(line))) as Sides;
  return old.some((line, at) => line !== now[at]);
}

/** A waypoint's line, without what the site does not read of it. */
const meaningOf = (line: string) =>
  line.replace(/\s+\S*lat=([-\d.]+)&lon=([-\d.]+)\S*$/, (_, lat, lon) => ` ${+lat} ${+lon}`).replace(/\s+/g, ' ');

function ofFile(file: string, isTold: boolean, change: Change): Fact[] {
  if (change.resaved.has(file)) return [{ kind: 'line-ends-only' }];
  if (file === SETTINGS_FILE) return [{ kind: 'settings' }];
  if (isTold && !file.endsWith('.csv')) return [];
  const [before, after] = [change.base, change.head].map(({ model }) =>
    model.tree.has(file) ? (model.source.bytes(file) ?? Buffer.alloc(0)) : undefined,
  );
  if (!before || !after) return isTold || before === after ? [] : [{ kind: after ? 'adds-file' : 'removes-file' }];
  if (before.equals(after)) return [];
  const lines = [before, after].map((content) =>
    displayLines(content)
      .map((line) => (file.endsWith('.wpt') ? meaningOf(line.trim()) : line.trim()))
      .filter(Boolean),
  ) as Sides;
  const [removed, added] = differing(lines);
  const order: Fact[] = isReordered(lines, [removed, added]) ? [{ kind: 'reorders-rows' }] : [];
  if (isTold) return order;
  if (!removed.length && !added.length) return order.length ? order : [{ kind: 'form-only' }];
  const columns = columnsOf(file);
  return [
    ...(columns ? ofRows(file, [removed, added], columns) : [{ kind: 'edits-lines' as const, added, removed }]),
    ...order,
  ];
}

/** Accounts for every changed file. Of those that are `told` by their routes, only the order of the rows is left to tell. */
export function fileFacts(change: Change, told: ReadonlySet<string>): Deed[] {
  const deed = (fact: Fact, ...files: string[]): Deed => ({ ...fact, routes: [], files });
  const moves = [...change.movedFiles].filter(([from, to]) => !told.has(from) && !told.has(to));
  const isMoved = new Set(moves.flat());
  return [
    ...moves.map(([from, to]) => deed({ kind: 'moves-file', from }, to, from)),
    ...[...new Set([...change.files, ...change.resaved])]
      .sort(byText)
      .flatMap((file) => ofFile(file, told.has(file) || isMoved.has(file), change).map((fact) => deed(fact, file))),
    ...change.others.map((file) =>
      deed({ kind: file.startsWith('.github/workflows/') ? 'workflow' : 'no-data' }, file),
    ),
  ];
}
