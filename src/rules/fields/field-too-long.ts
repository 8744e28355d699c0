import { isAscii, quote } from '../../common/words.js';
import type { Table } from '../../model/table.js';
import { cell, type Row } from '../../parse/rows.js';
import { type Column, fitsColumn, TOP_LEVEL } from '../../parse/schema.js';
import { choppedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';

/** An area graph's radius becomes part of its description and of its file name. */
const AREA_LIMITS = [87, 13];
const AREA_RADIUS = 4;

/** In the graph files where runs of semicolons count as one, the site update still counts the spare ones as text. */
function graphLimit(table: Table, row: Row, at: number, declared?: number): number | undefined {
  const [leading = '', ...after] = row.text.split(/[^;]+/);
  const spare = Math.max(0, (after[at]?.length ?? 1) - 1);
  if (table.schema !== TOP_LEVEL['graphs/areagraphs.csv']) return declared && declared - spare;
  const limit = AREA_LIMITS[at];
  return limit && limit - cell(row, AREA_RADIUS).length - spare - leading.length - (after.at(-1)?.length ?? 0);
}

const tooLong = ({ rows }: Table, column: Column, at: number) =>
  rows.filter((row) => !fitsColumn(column, cell(row, at)));

export const fieldTooLong: Rule = {
  id: 'field-too-long',
  offers: ['safe'],
  severity: 'error',
  summary: 'A field is longer than the database allows.',
  explanation:
    'Limits are in UTF-8 bytes, so an accented letter counts twice. In the system files: Route 16, Banner 6, Abbreviation 3, City and Name 100, Root 32. The message gives the limit for the other files.',
  example: choppedRows('tach;NT;H1;;Springfield;;nt.h001;', 'tach;NT;H1;;;Springfield;nt.h001;'),
  table(table, report, model) {
    const { columns, collapses } = table.schema;
    for (const [at, declared] of columns.entries()) {
      if (!collapses && declared.bytes === undefined) continue;
      for (const row of collapses ? table.rows : tooLong(table, declared, at)) {
        const column = collapses ? { ...declared, bytes: graphLimit(table, row, at, declared.bytes) } : declared;
        const value = cell(row, at);
        if (fitsColumn(column, value)) continue;
        const size = `${Buffer.byteLength(value)} ${isAscii(value) ? 'characters long' : 'bytes long (an accented letter counts as two or more)'}`;
        const system = table.system === undefined ? undefined : model.system(table.system);
        report({
          ...onCell(table, row, at),
          message: `The ${column.name} ${quote(value)} is ${size}, but at most ${column.bytes} fit. Shorten it.`,
          about: system?.routeAt(row),
          group: `${table.system ?? table.file} ${column.name} ${value}`,
        });
      }
    }
  },
};
