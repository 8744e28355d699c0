import { capitalised, quote, quoteOrBlank } from '../../common/words.js';
import { advising, likely, type Remedy } from '../../findings/offer.js';
import { formulaOf } from '../../model/root-formula.js';
import type { ConnectedRoute, Route } from '../../model/system.js';
import { CHOPPED, CONNECTED } from '../../parse/schema.js';
import { connectedRows, H1_ROW } from '../example.js';
import type { Observation, Rule } from '../rule.js';
import { onConnected, setConnected, setRoute } from '../subjects.js';

type Field = 'route' | 'banner';

/** The root is the third witness: the row whose value gives it is right. */
function settle(route: Route, owner: ConnectedRoute, field: Field): Remedy | undefined {
  const formula = formulaOf(route.system);
  if (formula.rootOf(route) !== route.root && formula.rootOf({ ...route, [field]: owner[field] }) === route.root)
    return likely(setRoute(route, { [CHOPPED[field]]: owner[field] }));
  const unanimous = owner.pieces.every((piece) => piece[field] === route[field]);
  return unanimous &&
    formula.rootOf(route) === route.root &&
    formula.rootOf({ ...route, [field]: owner[field] }) !== route.root
    ? likely(setConnected(owner, { [CONNECTED[field]]: route[field] }))
    : undefined;
}

export function disagreement(route: Route, owner: ConnectedRoute, field: Field, info: string): Observation {
  const isBlank = field === 'route' && !(owner.route && route.route);
  return {
    ...onConnected(owner, CONNECTED[field]),
    root: route.root,
    logged: [{ root: route.root, info }],
    message: `The ${capitalised(field)} is ${quoteOrBlank(owner[field])} here, but ${quoteOrBlank(route[field])} in the chopped row of ${quote(route.root)}.${isBlank ? ' A Route may not be blank.' : ''}`,
    related: [{ ...route.at(CHOPPED[field]), note: 'its chopped row' }],
    ...advising('Make them the same.', settle(route, owner, field)),
    group: `${route.system.code} ${owner.index}`,
  };
}

export const conRouteMismatch: Rule = {
  id: 'con-route-mismatch',
  offers: ['likely'],
  severity: 'warning',
  datacheck: 'always',
  suppressesAdvice: true,
  summary: "A connected row's Route differs from that of its chopped rows.",
  explanation: 'All pieces of a connected route have the same Route as the connected row, in the same case.',
  example: connectedRows([H1_ROW], 'tach;H7;;;nt.h001', 'tach;H1;;;nt.h001'),
  system({ routes }, report) {
    for (const route of routes) {
      const owner = route.listing?.owner;
      if (owner && owner.route !== route.route)
        report(disagreement(route, owner, 'route', `${route.route} <-> ${owner.route}`));
    }
  },
};
