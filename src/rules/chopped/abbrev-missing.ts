import { quote } from '../../common/words.js';
import { exceptions } from '../../model/habit.js';
import { abbreviate } from '../../model/root-formula.js';
import { isBannered } from '../../model/system.js';
import { CHOPPED } from '../../parse/schema.js';
import { choppedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute } from '../subjects.js';

export const abbrevMissing: Rule = {
  id: 'abbrev-missing',
  severity: 'notice',
  summary: 'A bannered route has a City but no Abbreviation.',
  explanation:
    'A route can have many bannered variants, so each one is named after its city from the start. A variant that crosses a border is left alone, and so are systems that commonly do without, and unusual banners that never have one.',
  example: choppedRows('tach;NT;H1;Bus;;Springfield;nt.h001bus;', 'tach;NT;H1;Bus;Spr;Springfield;nt.h001busspr;'),
  system({ routes }, report) {
    const local = routes.filter((route) => isBannered(route) && route.listing?.owner.listings.length === 1);
    const repeatable = new Set([
      'Alt',
      'Bus',
      'Byp',
      'Trk',
      ...local.flatMap(({ banner, abbrev }) => (abbrev ? banner : [])),
    ]);
    for (const route of exceptions(local, ({ abbrev }) => !abbrev).filter(({ banner }) => repeatable.has(banner))) {
      const abbrev = abbreviate(route.city);
      if (!abbrev || route.city === '(Main)' || route.city.startsWith(route.banner)) continue;
      report({
        ...onRoute(route, CHOPPED.abbrev),
        message: `The bannered route ${quote(route.listName)} has no Abbreviation. Add one for ${quote(route.city)}, such as ${quote(abbrev)}, here and at the end of the root.`,
      });
    }
  },
};
