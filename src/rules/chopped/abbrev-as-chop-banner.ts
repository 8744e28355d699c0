import { quote } from '../../common/words.js';
import { advising, choice, likely } from '../../findings/offer.js';
import { CHOPPED } from '../../parse/schema.js';
import { choppedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute, setRoute } from '../subjects.js';
import { loggedRow } from './abbrev-no-city.js';
import { rename } from './renaming.js';

export const abbrevAsChopBanner: Rule = {
  id: 'abbrev-as-chop-banner',
  offers: ['choice'],
  severity: 'warning',
  datacheck: 'always',
  summary: "A chopped row's Banner looks like the Abbreviation of its City.",
  explanation:
    'The Banner is the fourth field and the Abbreviation the fifth. A Banner that is the start of the City is usually one field too early.',
  example: choppedRows('tach;NT;H1;She;;Shelbyville;nt.h001she;', 'tach;NT;H1;;She;Shelbyville;nt.h001she;'),
  system({ routes }, report) {
    for (const route of routes) {
      const { banner, abbrev, city } = route;
      if (abbrev || !banner || !city.startsWith(banner)) continue;
      const moved = setRoute(route, { [CHOPPED.banner]: '', [CHOPPED.abbrev]: banner });
      // Where the connected row has it as a Banner too, it may well be one.
      report({
        ...onRoute(route, CHOPPED.banner),
        logged: loggedRow(route),
        message: `The Banner ${quote(banner)} is the start of the City ${quote(city)}, and the Abbreviation is blank.`,
        ...advising(
          'If it is the abbreviation, move it one field to the right.',
          Buffer.byteLength(banner) <= 3
            ? (route.listing?.owner.banner === banner ? choice : likely)(moved, ...rename(route, 'banner', '').slice(1))
            : undefined,
        ),
      });
    }
  },
};
