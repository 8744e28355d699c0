import { quote } from '../../common/words.js';
import type { Route } from '../../model/system.js';
import { CHOPPED } from '../../parse/schema.js';
import { H1_ROW, H2, H2_ROW, northward } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute } from '../subjects.js';

export const duplicateRoot: Rule = {
  id: 'duplicate-root',
  offers: ['safe'],
  severity: 'error',
  summary: 'Two chopped rows have the same Root.',
  explanation:
    'A root names one route in the whole project, whatever its case and system. The usual cause is a copied row whose Root was not updated.',
  example: {
    bad: {
      'tach.csv': [H1_ROW, 'tach;NT;H2;;;;nt.h001;'],
      'tach_con.csv': ['tach;H1;;;nt.h001', 'tach;H2;;;nt.h002'],
      [H2]: northward('MainSt', 'OakAve'),
    },
    good: { 'tach.csv': [H1_ROW, H2_ROW] },
  },
  repository({ names }, report) {
    for (const [root, uses] of names.roots.shared) {
      const users = uses.map(({ route }) => route);
      const first = users[0] as Route;
      for (const route of users.slice(1)) {
        report({
          ...onRoute(route, CHOPPED.root),
          subject: root,
          message: `The root ${quote(root)} is used for ${quote(route.listName)} in ${quote(route.system.code)} and for ${quote(first.listName)} in ${quote(first.system.code)}. Give one of them a root and a .wpt file of its own, or delete its row.`,
          related: [{ ...first.at(CHOPPED.root), note: 'the other row' }],
          about: route,
          against: first,
        });
      }
    }
  },
};
