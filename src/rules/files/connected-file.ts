/* Offers the whole of a connected file that is missing or empty. */

import type { Change } from '../../change/change.js';
import { groupBy } from '../../common/collections.js';
import { count, quote } from '../../common/words.js';
import { connectedPieces, connectedRow, MAX_NAMESAKES, nameByManual } from '../../drafts/connected-rows.js';
import type { LineEdit } from '../../findings/edit.js';
import { type Finding, fixOf, wholeMessage } from '../../findings/finding.js';
import { likely } from '../../findings/offer.js';
import type { Model } from '../../model/model.js';
import { endsOf } from '../../model/point.js';
import { borderCrossers, designation, type Route, type System } from '../../model/system.js';
import { connected } from '../../parse/schema.js';
import type { Completion } from '../rule.js';

/** The rows that the base had stay as they were written, as long as all their routes are still there. */
function rowsFor(system: System, model: Model, before: System | undefined): string[] {
  const kept = (before?.connectedRoutes ?? []).flatMap(({ row, listings }) => {
    const pieces = listings.map(({ root }) => system.byRoot.get(root));
    return pieces.every((piece) => piece !== undefined) ? { text: row.text, pieces } : [];
  });
  const listed = new Set(kept.flatMap(({ pieces }) => pieces));
  const found = connectedPieces([...system.byRoot.values()].filter((route) => !listed.has(route)));
  const namesakes = groupBy([...kept.map(({ pieces }) => pieces), ...found], ([first]) => designation(first as Route));
  const drafted = found.map((pieces) => {
    const first = pieces[0] as Route;
    const rivals = (namesakes.get(designation(first)) ?? [])
      .slice(0, MAX_NAMESAKES)
      .filter((other) => other !== pieces);
    return connectedRow(
      first,
      nameByManual(pieces, rivals, model),
      pieces.map(({ root }) => root),
    );
  });
  return [...kept.map(({ text }) => text), ...drafted];
}

function withRows(finding: Finding, model: Model, change?: Change): Finding {
  const system = model.system(finding.system ?? '');
  const file = model.tree.connectedFile(finding.system ?? '');
  if (!system?.isWhole || ![finding, ...(finding.related ?? [])].some((place) => place.file === file)) return finding;
  // Without its points, nothing shows which route a piece continues.
  if (!borderCrossers(system).every(endsOf)) return finding;
  const before = change?.base.model.system(system.code);
  const rows = rowsFor(system, model, before);
  const hasHeader = Boolean(system.connected?.header.trim());
  const added = hasHeader ? rows : [connected.header, ...rows];
  const edit: LineEdit = { kind: 'lines', file, line: hasHeader ? 2 : 1, removed: [], added };
  const origin = before?.connectedRoutes.length
    ? 'as they were before this change'
    : `from ${quote(`${system.code}.csv`)} and the ends of its routes. Please look over the Names`;
  return {
    ...finding,
    message: wholeMessage(finding),
    advice: undefined,
    group: undefined,
    offers: [
      {
        ...likely(system.connected ? edit : { ...edit, creates: true }),
        says: `The fix writes its ${count(rows.length, 'row')} ${origin}.`,
      },
    ],
  };
}

export const withConnectedFiles: Completion = (findings, { model }, change) =>
  findings.map((finding) => (fixOf(finding) ? finding : withRows(finding, model, change)));
