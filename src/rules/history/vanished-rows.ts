import { type Change, rowsOnlyIn } from '../../change/change.js';
import { DAY } from '../../common/days.js';
import { quote } from '../../common/words.js';
import { restoreFile } from '../../drafts/take-back.js';
import { advising, choice, likely, takingBack } from '../../findings/offer.js';
import { insertAbove, lostRows, type Table } from '../../model/table.js';
import { cell, type Row } from '../../parse/rows.js';
import type { Rule } from '../rule.js';

/** An edited row still shares one of these: all fields but one, or any two of its date, root and description. */
function traits({ cells }: Row): string[] {
  const [date, , , root, description] = cells;
  const allButOne = cells.map((_, skipped) =>
    cells.map((value, at) => (at === skipped ? '*' : value.trim())).join(';'),
  );
  return [...allButOne, `${date} ${description}`, ...(root ? [`${root} ${date}`, `${root} ${description}`] : [])];
}

const DAYS_OF_NEWS = 90;

/** An old copy lacks what was added lately, and is uploaded for the sake of a row of its own. */
function looksStale({ base, head }: Change, file: SharedFile, lost: readonly Row[]): boolean {
  const timeOf = (row: Row) => Date.parse(cell(row, 0)) || 0;
  const newest = base.model.rowsOf(file).reduce((time, row) => Math.max(time, timeOf(row)), 0);
  const isRecent = (row: Row) => file === 'systems.csv' || newest - timeOf(row) < DAYS_OF_NEWS * DAY;
  return rowsOnlyIn(head.model, base.model, file).length > 0 && lost.every(isRecent);
}

type SharedFile = 'updates.csv' | 'systemupdates.csv' | 'systems.csv';

function vanished(change: Change, table: Table, file: SharedFile): Row[] {
  const [base, head] = [change.base.model, change.head.model];
  const gone = rowsOnlyIn(base, head, file);
  if (!gone.length) return [];
  const edits = new Set(rowsOnlyIn(head, base, file).flatMap(traits));
  const present = new Set(table.rows.map((row) => row.text));
  const changedSystems = new Set(change.systems.map(({ code }) => code));
  const joinsAnother = (code: string) => change.systems.some((system) => system.code === code && system.joins);
  /** The rest of the change accounts for it: its system is switched off or goes, or its route does. Only active systems need entries. */
  const isExplained = ({ cells: [code = '', , system = '', root = ''] }: Row) => {
    if (file === 'systemupdates.csv') return changedSystems.has(system);
    if (file === 'systems.csv')
      return (
        head.declared.has(code) ||
        joinsAnother(code) ||
        table.switchedOff.has(code) ||
        !head.tree.has(head.tree.choppedFile(code))
      );
    const home = change.base.names.withRoot(root.toLowerCase())?.system;
    return (
      (home && (changedSystems.has(home.code) || home.declaration.level !== 'active')) ||
      change.byOldRoot.get(root.toLowerCase())?.some(({ kind }) => root && kind !== 'edited')
    );
  };
  return gone.filter(
    (row) => !present.has(row.text) && !traits(row).some((trait) => edits.has(trait)) && !isExplained(row),
  );
}

const [OLD, THEIRS, MINE] = [
  '2026-01-15;Takoma;H1;nt.h001;Route added',
  '2026-02-20;Takoma;H7;;Route deleted',
  '2026-03-02;Takoma;H1;nt.h001;Extended north to Oak Avenue',
];

export const vanishedRows: Rule = {
  id: 'vanished-rows',
  offers: ['likely'],
  severity: 'warning',
  summary: 'A change removes rows from updates.csv, systemupdates.csv or systems.csv.',
  explanation:
    'Uploading an old copy of a shared file silently deletes what others have added since. A row that is edited or moved does not count, nor one whose route or system the change deletes, renames or switches off, nor an entry for a system that is not active. The fix is offered only where the file also gains a row and the lost ones are recent.',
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
          message: `This change deletes ${file} and all its entries.`,
          advice: 'Put it back unless you mean to.',
          offers: [takingBack('Put it back.', restoreFile(change, file))],
        });
      if (!table || table.format || lostRows(table).length) continue;
      const lost = new Set(vanished(change, table, file));
      const lineOf = new Map(lost.size ? table.rows.map((row) => [row.text, row.line]) : []);
      const isStale = lost.size > 0 && looksStale(change, file, [...lost]);
      let above = 1;
      for (const row of lost.size ? before : []) {
        above = lineOf.get(row.text) ?? above;
        if (!lost.has(row)) continue;
        report({
          file,
          line: above,
          subject: `${file} ${row.text}`,
          message: `This change removes the row ${quote(row.text)}. That happens when an old copy of the file is uploaded.`,
          ...advising(
            'Put it back unless you mean to remove it.',
            (isStale ? likely : choice)(insertAbove(table, above + 1, row.text)),
          ),
          group: file,
        });
      }
    }
  },
};
