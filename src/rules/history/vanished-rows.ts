import { type Change, rowsOnlyIn } from '../../change/change.js';
import { insertAbove, lostRows, type Table } from '../../model/table.js';
import { cell, type Row } from '../../parse/rows.js';
import { quote } from '../../words.js';
import type { Rule } from '../rule.js';
import { likely } from '../subjects.js';

/** An edited row still shares one of these: all fields but one, or its root and its date or description. */
function traits({ cells }: Row): string[] {
  const [date, , , root, description] = cells;
  const allButOne = cells.map((_, skipped) =>
    cells.map((value, at) => (at === skipped ? '*' : value.trim())).join(';'),
  );
  return root ? [...allButOne, `${root} ${date}`, `${root} ${description}`] : allButOne;
}

function vanished(
  { base: { model: base }, head: { model: head } }: Change,
  table: Table,
  file: 'updates.csv' | 'systemupdates.csv' | 'systems.csv',
): Row[] {
  const gone = rowsOnlyIn(base, head, file);
  if (!gone.length) return [];
  const edits = new Set(rowsOnlyIn(head, base, file).flatMap(traits));
  const present = new Set(table.rows.map((row) => row.text));
  // A system that is switched off, or whose files go with it, is not lost by accident.
  const isMeant = (code: string) =>
    head.declared.has(code) ||
    table.switchedOff.has(code) ||
    (base.tree.has(base.tree.choppedFile(code)) && !head.tree.has(head.tree.choppedFile(code)) && !edits.size);
  return gone.filter(
    (row) =>
      !present.has(row.text) &&
      !traits(row).some((trait) => edits.has(trait)) &&
      !(file === 'systems.csv' && isMeant(cell(row, 0))),
  );
}

const [OLD, THEIRS, MINE] = [
  '2026-01-15;Takoma;H1;nt.h001;Route added',
  '2026-02-20;Takoma;H7;;Route deleted',
  '2026-03-02;Takoma;H1;nt.h001;Extended north to Oak Avenue',
];

export const vanishedRows: Rule = {
  id: 'vanished-rows',
  severity: 'warning',
  summary: 'A change removes rows from updates.csv, systemupdates.csv or systems.csv.',
  explanation:
    'Uploading an old copy of a shared file silently deletes what others have added since. A row that is edited or moved, and a system that is switched off with #, do not count.',
  example: {
    before: { 'updates.csv': [THEIRS, OLD] },
    bad: { 'updates.csv': [MINE, OLD] },
    good: { 'updates.csv': [MINE, THEIRS, OLD] },
  },
  change(change, report) {
    for (const file of ['updates.csv', 'systemupdates.csv', 'systems.csv'] as const) {
      if (!change.files.has(file)) continue;
      const [before, table] = [change.base.model.rowsOf(file), change.head.model.table(file)];
      if (!table && before.length && file !== 'systems.csv')
        report({
          file,
          subject: file,
          message: `This change deletes ${file} and all its entries. Put it back unless you mean to.`,
        });
      if (!table || table.format || lostRows(table).length) continue;
      const lost = new Set(vanished(change, table, file));
      const lineOf = new Map(lost.size ? table.rows.map((row) => [row.text, row.line]) : []);
      let above = 1;
      for (const row of lost.size ? before : []) {
        above = lineOf.get(row.text) ?? above;
        if (!lost.has(row)) continue;
        report({
          file,
          line: above,
          subject: `${file} ${row.text}`,
          message: `This change removes the row ${quote(row.text)}. That happens when an old copy of the file is uploaded. Put it back unless you mean to remove it.`,
          fix: likely(insertAbove(table, above + 1, row.text)),
          group: file,
        });
      }
    }
  },
};
