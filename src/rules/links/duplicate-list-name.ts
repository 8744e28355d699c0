import { quote } from '../../common/words.js';
import type { NameUse } from '../../model/route-names.js';
import { CHOPPED } from '../../parse/schema.js';
import { choppedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute } from '../subjects.js';

const columnOf = ({ altName }: NameUse) => (altName === undefined ? CHOPPED.route : CHOPPED.altNames);
const role = ({ route, altName }: NameUse) =>
  `${altName === undefined ? 'the name' : 'an alternate name'} of ${quote(route.root)}`;

const MAIN = 'tach;NT;H4;;;Springfield;nt.h004;';

export const duplicateListName: Rule = {
  id: 'duplicate-list-name',
  offers: ['safe'],
  severity: 'error',
  summary: "Two routes would have the same name in travellers' lists.",
  explanation:
    'Travellers name a route by Region, Route, Banner and Abbreviation, such as PA US19TrkPit. That name and every alternate name must be unique across all systems, whatever their case. A second piece of a route in one region needs an Abbreviation.',
  example: choppedRows(
    [MAIN, 'tach;NT;H4;;;Shelbyville;nt.h004she;'],
    [MAIN, 'tach;NT;H4;;She;Shelbyville;nt.h004she;'],
  ),
  repository({ names }, report) {
    for (const [name, uses] of names.listNames.shared) {
      const first = uses[0] as NameUse;
      for (const use of uses.slice(1)) {
        const { route, altName } = use;
        const remedy =
          altName === undefined && first.altName === undefined
            ? 'Correct the Route or Banner of one, or give it an Abbreviation.'
            : 'Remove the alternate name, or give the route another name.';
        report({
          ...onRoute(route, columnOf(use)),
          subject: name,
          message: `${quote(route.listNameOf(altName ?? route.name))} is ${role(use)} and also ${role(first)}, so travellers' lists could not tell them apart. ${remedy}`,
          related: [{ ...first.route.at(columnOf(first)), note: 'the other use' }],
          about: route,
          against: first.route,
        });
      }
    }
  },
};
