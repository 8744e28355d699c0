import type { ConnectedRoute, Route } from '../../model/system.js';
import type { Table } from '../../model/table.js';
import { CONNECTED } from '../../parse/schema.js';
import { quote } from '../../words.js';
import { connectedTitle } from '../connected/names.js';
import { connectedRows, H1_ROW, H2_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { onConnected } from '../subjects.js';
import { move, slips, strays } from './disorder.js';
import { misplacedRoutes } from './row-order.js';

const [ONE, TWO] = ['tach;H1;;;nt.h001', 'tach;H2;;;nt.h002'];

export const connectedOrder: Rule = {
  id: 'connected-order',
  severity: 'notice',
  summary: 'A connected row is not in the order of the chopped file.',
  explanation:
    'Both files list the routes in the same order. A connected route may stand at the place of any of its pieces. Where the chopped row is the one out of order, only that is reported.',
  example: connectedRows([H1_ROW, H2_ROW], [TWO, ONE], [ONE, TWO]),
  system(system, report) {
    const misplaced = new Set<Route | undefined>(misplacedRoutes(system).map(({ item }) => item.route));
    let last = -1;
    const rows: { owner: ConnectedRoute; index: number; row: ConnectedRoute['row']; rank: number }[] = [];
    for (const owner of system.connectedRoutes) {
      const { pieces, index, row } = owner;
      if (!pieces.length || pieces.some((piece) => misplaced.has(piece) || piece.listing?.owner !== owner)) continue;
      const places = pieces.map((piece) => piece.index).sort((a, b) => a - b);
      last = places.find((place) => place > last) ?? (places[0] as number);
      rows.push({ owner, index, row, rank: last });
    }
    const found = slips(
      strays(rows, (a, b) => a.rank - b.rank),
      rows.length,
    );
    for (const stray of found.sort((a, b) => a.item.rank - b.item.rank)) {
      const { item, side, anchor } = stray;
      report({
        ...onConnected(item.owner, CONNECTED.route),
        message: `${quote(connectedTitle(item.owner))} is not in the order of the chopped file, where it comes ${side} ${quote(connectedTitle(anchor.owner))}. Move the row in one of the two files.`,
        related: [{ ...anchor.owner.at(), note: `move it ${side} this row` }],
        fix: move(system.connected as Table, stray),
      });
    }
  },
};
