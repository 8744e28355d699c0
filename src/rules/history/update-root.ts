import { lower, quote } from '../../common/words.js';
import { likely, saying } from '../../findings/offer.js';
import type { Part } from '../../model/model.js';
import { withoutPadding } from '../../model/root-formula.js';
import { bodyOf, prefixOf, type System } from '../../model/system.js';
import { setCells } from '../../model/table.js';
import { cell, type Row } from '../../parse/rows.js';
import { UPDATE } from '../../parse/schema.js';
import { rowsIn } from '../example.js';
import { isUnread } from '../links/unread.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';

/** The live root that an entry means: the route that has the dead root's name as its own or as an alternate one. */
function meantRoot(row: Row, { model, names }: Part): string | undefined {
  const root = lower(cell(row, UPDATE.root))
    .trim()
    .replace(/\.wpt$/, '');
  if (names.withRoot(root)) return root;
  const region = model.regionOfRoot(root);
  const name = withoutPadding(bodyOf(root));
  return region && names.named(`${region} ${name}`)?.root;
}

/** Whether a root may be in rows that cannot be read. A system with no rows at all can have only the roots of its files. */
function mayHave(system: System, root: string): boolean {
  const { code, tree, routes, chopped } = system;
  if (routes.length || chopped?.misfits.length) return isUnread(system, root);
  return tree.systemFolders.get(code)?.some((folder) => tree.has(`${folder}/${root}.wpt`)) === true;
}

export const updateRoot: Rule = {
  id: 'update-root',
  offers: ['choice'],
  severity: 'notice',
  isBygone: true,
  summary: 'An entry in updates.csv has a root that no route has.',
  explanation:
    "The updates page links each entry to the route with its root, so a wrong root makes a dead link. An entry for a deleted route has a blank root. When a root changes, the route's older entries need the new one.",
  example: rowsIn('updates.csv', '2026-01-15;Takoma;H1;nt.h01;Route added', '2026-01-15;Takoma;H1;nt.h001;Route added'),
  repository(data, report) {
    const { model, names, systems } = data;
    const table = names.prefixes?.size === 0 ? undefined : model.table('updates.csv');
    const unread = systems.filter(({ isWhole, lacksHeader }) => !isWhole || lacksHeader);
    for (const row of table?.rows ?? []) {
      const root = cell(row, UPDATE.root);
      if (!table || !root || names.prefixes?.has(prefixOf(root)) === false || names.withRoot(lower(root))) continue;
      if (unread.some((system) => mayHave(system, root))) continue;
      const meant = meantRoot(row, data);
      report({
        ...onCell(table, row, UPDATE.root),
        message: `No route has the root ${quote(root)}, so this entry links nowhere.`,
        advice: 'Correct it, or leave it blank if the route is gone.',
        offers: [
          saying(
            `Write ${quote(meant ?? '')}.`,
            meant ? likely(setCells(table, row, { [UPDATE.root]: meant })) : undefined,
          ),
        ],
        group: root,
      });
    }
  },
};
