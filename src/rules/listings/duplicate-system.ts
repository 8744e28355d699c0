import { groupBy } from '../../common/collections.js';
import { quote } from '../../common/words.js';
import { advising, safe } from '../../findings/offer.js';
import { deleteRow, locate } from '../../model/table.js';
import { cell } from '../../parse/rows.js';
import { rowsIn } from '../example.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';

const ACTIVE = 'tach;TAK;Takoma H Routes;TMblue;1;active';

export const duplicateSystem: Rule = {
  id: 'duplicate-system',
  severity: 'error',
  summary: 'systems.csv lists a code twice.',
  explanation: 'Each system has one line. When its level changes, edit or move that line rather than adding another.',
  example: rowsIn('systems.csv', [ACTIVE, 'tach;TAK;Takoma H Routes;TMblue;1;preview'], ACTIVE),
  repository({ model }, report) {
    const table = model.table('systems.csv');
    if (!table) return;
    for (const [code, [first, ...repeats]] of groupBy(table.rows, (row) => cell(row, 0))) {
      for (const row of repeats) {
        report({
          ...onCell(table, row, 0),
          message: `The system ${quote(code)} has two lines.`,
          related: first && [{ ...locate(table, first, 0), note: 'its other line' }],
          ...advising(
            'Keep one and delete the other.',
            row.text === first?.text ? safe(deleteRow(table, row)) : undefined,
          ),
        });
      }
    }
  },
};
