import { isAscii, quote, withoutAccents } from '../../common/words.js';
import type { Edit } from '../../findings/edit.js';
import { likely, saying } from '../../findings/offer.js';
import type { Route } from '../../model/system.js';
import { cell } from '../../parse/rows.js';
import { CHOPPED, chopped } from '../../parse/schema.js';
import { choppedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute, setRoute } from '../subjects.js';
import { rename, reroot } from './renaming.js';

const PLAIN_COLUMNS = [CHOPPED.route, CHOPPED.banner, CHOPPED.abbrev, CHOPPED.root, CHOPPED.altNames];

function edits(route: Route, column: number, plain: string): Edit[] {
  if (column === CHOPPED.route) return rename(route, 'route', plain);
  if (column === CHOPPED.banner) return rename(route, 'banner', plain);
  return column === CHOPPED.root ? reroot(route, plain.toLowerCase()) : [setRoute(route, { [column]: plain })];
}

export const internationalCharacters: Rule = {
  id: 'international-characters',
  severity: 'warning',
  summary: 'A field other than City holds an accented or non-Latin letter.',
  explanation:
    "Route, Banner, Abbreviation, Root and alternate names are typed in travellers' lists and used in file names. They take the nearest plain letter: Kol for Köln. City and Name keep the local spelling.",
  example: choppedRows('tach;NT;Südring;;;Südring;nt.sudring;', 'tach;NT;Sudring;;;Südring;nt.sudring;'),
  system({ routes }, report) {
    for (const route of routes.filter(({ row }) => !isAscii(row.text))) {
      for (const column of PLAIN_COLUMNS) {
        const value = cell(route.row, column).trim();
        if (isAscii(value)) continue;
        const plain = withoutAccents(value);
        report({
          ...onRoute(route, column),
          subject: `${route.system.code} ${route.root} ${column}`,
          message: `The ${chopped.columns[column]?.name} ${quote(value)} holds an international character, which only City and Name may.`,
          // An alternate name has to stay as travellers typed it.
          advice: 'Use the letters A to Z.',
          offers: [
            saying(
              `Write ${quote(plain)}.`,
              isAscii(plain) && column !== CHOPPED.altNames ? likely(...edits(route, column, plain)) : undefined,
            ),
          ],
        });
      }
    }
  },
};
