import { quote } from '../../common/words.js';
import { likely, saying } from '../../findings/offer.js';
import { rowsWith, setCells } from '../../model/table.js';
import { cell } from '../../parse/rows.js';
import type { Column } from '../../parse/schema.js';
import { hasOneField } from '../../parse/waypoints.js';
import { choppedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';
import { editLine, onLine } from '../waypoints/lines.js';
import { endOfLabel, isBareUrl } from '../waypoints/logged-label.js';

function hazard(value: string, { sql }: Column): { what: string; without: string } | undefined {
  if (sql === 'raw' && value.includes("'")) return { what: 'holds an apostrophe', without: value.replaceAll("'", '') };
  if (sql && value.endsWith('\\')) return { what: 'ends with a backslash', without: value.replace(/(?<!\\)\\+$/, '') };
  if (sql && value.replaceAll('\\\\', '').includes("\\'"))
    return { what: 'has a backslash before an apostrophe', without: value.replaceAll("\\'", "'") };
  return undefined;
}

export const breaksSql: Rule = {
  id: 'breaks-sql',
  offers: ['likely'],
  severity: 'error',
  summary: 'A character would break the loading of the database.',
  explanation:
    "The site update's own check passes, but the SQL that it writes is then quoted wrongly. An apostrophe is not allowed in Route, Banner, Abbreviation, a root, a code or a waypoint's alternate label; it is fine in City, Name and descriptions. No field may end with a backslash, or have one before an apostrophe.",
  example: choppedRows("tach;NT;O'Hare;;;;nt.ohare;", 'tach;NT;OHare;;;;nt.ohare;'),
  table(table, report) {
    for (const row of rowsWith(table, /\\|'/)) {
      for (const [at, column] of table.schema.columns.entries()) {
        const found = hazard(cell(row, at), column);
        if (!found) continue;
        const renamesFile = column.reference;
        report({
          ...onCell(table, row, at),
          message: `The ${column.name} ${quote(cell(row, at))} ${found.what}, which would break the loading of the site's database.`,
          advice: `Leave it out${renamesFile ? ' here, in the connected file and in the name of the .wpt file' : ''}.`,
          offers: [
            saying(
              `Write ${quote(found.without)}.`,
              renamesFile ? undefined : likely(setCells(table, row, { [at]: found.without })),
            ),
          ],
          group: `${table.system ?? table.file} ${cell(row, at)}`,
        });
      }
    }
  },
  waypoints(file, report) {
    // The site update logs such a label as a datacheck, and writes that to the database as it stands.
    const logged = [
      ...file.oddLines.flatMap((entry) =>
        entry.altLabels.filter((label) => endOfLabel(label).includes("'")).map((label) => ({ entry, label })),
      ),
      ...file.skipped
        .filter((entry) => hasOneField(entry) && entry.label.includes("'") && !isBareUrl(entry.label))
        .map((entry) => ({ entry, label: entry.label })),
    ];
    for (const { entry, label } of logged) {
      const without = label.replaceAll("'", '');
      report({
        ...onLine(file, entry, label),
        subject: `${file.root} ${label}`,
        message: `The label ${quote(label)} holds an apostrophe, which would break the loading of the site's database.`,
        advice: 'Leave it out.',
        offers: [
          saying(
            `Write ${quote(without)}.`,
            editLine(file, entry, false, (line) => line.replace(label, () => without)),
          ),
        ],
      });
    }
  },
};
