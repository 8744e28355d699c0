import type { Change } from '../../change/change.js';
import { entrySlips } from '../../change/entry-slips.js';
import { only } from '../../common/collections.js';
import { quote } from '../../common/words.js';
import { saying } from '../../findings/edit.js';
import type { Finding } from '../../findings/finding.js';
import { cell } from '../../parse/rows.js';
import { UPDATE } from '../../parse/schema.js';
import { likely } from '../subjects.js';

/* Completes the fixes for rows of updates.csv with what only the change shows. */

/** An entry that lacks a field gets the root of the route that it is about, where the row alone would leave that blank. */
export const withEntryRoots = (findings: readonly Finding[], change: Change): Finding[] =>
  findings.map((finding) => {
    if (finding.rule !== 'field-count' || finding.file !== 'updates.csv' || !finding.fix) return finding;
    const { entry, meant } = entrySlips(change).find((slip) => slip.entry.line === finding.line) ?? {};
    const edit = only(finding.fix.edits);
    if (!entry || !meant || cell(entry, UPDATE.root) || edit?.kind !== 'lines' || edit.added.length !== 1)
      return finding;
    const row = entry.cells.with(UPDATE.root, meant.root).join(';');
    return { ...finding, fix: saying(`It should probably read ${quote(row)}.`, likely({ ...edit, added: [row] })) };
  });
