import { quote } from '../../common/words.js';
import { CHOPPED } from '../../parse/schema.js';
import { H1, H1_ROW, northward } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute } from '../subjects.js';

export const emptyRoot: Rule = {
  id: 'empty-root',
  offers: ['safe'],
  severity: 'error',
  summary: 'A chopped row has no Root.',
  explanation: "The seventh field is the name of the route's .wpt file without the extension.",
  example: {
    bad: {
      'tach.csv': ['tach;NT;H1;;;;;'],
      'tach_con.csv': ['tach;H1;;;nt.h001'],
      [H1]: northward('MainSt', 'OakAve'),
    },
    good: { 'tach.csv': [H1_ROW] },
  },
  system({ code, routes }, report) {
    for (const route of routes) {
      if (route.root) continue;
      report({
        ...onRoute(route, CHOPPED.root),
        subject: `${code} ${route.listName}`,
        message: `The row for ${quote(route.listName)} has no Root. Put the name of its .wpt file, without the extension, in the seventh field.`,
        about: route,
      });
    }
  },
};
