import { type Change, rowsOnlyIn } from '../../change/change.js';
import { memoized } from '../../common/collections.js';
import { quote } from '../../common/words.js';
import { advising, choice, likely, saying } from '../../findings/offer.js';
import { deleteRow, setCells, type Table } from '../../model/table.js';
import { cell } from '../../parse/rows.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';

const [SYSTEM, NAME, STATUS] = [2, 3, 4];
const PREVIEW = '2026-01-15;Takoma;tach;Takoma H Routes;preview';

/**
 * The new entries of systemupdates.csv that announce a level which their system does not have. `meant` is the one system
 * that does get that level with no entry.
 */
export const unfoundedEntries = memoized(({ base, head, files, systems }: Change) => {
  const entries = files.has('systemupdates.csv') ? rowsOnlyIn(head.model, base.model, 'systemupdates.csv') : [];
  const edited = new Set(
    (entries.length ? rowsOnlyIn(base.model, head.model, 'systemupdates.csv') : []).map((row) => cell(row, 0)),
  );
  return entries.flatMap((entry) => {
    const [code, status] = [cell(entry, SYSTEM), cell(entry, STATUS)];
    const level = head.model.declared.get(code)?.level;
    const isLatest = !head.model
      .rowsOf('systemupdates.csv')
      .some((other) => cell(other, SYSTEM) === code && cell(other, 0) > cell(entry, 0));
    if (!/^(active|preview)$/.test(status) || edited.has(cell(entry, 0)) || !isLatest) return [];
    const untold = systems.flatMap(({ after }) =>
      after?.level === status && !entries.some((other) => cell(other, SYSTEM) === after.code) ? after : [],
    );
    const meant = untold.find(({ name }) => name === cell(entry, NAME));
    return level !== status || (meant && !systems.some((system) => system.code === code))
      ? [{ entry, level, meant }]
      : [];
  });
});

export const systemUpdateEntry: Rule = {
  id: 'system-update-entry',
  severity: 'warning',
  summary: 'A new entry in systemupdates.csv does not agree with systems.csv.',
  explanation:
    "The entry only tells travellers. A system's level is set in systems.csv. An entry that was copied from another may still have that system's code.",
  example: {
    before: { 'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;preview'], 'systemupdates.csv': [PREVIEW] },
    bad: { 'systemupdates.csv': ['2026-03-02;Takoma;tach;Takoma H Routes;active', PREVIEW] },
    good: { 'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;active'] },
  },
  change(change, report) {
    const { base, head, files } = change;
    for (const entry of files.has('systemupdates.csv') ? rowsOnlyIn(head.model, base.model, 'systemupdates.csv') : []) {
      const [table, code] = [head.model.table('systemupdates.csv') as Table, cell(entry, SYSTEM)];
      const levels = [base, head].map(({ model }) => model.declared.get(code)?.level ?? 'devel');
      const wasAnnounced = base.model.rowsOf('systemupdates.csv').some((old) => cell(old, SYSTEM) === code);
      if (cell(entry, STATUS) !== 'devel' || wasAnnounced || levels.some((level) => level !== 'devel')) continue;
      report({
        ...onCell(table, entry, STATUS),
        system: code,
        message: `This entry announces ${quote(code)} as devel, but travellers cannot see a system until it is in preview.`,
        ...advising('Take the entry out until then.', choice(deleteRow(table, entry))),
      });
    }
    for (const { entry, level, meant } of unfoundedEntries(change)) {
      const [table, code] = [change.head.model.table('systemupdates.csv') as Table, cell(entry, SYSTEM)];
      const disagreement = `This entry announces ${quote(code)} as ${cell(entry, STATUS)}, but ${level ? `systems.csv has it as ${quote(level)}` : 'it is not switched on in systems.csv'}.`;
      report({
        ...onCell(table, entry, SYSTEM),
        system: meant?.code ?? code,
        message: meant
          ? `This entry has the code ${quote(code)}, but the name of ${quote(meant.code)}, which this change makes ${meant.level}.`
          : `${disagreement} Change it there, or correct the entry.`,
        offers: [
          meant && saying(`Write ${quote(meant.code)}.`, likely(setCells(table, entry, { [SYSTEM]: meant.code }))),
        ],
      });
    }
  },
};
