import { only } from '../../common/collections.js';
import { lower, quote, quoteOrBlank, slipFor } from '../../common/words.js';
import { safeIf, saying } from '../../findings/offer.js';
import { countriesOf, type Model } from '../../model/model.js';
import { setCells, type Table } from '../../model/table.js';
import { cell, type Row } from '../../parse/rows.js';
import type { TopLevelFile } from '../../parse/schema.js';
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

/** The codes that the rest of the data speaks for. Undefined where it says nothing, and the spelling has to decide. */
function witnessed(code: string, column: string, table: Table, row: Row, model: Model): string[] | undefined {
  const regions = [...model.regions.values()];
  const own = cell(row, 0);
  const orNothing = (codes: readonly string[]) => (codes.length ? [...new Set(codes)] : undefined);
  if (column === 'Country' && table.name === 'systems.csv')
    return (
      orNothing(countriesOf(own, model)) ??
      orNothing(regions.filter((region) => region.code === code).map(({ country }) => country))
    );
  if (column === 'Country')
    return orNothing(
      [own.split('-', 1).join(''), model.regions.get(code)?.country ?? ''].filter((known) =>
        model.codesIn('countries.csv').has(known),
      ),
    );
  if (column === 'Continent') {
    const country = model.regions.get(own)?.country;
    return orNothing(
      regions
        .filter((region) => region.country === country && region.continent !== code)
        .map(({ continent }) => continent),
    );
  }
  // A country's code is no slip for a region that is spelt like it, nor is that of a system which is not switched on.
  if (column === 'Regions')
    return orNothing(regions.filter(({ country }) => country === code).map((region) => region.code));
  return model.isDormant(code) || model.table('systems.csv')?.switchedOff.has(code) ? [] : undefined;
}

/** What the data says comes before the spelling, except for the case of the letters. */
function meantBy(code: string, known: ReadonlySet<string>, witnesses: string[] | undefined): string | undefined {
  const spelt = slipFor(code, known);
  if (!witnesses || lower(spelt ?? '') === lower(code.trim())) return spelt;
  return only(witnesses) ?? slipFor(code, witnesses);
}

export const unknownCode: Rule = {
  id: 'unknown-code',
  offers: ['safe'],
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
          const meant = model.lacks(source, code)
            ? meantBy(code, model.codesIn(source), witnessed(code, name, table, row, model))
            : undefined;
          const usable = meant && !complaint(meant, source, model) ? meant : undefined;
          const corrected = parts.map((part) => (part === code ? usable : part)).join(',');
          report({
            ...onCell(table, row, at),
            subject: `${table.name} ${at} ${code}`,
            message: problem,
            advice: `Correct it here or in ${source}.`,
            offers: [
              saying(
                `Did you mean ${quote(usable ?? '')}?`,
                usable
                  ? {
                      grade: safeIf(usable.toLowerCase() === code.trim().toLowerCase()),
                      edits: [setCells(table, row, { [at]: corrected })],
                    }
                  : undefined,
              ),
            ],
            group: `${source} ${code}`,
          });
        }
      }
    }
  },
};
