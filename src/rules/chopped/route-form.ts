import { groupBy } from '../../common/collections.js';
import { quote, squash } from '../../common/words.js';
import { likely, saying } from '../../findings/offer.js';
import { exceptions } from '../../model/habit.js';
import { splitRoute } from '../../model/root-formula.js';
import type { Route } from '../../model/system.js';
import { CHOPPED } from '../../parse/schema.js';
import { choppedRows, H1_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute } from '../subjects.js';
import { rename } from './renaming.js';

const NEEDLESS_MARK = /(?<!\d[A-Za-z]?)[-/]|[-/](?!\d)/g;

export const isInterstate = ({ route, system }: Route): boolean =>
  system.declaration.country === 'USA' && /^I-/.test(route);

const hasNeedlessMark = (route: Route) =>
  route.route.search(NEEDLESS_MARK) >= 0 &&
  !isInterstate(route) &&
  !(route.region === 'QC' && /^A-\d/.test(route.route));

export const routeForm: Rule = {
  id: 'route-form',
  severity: 'warning',
  summary: 'A Route is blank, or holds a space or a needless hyphen or slash.',
  explanation:
    "Spaces part the fields of travellers' lists, so a Route cannot hold one. Hyphens and slashes are left out, except between two numbers (M22-1), in US Interstates and Quebec Autoroutes, and where the system's routes with that prefix commonly have them.",
  example: choppedRows('tach;NT;H-1;;;;nt.h001;', H1_ROW),
  system({ code, routes }, report) {
    const complain = (route: Route, problem: string) => {
      const right = route.route.replace(/\s/g, '').replace(hasNeedlessMark(route) ? NEEDLESS_MARK : /$^/, '');
      report({
        ...onRoute(route, CHOPPED.route),
        message: `The Route ${quote(route.route)} ${problem}.`,
        offers: [saying(`Write ${quote(right)}.`, likely(...rename(route, 'route', right)))],
        group: `${code} ${problem}`,
      });
    };
    let marked = false;
    for (const route of routes) {
      if (!route.route)
        report({
          ...onRoute(route, CHOPPED.route),
          message: "The Route may not be blank. Enter the route's name, such as US34.",
        });
      else if (/\S\s+\S/.test(route.route)) complain(route, "holds a space, so travellers' lists cannot name it");
      else marked ||= /[-/]/.test(route.route);
    }
    if (!marked) return;
    const numbered = routes.filter(({ route }) => !/\s/.test(route));
    for (const kin of groupBy(numbered, ({ route }) =>
      /\d/.test(route) ? squash(splitRoute(route).prefix) : '',
    ).values()) {
      for (const route of exceptions(kin, hasNeedlessMark))
        complain(route, 'has a hyphen or slash that does not part two numbers');
    }
  },
};
