import { quote } from '../../common/words.js';
import { likely, saying } from '../../findings/offer.js';
import { exceptions } from '../../model/habit.js';
import { type ConnectedRoute, connectedNamesakes, isBannered } from '../../model/system.js';
import { CONNECTED } from '../../parse/schema.js';
import { connectedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onConnected, setConnected } from '../subjects.js';
import { connectedTitle, derivedName } from './names.js';

const isBlank = ({ name }: ConnectedRoute) => name === '';

export const nameMissing: Rule = {
  id: 'name-missing',
  offers: ['choice'],
  severity: 'notice',
  summary: 'A repeated or bannered connected route has no Name.',
  explanation:
    'The Name tells routes with the same Route and Banner apart. A short or bannered route takes its City, a long one its region, and one across regions "First - Last". The longest of several pieces in one region may be "(Main)". Systems that commonly leave it blank are left alone.',
  example: connectedRows(
    ['tach;NT;H1;Bus;Ely;Ely;nt.h001busely;'],
    'tach;H1;Bus;;nt.h001busely',
    'tach;H1;Bus;Ely;nt.h001busely',
  ),
  system(system, report, model) {
    const complain = (owner: ConnectedRoute, reason: string) => {
      const name = derivedName(owner, model);
      report({
        ...onConnected(owner, CONNECTED.name),
        message: `${quote(connectedTitle(owner))} ${reason}, but has no Name.`,
        advice: `Enter the place that it serves${isBannered(owner) ? '' : ', or (Main) for the longest piece'}.`,
        offers: [
          saying(
            `Call it ${quote(name ?? '')}.`,
            name ? likely(setConnected(owner, { [CONNECTED.name]: name })) : undefined,
          ),
        ],
      });
    };
    for (const owner of exceptions(system.connectedRoutes.filter(isBannered), isBlank)) complain(owner, 'is bannered');
    const repeated = [...connectedNamesakes(system).values()].filter(
      (group) => group.length > 1 && !group.some(isBannered),
    );
    for (const owner of exceptions(repeated, (group) => group.some(isBlank))
      .flat()
      .filter(isBlank))
      complain(owner, 'is one of several routes with that number');
  },
};
