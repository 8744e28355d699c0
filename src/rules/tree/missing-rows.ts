import { posix } from 'node:path';
import { newEntries, withRoot } from '../../change/entries.js';
import { lower, quote } from '../../common/words.js';
import { entryFor, newRows, offerOf, rowsDraft } from '../../drafts/new-routes.js';
import { stemOf } from '../../model/file-tree.js';
import { cell } from '../../parse/rows.js';
import { UPDATE } from '../../parse/schema.js';
import { H1_ROW, H2, H2_ROW, northward } from '../example.js';
import type { Rule } from '../rule.js';

const ENTRY = '2026-03-02;(Takoma) North Takoma;H2;nt.h002;Route added';

export const missingRows: Rule = {
  id: 'missing-rows',
  offers: ['likely'],
  severity: 'warning',
  harms: 'travellers',
  suppressesAdvice: true,
  summary: 'A route is announced and has its .wpt file, but no rows.',
  explanation:
    'An entry in updates.csv shows that the route is meant to be on the site, which shows it only once it has a chopped row and a place in the connected file. The fix writes both from the name of the file, the habits of the system, the labels of the routes that cross it, and the entry.',
  example: {
    before: { 'tach.csv': [H1_ROW], 'updates.csv': [] },
    bad: { [H2]: northward('MainSt', 'OakAve'), 'updates.csv': [ENTRY] },
    good: { 'tach.csv': [H1_ROW, H2_ROW] },
  },
  change(change, report) {
    const { head, files } = change;
    const announced = newEntries(change).flatMap((entry) =>
      head.model.filesFor(lower(cell(entry, UPDATE.root)).trim()),
    );
    for (const file of new Set([...files, ...announced])) {
      const entry = file.endsWith('.wpt') ? entryFor(stemOf(file), change) : undefined;
      const system = entry && head.model.system(head.model.tree.systemOf(file) ?? '');
      const rows = system?.isWhole ? newRows(system, head, change).get(file) : undefined;
      if (!entry || !system || !rows) continue;
      const line = withRoot(head.model.rowsOf('updates.csv'), stemOf(file)).find(
        ({ text }) => text === entry.text,
      )?.line;
      const fix =
        rows.route && !rows.lacksCity
          ? rowsDraft('likely', `Add the row ${quote(rows.route.row.text)}, and its connected row.`, rows.edits)
          : undefined;
      report({
        file,
        line: 1,
        system: system.code,
        root: stemOf(file),
        subject: stemOf(file),
        message: `updates.csv announces ${quote(cell(entry, UPDATE.route))}, but no row of ${quote(`${system.code}.csv`)} lists ${quote(posix.basename(file))}, so it would never reach the site.`,
        related: [
          { file: 'updates.csv', line, note: 'its entry' },
          { file, note: 'its .wpt file' },
        ],
        ...(fix ? { advice: 'Add its chopped and its connected row.', offers: [fix] } : offerOf(rows)),
        group: rows.route && rows.first.root,
      });
    }
  },
};
