import { quote } from '../../common/words.js';
import { CHOPPED } from '../../parse/schema.js';
import { H1, H1_ROW, northward } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute } from '../subjects.js';

export const missingWpt: Rule = {
  id: 'missing-wpt',
  offers: ['safe'],
  severity: 'error',
  summary: "A chopped row's .wpt file is not where the site update looks for it.",
  explanation:
    'The file is REGION/SYSTEM/root.wpt in the data folder, with the root and the extension in lower case. routecheck looks for it under other names and in other folders. It offers to delete the rows only when the change deleted the file.',
  example: {
    bad: { 'tach.csv': [H1_ROW], [H1]: null, 'NT/tach/NT.H001.wpt': northward('MainSt', 'OakAve') },
    good: { [H1]: northward('MainSt', 'OakAve'), 'NT/tach/NT.H001.wpt': null },
  },
  system({ code, routes }, report) {
    for (const route of routes) {
      if (!route.root || route.hasFile) continue;
      report({
        ...onRoute(route, CHOPPED.root),
        message: `${quote(route.listName)} has no waypoint file. Add ${quote(route.file)}.`,
        about: route,
        group: code,
      });
    }
  },
};
