import { rowsOnlyIn } from '../../change/change.js';
import { only } from '../../common/collections.js';
import { quote } from '../../common/words.js';
import { likely, saying } from '../../findings/offer.js';
import { countriesOf, type Model, regionName } from '../../model/model.js';
import { setCells, type Table } from '../../model/table.js';
import { countryName } from '../../model/updates.js';
import type { Row } from '../../parse/rows.js';
import type { TopLevelFile } from '../../parse/schema.js';
import type { Rule } from '../rule.js';
import { onCell } from '../subjects.js';

const TACS = (country: string) => `tacs;${country};Takoma S Routes;TMbrown;4;devel`;
const TACH = 'tach;TAK;Takoma H Routes;TMblue;1;active';
const ORBIA = {
  'countries.csv': ['TAK;Takoma', 'ORB;Orbia'],
  'regions.csv': ['NT;North Takoma;TAK;NA;State', 'ORB;Orbia;ORB;NA;Country'],
};

/** The one country of a system's routes, if `named` is another that has regions. A continent's code has none. */
function countryInstead(named: string | undefined, system: string, model: Model): string | undefined {
  const own = only(countriesOf(system, model));
  return own !== named && [...model.regions.values()].some(({ country }) => country === named) ? own : undefined;
}

export const systemCountry: Rule = {
  id: 'system-country',
  offers: ['likely'],
  severity: 'warning',
  summary: 'A system, or its new entry in systemupdates.csv, names a country where it has no routes.',
  explanation:
    'New rows are often copied from those of another system. Nothing is said of a system with routes in several countries, or of one that is listed under a continent.',
  example: {
    before: { ...ORBIA, 'systems.csv': [TACH] },
    bad: { 'systems.csv': [TACH, TACS('ORB')], 'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'] },
    good: { 'systems.csv': [TACH, TACS('TAK')] },
  },
  change({ base, head: { model }, files }, report) {
    const nameOf = (code: string) => countryName(code, model) ?? code;
    const complain = (file: TopLevelFile, row: Row, system: string, typed: string, right: string) =>
      report({
        ...onCell(model.table(file) as Table, row, 1),
        system,
        subject: `${file} ${system}`,
        message: `This row of ${file} puts ${quote(system)} in ${quote(typed)}, where it has no routes.`,
        offers: [
          saying(
            `They are all in ${quote(right)}: write that.`,
            likely(setCells(model.table(file) as Table, row, { 1: right })),
          ),
        ],
      });
    for (const { code, country, row, isDormant } of files.has('systems.csv') ? model.declared.values() : []) {
      const isNew = !isDormant && base.model.declared.get(code)?.country !== country;
      const own = isNew && countryInstead(country, code, model);
      if (own) complain('systems.csv', row, code, country, own);
    }
    for (const row of files.has('systemupdates.csv') ? rowsOnlyIn(model, base.model, 'systemupdates.csv') : []) {
      const [, place = '', system = ''] = row.cells;
      const named = model.rowsOf('countries.csv').find(({ cells: [, name] }) => name === place)?.cells[0];
      // A state may have the name of a country, as Georgia does.
      const isAtHome = model.tree.systemFolders
        .get(system)
        ?.some((folder) => regionName(model.tree.regionOf(folder), model) === place);
      const own = !isAtHome && countryInstead(named, system, model);
      if (own) complain('systemupdates.csv', row, system, place, nameOf(own));
    }
  },
};
