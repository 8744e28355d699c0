import { quote } from '../../common/words.js';
import type { Location } from '../../findings/finding.js';
import { advising, safe } from '../../findings/offer.js';
import type { Model } from '../../model/model.js';
import { deleteRow, locate } from '../../model/table.js';
import { cell, type Row } from '../../parse/rows.js';
import { rowsIn } from '../example.js';
import type { Rule } from '../rule.js';

const title = (row: Row) => cell(row, 1);
const NAMES = [
  ['graphs/multisystem.csv', title],
  ['graphs/systemgraphs.csv', (row: Row) => `${cell(row, 0)}-system`],
  ['graphs/multiregion.csv', title],
  ['graphs/fullcustom.csv', title],
  ['graphs/areagraphs.csv', (row: Row) => `${cell(row, 1)}${cell(row, 4)}-area`],
] as const;

/** The site update makes a graph for each region and continent with routes, and each country with two such regions. */
function isAutomatic(name: string, model: Model): boolean {
  const [, code, kind] = /^(.*)-(region|country|continent)$/.exec(name) ?? [];
  if (!kind) return name === 'tm-master';
  const shown = model.systems(model.declared.keys()).filter(({ declaration }) => declaration.level !== 'devel');
  const used = new Set(shown.flatMap((system) => system.routes.map((route) => route.region)));
  const regions = [...model.regions.values()].filter((region) => used.has(region.code));
  if (kind === 'country') return regions.filter((region) => region.country === code).length > 1;
  return regions.some((region) => (kind === 'region' ? region.code : region.continent) === code);
}

export const duplicateGraph: Rule = {
  id: 'duplicate-graph',
  severity: 'error',
  summary: 'Two graphs would have the same file name.',
  explanation:
    "A graph's title is its file name, so it must differ from every other title in graphs/ and from the graphs that the site update makes by itself, such as tm-master and NT-region. Area graphs may share a title if their radius differs.",
  example: rowsIn(
    'graphs/multiregion.csv',
    ['North;takoma;NT,CT', 'South;takoma;CT,ST'],
    ['North;north;NT,CT', 'South;south;CT,ST'],
  ),
  repository({ model }, report) {
    const seen = new Map<string, { place: Location; text: string }>();
    for (const [file, nameOf] of NAMES) {
      const table = model.table(file);
      for (const row of table?.rows ?? []) {
        if (!table) continue;
        const [name, place] = [nameOf(row), locate(table, row, Math.min(1, row.cells.length - 1))];
        const first = seen.get(name);
        if (!first) seen.set(name, { place, text: row.text });
        if (!first && !isAutomatic(name, model)) continue;
        report({
          ...place,
          subject: name,
          message: `There is already a graph named ${quote(name)}.`,
          related: first && [{ ...first.place, note: 'the other graph' }],
          ...advising(
            'Give this one another title.',
            first?.text === row.text ? safe(deleteRow(table, row)) : undefined,
          ),
        });
      }
    }
  },
};
