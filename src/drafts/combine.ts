import { groupBy } from '../common/collections.js';
import type { Edit, LineEdit } from '../findings/edit.js';
import { placeOf } from '../findings/finding.js';
import { CONNECTED } from '../parse/schema.js';

const rootsIn = (row = '') => (row.split(';')[CONNECTED.roots] ?? '').split(',');

/** Two edits that each add roots to one connected row, as one edit. New roots stay beside the old one that they follow. */
function bothExtensions(first: LineEdit, second: LineEdit): LineEdit {
  const [old, roots] = [rootsIn(first.removed[0]), rootsIn(first.added[0])];
  let at = 0;
  for (const root of rootsIn(second.added[0])) {
    if (old.includes(root) || roots.includes(root)) at = roots.indexOf(root) + 1;
    else roots.splice(at++, 0, root);
  }
  return { ...first, added: [(first.added[0] ?? '').split(';').with(CONNECTED.roots, roots.join()).join(';')] };
}

const extendsRow = (edit: Edit): edit is LineEdit =>
  edit.kind === 'lines' && edit.file.endsWith('_con.csv') && edit.removed.length === 1 && edit.added.length === 1;

/** The edits of several drafts, with those that extend the same connected row made one. */
export const combined = (edits: readonly Edit[]): Edit[] =>
  [...groupBy(edits, (edit) => (extendsRow(edit) ? placeOf(edit) : edit)).values()].map((same) =>
    same.reduce((first, second) => bothExtensions(first as LineEdit, second as LineEdit)),
  );
