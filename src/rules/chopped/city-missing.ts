import { groupBy } from '../../common/collections.js';
import { quote } from '../../common/words.js';
import { likely, saying } from '../../findings/offer.js';
import { exceptions } from '../../model/habit.js';
import { isBannered, namesakes, type Route } from '../../model/system.js';
import { CHOPPED } from '../../parse/schema.js';
import { choppedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute, setRoute } from '../subjects.js';

const OTHER = 'tach;NT;H4;;She;Shelbyville;nt.h004she;';
const isWhole = (route: Route) => route.listing?.owner.listings.length === 1;

export const cityMissing: Rule = {
  id: 'city-missing',
  severity: 'notice',
  summary: 'A bannered route, or one of several separate pieces in a region, has no City.',
  explanation:
    'The City is shown below the shield and tells such routes apart. The longest piece may have (Main). Systems that commonly leave it blank are left alone.',
  example: choppedRows(['tach;NT;H4;;;;nt.h004;', OTHER], ['tach;NT;H4;;;Springfield;nt.h004;', OTHER]),
  system(system, report) {
    const complain = (concerned: Route[], reason: string) => {
      for (const route of exceptions(concerned, ({ city, abbrev }) => !city && !abbrev)) {
        const name = isWhole(route) ? route.listing?.owner.name : undefined;
        report({
          ...onRoute(route, CHOPPED.city),
          message: `${quote(route.listName)} ${reason}, but has no City.`,
          advice: 'Enter the place that it serves.',
          offers: [
            saying(
              `Its connected row calls it ${quote(name ?? '')}.`,
              name ? likely(setRoute(route, { [CHOPPED.city]: name })) : undefined,
            ),
          ],
        });
      }
    };
    complain(
      system.routes.filter((route) => isBannered(route) && isWhole(route)),
      'is bannered',
    );
    const mainPieces = [...namesakes(system).values()]
      .filter((group) => group.length > 1 && !isBannered(group[0] as Route))
      .flatMap((group) => [...groupBy(group, ({ region }) => region).values()])
      .filter((pieces) => pieces.some((piece) => piece.listing?.owner !== pieces[0]?.listing?.owner))
      .flatMap((pieces) => pieces.filter(({ abbrev }) => !abbrev));
    complain(mainPieces, 'is one of several pieces in its region');
  },
};
