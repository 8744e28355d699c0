import { quote } from '../../common/words.js';
import { CHOPPED } from '../../parse/schema.js';
import { connectedRows, H1_ROW, H2_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute } from '../subjects.js';
import { mayHold } from './unread.js';

export const unconnectedRoute: Rule = {
  id: 'unconnected-route',
  offers: ['safe'],
  severity: 'error',
  summary: 'A chopped route is in no connected row.',
  explanation:
    'Every root of the chopped file also appears in the connected file: in a row of its own, or in the row of the route that it continues.',
  example: connectedRows([H1_ROW, H2_ROW], 'tach;H1;;;nt.h001', ['tach;H1;;;nt.h001', 'tach;H2;;;nt.h002']),
  system({ code, byRoot, connected }, report) {
    for (const route of byRoot.values()) {
      if (route.listing || mayHold(connected, route.root)) continue;
      report({
        ...onRoute(route, CHOPPED.root),
        message: `The root ${quote(route.root)} is in no row of ${quote(`${code}_con.csv`)}. Add a row for it there.`,
        about: route,
        group: code,
      });
    }
  },
};
