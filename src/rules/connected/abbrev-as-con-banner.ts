import { quote } from '../../common/words.js';
import { likely, saying } from '../../findings/offer.js';
import { isHabit } from '../../model/habit.js';
import type { ConnectedRoute, Route } from '../../model/system.js';
import { CONNECTED } from '../../parse/schema.js';
import { connectedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { setConnected } from '../subjects.js';
import { disagreement } from './con-route-mismatch.js';

export const hasAbbrevAsBanner = (route: Route, owner: ConnectedRoute): boolean =>
  route.abbrev !== '' && owner.banner === route.abbrev && owner.banner !== route.banner;

export const abbrevAsConBanner: Rule = {
  id: 'abbrev-as-con-banner',
  offers: ['likely'],
  severity: 'warning',
  datacheck: 'always',
  summary: "A connected row has the chopped row's Abbreviation as its Banner.",
  explanation:
    'The connected file has no Abbreviation field. Its third field is the Banner, and is blank unless the chopped rows have one.',
  example: connectedRows(['tach;NT;H1;;Ely;Ely;nt.h001ely;'], 'tach;H1;Ely;Ely;nt.h001ely', 'tach;H1;;Ely;nt.h001ely'),
  system({ code, routes }, report) {
    const abbreviated = routes.filter(({ abbrev }) => abbrev);
    const departing = abbreviated.filter((route) => route.listing && hasAbbrevAsBanner(route, route.listing.owner));
    const minor = isHabit(departing.length, abbreviated.length);
    for (const route of departing) {
      const owner = route.listing?.owner;
      if (!owner) continue;
      const unanimous = owner.pieces.every(({ banner }) => banner === route.banner);
      report({
        ...disagreement(route, owner, 'banner', `${code},${route.index + 2},${owner.index + 2}`),
        message: `The Banner ${quote(owner.banner)} is the Abbreviation of ${quote(route.root)}, which does not belong in the connected file.`,
        minor,
        advice: 'Give it the Banner of the chopped row.',
        offers: [
          saying(
            route.banner ? `Write ${quote(route.banner)}.` : 'Leave the Banner blank.',
            unanimous && !minor ? likely(setConnected(owner, { [CONNECTED.banner]: route.banner })) : undefined,
          ),
        ],
      });
    }
  },
};
