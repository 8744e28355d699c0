import { quote, quoteOrBlank } from '../../common/words.js';
import { safeIf, saying } from '../../findings/offer.js';
import { setCells } from '../../model/table.js';
import { cell } from '../../parse/rows.js';
import { choppedRows, H1_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';

export const wrongSystem: Rule = {
  id: 'wrong-system',
  offers: ['safe'],
  severity: 'error',
  summary: "A row's System is not that of its file.",
  explanation:
    "The first field of every row repeats the system's code, exactly as in the file's name. Rows copied from another system often keep the old one.",
  example: choppedRows('tacs;NT;H1;;;;nt.h001;', H1_ROW),
  table(table, report, model) {
    const code = table.system;
    if (code === undefined) return;
    for (const row of table.rows) {
      const typed = cell(row, 0);
      if (typed === code) continue;
      const place = onCell(table, row, 0);
      // With its .wpt file in the other system's folder, the row itself may be in the wrong file.
      const route = model.system(code)?.byRoot.get(place.root ?? '');
      const livesThere =
        route &&
        !model.tree.has(route.file) &&
        model.tree.has(model.tree.waypointFile(route.region, typed, route.root));
      const switchedOff = typed.startsWith('#');
      report({
        ...place,
        subject: `${place.subject} ${place.root}`,
        message: switchedOff
          ? `A # switches a line off only in systems.csv. Here it is read as the System ${quote(typed)}. Remove the #, or delete the row.`
          : `The System is ${quoteOrBlank(typed)}, but this file belongs to ${quote(code)}.`,
        offers: [
          saying(
            `Write ${quote(code)}.`,
            switchedOff ? undefined : { grade: safeIf(!livesThere), edits: [setCells(table, row, { 0: code })] },
          ),
        ],
        group: `${code} ${typed}`,
      });
    }
  },
};
