import { isAscii, quote } from '../../common/words.js';
import { commonAmongSystems } from '../../model/conventions.js';
import { exceptions } from '../../model/habit.js';
import { abbreviate } from '../../model/root-formula.js';
import { CHOPPED } from '../../parse/schema.js';
import { choppedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute } from '../subjects.js';

const departs = ({ abbrev }: { abbrev: string }) => !/^[A-Za-z\d]{3,}$/.test(abbrev);
const isUsual = commonAmongSystems(({ routes }) => routes.filter(({ abbrev }) => abbrev).map(departs));

export const abbrevForm: Rule = {
  id: 'abbrev-form',
  severity: 'notice',
  summary: 'An Abbreviation does not have three letters.',
  explanation:
    "The Abbreviation is three letters of the City, like Pit for Pittsburgh. A City with a shorter name may stand as it is. No fix is offered, because the Abbreviation is part of the root and of the name in travellers' lists.",
  example: choppedRows('tach;NT;H1;Bus;Sp;Springfield;nt.h001bussp;', 'tach;NT;H1;Bus;Spr;Springfield;nt.h001busspr;'),
  system({ routes }, report, model) {
    const abbreviated = routes.filter(({ abbrev }) => abbrev && abbrev.trim() === abbrev && isAscii(abbrev));
    for (const route of exceptions(abbreviated, departs)) {
      const better = abbreviate(route.city);
      if ((route.city && !better) || isUsual(model)) continue;
      report({
        ...onRoute(route, CHOPPED.abbrev),
        message: `The Abbreviation ${quote(route.abbrev)} is not three letters. Use three letters of the City${better ? `, such as ${quote(better)}` : ''}, here and in the root.`,
      });
    }
  },
};
