import { quote } from '../../common/words.js';
import { connectedRows, H1_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { onListing } from '../subjects.js';
import { mayHold } from './unread.js';

export const unknownRoot: Rule = {
  id: 'unknown-root',
  offers: ['safe'],
  severity: 'error',
  summary: 'A connected row lists a root that no chopped row of its system has.',
  explanation:
    "Roots is a list of roots from the same system's chopped file, with a comma between them and no spaces. Look for a typo, a rename or deletion that reached only one file, or a missing chopped row.",
  example: connectedRows([H1_ROW], 'tach;H1;;;nt.h01', 'tach;H1;;;nt.h001'),
  system({ code, chopped, connectedRoutes }, report, model) {
    for (const { listings } of connectedRoutes) {
      for (const listing of listings) {
        if (listing.route || (listing.root && mayHold(chopped, listing.root.trim()))) continue;
        const elsewhere = model.ownerOf(listing.root);
        const problem = elsewhere
          ? `The root ${quote(listing.text)} belongs to the system ${quote(elsewhere)}, and a connected route can only hold routes of its own system. Remove it here.`
          : `No row of ${quote(`${code}.csv`)} has the root ${quote(listing.text)}. Correct the root, add its chopped row and .wpt file, or remove it here.`;
        report({
          ...onListing(listing),
          message: listing.root
            ? problem
            : 'Roots has an empty entry. List the roots of the route, with one comma between them.',
          about: listing,
          group: code,
        });
      }
    }
  },
};
