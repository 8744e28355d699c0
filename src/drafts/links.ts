import { memoized } from '../common/collections.js';
import { escapePattern, lower } from '../common/words.js';
import type { LineEdit } from '../findings/edit.js';
import type { Finding } from '../findings/finding.js';
import { type Offer, type Remedy, TAKE_BACK } from '../findings/offer.js';
import { stemOf } from '../model/file-tree.js';
import type { Model, Part } from '../model/model.js';
import { replaceRow, type Table } from '../model/table.js';
import { displayLines } from '../parse/encoding.js';
import { NEAR_MISS_FILE } from '../parse/near-misses.js';

/* A fix that gives a route's file another name takes along what refers to the route by its root. */

/** The old and the new root of each route whose file a fix renames, unless a row goes on using the old one. */
function renamesIn({ edits }: Remedy, { names }: Part): Map<string, string> {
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
    const linked = (offer: Offer): Offer => {
      const renames =
        offer.alternative !== TAKE_BACK && offer.edits.some(({ kind }) => kind === 'move')
          ? renamesIn(offer, part)
          : undefined;
      return renames?.size ? { ...offer, edits: [...offer.edits, ...linkEdits(renames, part.model)] } : offer;
    };
    return finding.offers.length ? { ...finding, offers: finding.offers.map(linked) } : finding;
  });
