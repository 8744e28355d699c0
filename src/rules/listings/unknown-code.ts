import { saying } from '../../edit.js';
import type { Model } from '../../model/model.js';
import { setCells } from '../../model/table.js';
import { cell } from '../../parse/rows.js';
import type { TopLevelFile } from '../../parse/schema.js';
import { quote, quoteOrBlank, slipFor } from '../../words.js';
import { rowsIn } from '../example.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';

/** The file that has to list the values of a column, by the column's name. */
const LISTED_IN: Record<string, TopLevelFile> = {
  Country: 'countries.csv',
  Continent: 'continents.csv',
  Regions: 'regions.csv',
  Systems: 'systems.csv',
  System: 'systems.csv',
};

function complaint(code: string, source: TopLevelFile, model: Model): string | undefined {
  if (model.lacks(source, code))
    return `The code ${quoteOrBlank(code)} is not ${source === 'systems.csv' ? 'switched on ' : ''}in ${source}.`;
  const isDevel = source === 'systems.csv' && model.declared.get(code)?.level === 'devel';
  return isDevel
    ? `The system ${quote(code)} is at the level devel, and a graph can only show active and preview systems.`
    : undefined;
}

export const unknownCode: Rule = {
  id: 'unknown-code',
  severity: 'error',
  summary: 'A top-level file names a country, continent, region or system that it cannot use.',
  explanation:
    'Countries in systems.csv and regions.csv come from countries.csv, and continents from continents.csv. A graph may name the regions of regions.csv, and the active and preview systems of systems.csv. Case matters.',
  example: rowsIn(
    'systems.csv',
    'tach;Tak;Takoma H Routes;TMblue;1;active',
    'tach;TAK;Takoma H Routes;TMblue;1;active',
  ),
  table(table, report, model) {
    for (const [at, { name, reference }] of table.system ? [] : table.schema.columns.entries()) {
      const source = reference ? LISTED_IN[name] : undefined;
      if (!source) continue;
      for (const row of table.rows) {
        const parts = name.endsWith('s') ? cell(row, at).split(',').filter(Boolean) : [cell(row, at)];
        for (const code of parts) {
          const problem = complaint(code, source, model);
          if (!problem) continue;
          const meant = model.lacks(source, code) ? slipFor(code, model.codesIn(source)) : undefined;
          const usable = meant && !complaint(meant, source, model) ? meant : undefined;
          const corrected = parts.map((part) => (part === code ? usable : part)).join(',');
          report({
            ...onCell(table, row, at),
            subject: `${table.name} ${at} ${code}`,
            message: problem,
            advice: `Correct it here or in ${source}.`,
            fix: saying(
              `Did you mean ${quote(usable ?? '')}?`,
              usable
                ? {
                    safe: usable.toLowerCase() === code.trim().toLowerCase(),
                    edits: [setCells(table, row, { [at]: corrected })],
                  }
                : undefined,
            ),
            group: `${source} ${code}`,
          });
        }
      }
    }
  },
};
