import { cell } from '../../parse/rows.js';
import { fitsColumn, TOP_LEVEL } from '../../parse/schema.js';
import { isAscii, quote } from '../../words.js';
import { choppedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';

/** An area graph's radius becomes part of its description and of its file name. */
const AREA_LIMITS = [87, 13];
const AREA_RADIUS = 4;

export const fieldTooLong: Rule = {
  id: 'field-too-long',
  severity: 'error',
  summary: 'A field is longer than the database allows.',
  explanation:
    'Limits are in UTF-8 bytes, so an accented letter counts twice. In the system files: Route 16, Banner 6, Abbreviation 3, City and Name 100, Root 32. The message gives the limit for the other files.',
  example: choppedRows('tach;NT;H1;;Springfield;;nt.h001;', 'tach;NT;H1;;;Springfield;nt.h001;'),
  table(table, report, model) {
    const isArea = table.schema === TOP_LEVEL['graphs/areagraphs.csv'];
    for (const [at, declared] of table.schema.columns.entries()) {
      if (!isArea && declared.bytes === undefined) continue;
      for (const row of table.rows) {
        const room = isArea ? AREA_LIMITS[at] : undefined;
        const column = room ? { ...declared, bytes: room - cell(row, AREA_RADIUS).length } : declared;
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
