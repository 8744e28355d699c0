import { listed, lower, quote, quoteOrBlank, slipFor } from '../../common/words.js';
import { safeIf } from '../../findings/offer.js';
import { setCells } from '../../model/table.js';
import { cell } from '../../parse/rows.js';
import { rowsIn } from '../example.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';

/** The names that the site's maps know, from lib/tmjsfuncs.js in TravelMapping/Web. */
const COLORS = [
  'black',
  'blue',
  'brown',
  'darkgreen',
  'gray',
  'green',
  'lightsalmon',
  'magenta',
  'orange',
  'purple',
  'red',
  'teal',
  'yellow',
].map((color) => `TM${color}`);
const COLOR = 3;

export const unknownColor: Rule = {
  id: 'unknown-color',
  offers: ['safe'],
  severity: 'warning',
  summary: 'A system has a colour that the site does not know.',
  explanation: `The maps then draw its routes in grey, and travelled stretches in pink. Capitals count. The colours are ${listed(COLORS, COLORS.length)}.`,
  example: rowsIn(
    'systems.csv',
    'tach;TAK;Takoma H Routes;TMBlue;1;active',
    'tach;TAK;Takoma H Routes;TMblue;1;active',
  ),
  table(table, report) {
    for (const row of table.name === 'systems.csv' && !table.system ? table.rows : []) {
      const typed = cell(row, COLOR);
      if (COLORS.includes(typed)) continue;
      const meant = slipFor(typed, COLORS) ?? slipFor(`TM${typed}`, COLORS);
      report({
        ...onCell(table, row, COLOR),
        subject: `${cell(row, 0)} ${typed}`,
        message: `The site does not know the Color ${quoteOrBlank(typed)}, so it would draw this system in grey.`,
        advice: `Choose ${listed(COLORS, COLORS.length, 'or')}.`,
        offers: [
          meant
            ? {
                grade: safeIf(lower(meant) === lower(typed.trim())),
                edits: [setCells(table, row, { [COLOR]: meant })],
                says: `Write ${quote(meant)}.`,
              }
            : undefined,
        ],
      });
    }
  },
};
