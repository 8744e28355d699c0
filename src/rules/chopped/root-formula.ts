import { groupBy } from '../../common/collections.js';
import { capitalised, isAscii, quote, quoteOrBlank } from '../../common/words.js';
import { advising, likely } from '../../findings/offer.js';
import { commonAmongSystems } from '../../model/conventions.js';
import { isHabit } from '../../model/habit.js';
import { formulaOf, splitRoute, withoutPadding } from '../../model/root-formula.js';
import type { Route } from '../../model/system.js';
import { CHOPPED } from '../../parse/schema.js';
import { choppedRows, H1_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute } from '../subjects.js';
import { reroot } from './renaming.js';

const kindOf = ({ route }: Route) => (/\d/.test(route) ? splitRoute(route).prefix : ' named');

/** The manual does not say what becomes of a Route's own zeros, hyphens, slashes or dots, so any root with the rest will do. */
function differsInMarksOnly({ route, root }: Route, expected: string): boolean {
  const bare = (text: string) => text.replace(/[-_./0]/g, '');
  const { number, suffix } = splitRoute(route);
  return (/^(0|$)/.test(number) || /[-_./]/.test(suffix)) && bare(root) === bare(expected);
}

function departs(route: Route): boolean {
  const expected = formulaOf(route.system).rootOf(route);
  return (
    route.root !== expected &&
    route.root !== '' &&
    route.route !== '' &&
    isAscii(route.root + route.route) &&
    !differsInMarksOnly(route, expected)
  );
}

const isUsual = commonAmongSystems(({ routes }) => routes.map(departs));
/** Where systems commonly have roots of their own making, it takes so many regular rows to show up one that is not. */
const LONE = 30;

export const rootFormula: Rule = {
  id: 'root-formula',
  severity: 'notice',
  summary: 'A root does not follow from the rest of its row.',
  explanation:
    'A root is the Region without hyphens, a dot, the Route with its number padded to three digits, the Banner and the Abbreviation, all in lower case. A system may have its own padding or prefix, which is learned from its rows. Where many routes of one prefix follow no formula, none is flagged, and where many systems follow none, only a lone row in a large one is.',
  example: choppedRows('tach;NT;H1;;;;nt.h01;', H1_ROW),
  system(system, report, model) {
    const formula = formulaOf(system);
    const departing = system.routes.filter(departs);
    if (!departing.length || isHabit(departing.length, system.routes.length)) return;
    if (departing.length * LONE > system.routes.length && isUsual(model)) return;
    const kinds = groupBy(system.routes, kindOf);
    for (const [kind, routes] of groupBy(departing, kindOf)) {
      for (const route of isHabit(routes.length, kinds.get(kind)?.length ?? 0) ? [] : routes) {
        const expected = formula.rootOf(route);
        const [field, value] = Object.entries(formula.fieldsFor(route, route.root) ?? {})[0] ?? [];
        const alternative = field ? `, or change the ${capitalised(field)} to ${quoteOrBlank(value ?? '')}` : '';
        const free =
          !system.byRoot.has(expected) &&
          !system.tree.has(system.tree.waypointFile(route.region, system.code, expected));
        const hasFix = free && withoutPadding(expected) === withoutPadding(route.root);
        const remedy = `Change the root in both CSV files and rename the .wpt file${alternative}.`;
        report({
          ...onRoute(route, CHOPPED.root),
          message: `The root of ${quote(route.listName)} is ${quote(route.root)}, but its row gives ${quote(expected)}.`,
          ...advising(remedy, hasFix ? likely(...reroot(route, expected)) : undefined),
        });
      }
    }
  },
};
