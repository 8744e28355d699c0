import { quote } from '../../common/words.js';
import { advising, likely } from '../../findings/offer.js';
import { isHabit } from '../../model/habit.js';
import type { Route } from '../../model/system.js';
import { CHOPPED } from '../../parse/schema.js';
import { choppedRows } from '../example.js';
import type { LogEntry, Rule } from '../rule.js';
import { onRoute, setRoute } from '../subjects.js';

/** The site update counts rows rather than lines, so blank lines do not count. */
export const loggedRow = ({ root, system, index }: Route): LogEntry[] => [
  { root, info: `${system.code}.csv#L${index + 2}` },
];

export const abbrevNoCity: Rule = {
  id: 'abbrev-no-city',
  severity: 'warning',
  datacheck: 'always',
  summary: 'A chopped row has an Abbreviation but no City.',
  explanation:
    'The Abbreviation is short for the City, which the site shows in full. A banner typed one field too far has the same effect.',
  example: choppedRows('tach;NT;H1;Bus;Ely;;nt.h001busely;', 'tach;NT;H1;Bus;Ely;Ely;nt.h001busely;'),
  system({ routes }, report) {
    const abbreviated = routes.filter(({ abbrev }) => abbrev);
    const departing = abbreviated.filter(({ city }) => !city);
    const minor = isHabit(departing.length, abbreviated.length);
    for (const route of departing) {
      const owner = route.listing?.owner;
      const name = owner?.listings.length === 1 ? owner.name : '';
      report({
        ...onRoute(route, CHOPPED.city),
        logged: loggedRow(route),
        minor,
        message: `The City is blank, but the Abbreviation is ${quote(route.abbrev)}.`,
        ...advising(
          `Enter the place that it stands for${name ? `; the connected row says ${quote(name)}` : ''}.`,
          name ? likely(setRoute(route, { [CHOPPED.city]: name })) : undefined,
        ),
      });
    }
  },
};
