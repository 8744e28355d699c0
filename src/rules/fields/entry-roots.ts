import { entrySlips } from '../../change/entry-slips.js';
import { only } from '../../common/collections.js';
import { quote } from '../../common/words.js';
import { fixOf } from '../../findings/finding.js';
import { likely } from '../../findings/offer.js';
import { cell } from '../../parse/rows.js';
import { UPDATE } from '../../parse/schema.js';
import type { Completion } from '../rule.js';

/* Completes the fixes for rows of updates.csv with what only the change shows. */

/** An entry that lacks a field gets the root of the route that it is about, where the row alone would leave that blank. */
export const withEntryRoots: Completion = (findings, _, change) =>
  findings.map((finding) => {
    const edit = change && finding.file === 'updates.csv' ? only(fixOf(finding)?.edits ?? []) : undefined;
    if (!change || edit?.kind !== 'lines' || edit.added.length !== 1) return finding;
    const { entry, meant } = entrySlips(change).find((slip) => slip.entry.line === finding.line) ?? {};
    if (!entry || !meant || cell(entry, UPDATE.root)) return finding;
    const row = entry.cells.with(UPDATE.root, meant.root).join(';');
    return {
      ...finding,
      offers: [{ ...likely({ ...edit, added: [row] }), says: `It should probably read ${quote(row)}.` }],
    };
  });
