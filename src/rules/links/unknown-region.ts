import { quoteOrBlank } from '../../common/words.js';
import { CHOPPED } from '../../parse/schema.js';
import { choppedRows, H1_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute } from '../subjects.js';

export const unknownRegion: Rule = {
  id: 'unknown-region',
  offers: ['likely'],
  severity: 'error',
  summary: "A chopped row's Region is not in regions.csv.",
  explanation:
    'The Region is a code from regions.csv, in the same case. It also names the folder that holds the .wpt file.',
  example: choppedRows('tach;nt;H1;;;;nt.h001;', H1_ROW),
  system({ routes }, report, model) {
    for (const route of routes) {
      if (!model.lacks('regions.csv', route.region)) continue;
      report({
        ...onRoute(route, CHOPPED.region),
        message: `The Region is ${quoteOrBlank(route.region)}, which is not in regions.csv. Use a code from that file, or add the region to it.`,
        about: route,
        group: route.region,
      });
    }
  },
};
