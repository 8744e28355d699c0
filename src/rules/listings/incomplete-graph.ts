import { locate } from '../../model/table.js';
import { cell } from '../../parse/rows.js';
import { TOP_LEVEL } from '../../parse/schema.js';
import { rowsIn } from '../example.js';
import type { Rule } from '../rule.js';

export const incompleteGraph: Rule = {
  id: 'incomplete-graph',
  severity: 'error',
  summary: 'A custom graph has half an area, or no limits at all.',
  explanation:
    'In graphs/fullcustom.csv, latitude, longitude and radius are either all filled in or all blank. A graph without an area needs regions or systems.',
  example: rowsIn('graphs/fullcustom.csv', 'Capital;capital;40.1;-100.2;;;', 'Capital;capital;40.1;-100.2;25;;'),
  table(table, report) {
    for (const row of table.schema === TOP_LEVEL['graphs/fullcustom.csv'] ? table.rows : []) {
      const filled = row.cells.slice(2, 5).filter(Boolean).length;
      if (filled === 3 || (filled === 0 && row.cells.slice(5).some(Boolean))) continue;
      report({
        ...locate(table, row),
        subject: cell(row, 1),
        message: filled
          ? 'Only part of the area is given. Fill in latitude, longitude and radius, or leave all three blank.'
          : 'This graph would hold everything, as the master graph does. Give it an area, regions or systems.',
      });
    }
  },
};
