import { quote } from '../../common/words.js';
import { connectedRows, H1_ROW, H2_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { onListing } from '../subjects.js';

export const rootListedTwice: Rule = {
  id: 'root-listed-twice',
  offers: ['safe'],
  severity: 'error',
  summary: 'The connected file lists a root twice.',
  explanation: 'Every chopped route is part of exactly one connected route, once.',
  example: connectedRows(
    [H1_ROW, H2_ROW],
    ['tach;H1;;;nt.h001', 'tach;H2;;;nt.h001'],
    ['tach;H1;;;nt.h001', 'tach;H2;;;nt.h002'],
  ),
  system({ connectedRoutes }, report) {
    for (const { listings } of connectedRoutes) {
      for (const listing of listings) {
        const first = listing.route?.listing;
        if (!first || first === listing) continue;
        report({
          ...onListing(listing),
          message: `The root ${quote(listing.text)} is listed twice, but can be part of only one connected route. Remove or correct one of the two.`,
          related: [{ ...first.at(), note: 'also listed here' }],
          about: listing,
          against: first,
        });
      }
    }
  },
};
