import { memoized } from '../common/collections.js';
import { escapePattern, lower } from '../common/words.js';
import type { Fix, LineEdit } from '../findings/edit.js';
import type { Finding } from '../findings/finding.js';
import { stemOf } from '../model/file-tree.js';
import type { Model, Part } from '../model/model.js';
import type { Table } from '../model/table.js';
import { replaceRow } from '../model/table.js';
import { displayLines } from '../parse/encoding.js';
import { NEAR_MISS_FILE } from '../parse/near-misses.js';

/* A fix that gives a route's file another name takes along what refers to the route by its root. */

/** The old and the new root of each route whose file a fix renames, unless a row goes on using the old one. */
function renamesIn({ edits }: Fix, { names }: Part): Map<string, string> {
  const lines = edits.filter((edit) => edit.kind === 'lines');
  const holds = (rows: string[], root: string) => rows.some((row) => lower(row).split(/[;,]/).includes(root));
  const isVacated = (root: string) =>
    (!names.withRoot(root) || lines.some(({ removed }) => holds(removed, root))) &&
    !lines.some(({ added }) => holds(added, root));
  return new Map(
    edits.flatMap((edit) => {
      if (edit.kind !== 'move' || !edit.to.endsWith('.wpt')) return [];
      const [from, to] = [stemOf(edit.file), stemOf(edit.to)];
      return from !== to && isVacated(from) ? [[from, to] as const] : [];
    }),
  );
}

const linesOf = memoized(displayLines);

function linkEdits(renames: ReadonlyMap<string, string>, model: Model): LineEdit[] {
  const oldRoot = new RegExp(`(?<=^|[; ])(?:${[...renames.keys()].map(escapePattern).join('|')})(?=[;@ ])`, 'g');
  const renamed = (text: string) => text.replace(oldRoot, (root) => renames.get(root) ?? root);
  const rows = (['updates.csv', 'datacheckfps.csv'] as const).flatMap((file) => {
    const table = model.table(file) as Table;
    const naming = model.rowsOf(file).filter(({ text }) => text.search(oldRoot) >= 0);
    return naming.map((row) => replaceRow(table, row, renamed(row.text)));
  });
  const nearMisses = linesOf(model.source.bytes(NEAR_MISS_FILE) ?? Buffer.alloc(0)).flatMap((text, at): LineEdit[] =>
    text.search(oldRoot) < 0
      ? []
      : [{ kind: 'lines', file: NEAR_MISS_FILE, line: at + 1, removed: [text], added: [renamed(text)] }],
  );
  return [...rows, ...nearMisses];
}

export const withLinks = (findings: readonly Finding[], part: Part): Finding[] =>
  findings.map((finding) => {
    const { fix } = finding;
    const renames = fix?.edits.some(({ kind }) => kind === 'move') ? renamesIn(fix, part) : undefined;
    if (!fix || !renames?.size) return finding;
    return { ...finding, fix: { ...fix, edits: [...fix.edits, ...linkEdits(renames, part.model)] } };
  });
