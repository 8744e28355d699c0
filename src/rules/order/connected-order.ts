import { quote } from '../../common/words.js';
import { advising } from '../../findings/offer.js';
import type { ConnectedRoute, Route } from '../../model/system.js';
import type { Table } from '../../model/table.js';
import type { Row } from '../../parse/rows.js';
import { CONNECTED } from '../../parse/schema.js';
import { connectedTitle } from '../connected/names.js';
import { connectedRows, H1_ROW, H2_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { onConnected } from '../subjects.js';
import { move, slips, strays } from './disorder.js';
import { misplacedRoutes } from './row-order.js';

const [ONE, TWO] = ['tach;H1;;;nt.h001', 'tach;H2;;;nt.h002'];

/** The position of its first piece after `last` in the chopped file, or else of its first; none if a piece has a finding of its own. */
function rankOf(owner: ConnectedRoute, last: number, misplaced: ReadonlySet<Route>): number | undefined {
  let first: number | undefined;
  let next: number | undefined;
  for (const { route } of owner.listings) {
    if (!route) continue;
    if (route.listing?.owner !== owner || (misplaced.size > 0 && misplaced.has(route))) return undefined;
    first = Math.min(first ?? route.index, route.index);
    if (route.index > last) next = Math.min(next ?? route.index, route.index);
  }
  return next ?? first;
}

function ranked(owners: readonly ConnectedRoute[], misplaced: ReadonlySet<Route>) {
  const rows: { owner: ConnectedRoute; index: number; row: Row; rank: number }[] = [];
  let last = -1;
  for (const owner of owners) {
    const rank = rankOf(owner, last, misplaced);
    if (rank === undefined) continue;
    rows.push({ owner, index: owner.index, row: owner.row, rank });
    last = rank;
  }
  return rows;
}

export const connectedOrder: Rule = {
  id: 'connected-order',
  offers: ['choice'],
  severity: 'notice',
  summary: 'A connected row is not in the order of the chopped file.',
  explanation:
    'Both files list the routes in the same order. A connected route may stand at the place of any of its pieces. Where the chopped row is the one out of order, only that is reported.',
  example: connectedRows([H1_ROW, H2_ROW], [TWO, ONE], [ONE, TWO]),
  system(system, report) {
    const misplaced = new Set(misplacedRoutes(system).map(({ item }) => item.route));
    const rows = ranked(system.connectedRoutes, misplaced);
    const found = slips(
      strays(rows, (a, b) => a.rank - b.rank),
      rows.length,
    );
    for (const stray of found.sort((a, b) => a.item.rank - b.item.rank)) {
      const { item, side, anchor } = stray;
      report({
        ...onConnected(item.owner, CONNECTED.route),
        message: `${quote(connectedTitle(item.owner))} is not in the order of the chopped file, where it comes ${side} ${quote(connectedTitle(anchor.owner))}.`,
        related: [{ ...anchor.owner.at(), note: `move it ${side} this row` }],
        ...advising('Move the row in one of the two files.', move(system.connected as Table, stray)),
      });
    }
  },
};
