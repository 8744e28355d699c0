import { connectedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { hasAbbrevAsBanner } from './abbrev-as-con-banner.js';
import { disagreement } from './con-route-mismatch.js';

export const conBannerMismatch: Rule = {
  id: 'con-banner-mismatch',
  offers: ['likely'],
  severity: 'warning',
  datacheck: 'always',
  suppressesAdvice: true,
  summary: "A connected row's Banner differs from that of its chopped rows.",
  explanation: 'All pieces of a connected route have the same Banner as the connected row, or all have none.',
  example: connectedRows(
    ['tach;NT;H1;Bus;Ely;Ely;nt.h001busely;'],
    'tach;H1;;Ely;nt.h001busely',
    'tach;H1;Bus;Ely;nt.h001busely',
  ),
  system({ routes }, report) {
    for (const route of routes) {
      const owner = route.listing?.owner;
      if (!owner || owner.banner === route.banner || hasAbbrevAsBanner(route, owner)) continue;
      report(disagreement(route, owner, 'banner', `${route.banner || '(blank)'} <-> ${owner.banner || '(blank)'}`));
    }
  },
};
