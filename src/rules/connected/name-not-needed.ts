import { quote } from '../../common/words.js';
import { exceptions } from '../../model/habit.js';
import { type ConnectedRoute, connectedNamesakes, isBannered } from '../../model/system.js';
import { CONNECTED } from '../../parse/schema.js';
import { connectedRows, H1_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { onConnected } from '../subjects.js';

/** An Abbreviation on its only piece marks a kind of route that can be repeated. */
const isRepeatable = (owner: ConnectedRoute) => isBannered(owner) || owner.listings.every(({ route }) => route?.abbrev);

export const nameNotNeeded: Rule = {
  id: 'name-not-needed',
  severity: 'notice',
  summary: 'A numbered route that is the only one of its number has a Name.',
  explanation:
    'The Name is for telling routes apart, and is often left behind when two pieces are joined. Named and bannered routes keep theirs, and so do the routes of systems that commonly carry a local name.',
  example: connectedRows([H1_ROW], 'tach;H1;;Springfield;nt.h001', 'tach;H1;;;nt.h001'),
  system(system, report) {
    const unique: ConnectedRoute[] = [];
    for (const [owner, other] of connectedNamesakes(system).values()) {
      if (owner && !other && !isRepeatable(owner)) unique.push(owner);
    }
    // Named routes count towards the habit: among them, a numbered one carries its name as they do.
    for (const owner of exceptions(unique, ({ name }) => name.trim() !== '')) {
      if (!/^\D*\d[^a-z]*[a-z]?$/.test(owner.route) || /[a-z][A-Z]/.test(owner.route)) continue;
      report({
        ...onConnected(owner, CONNECTED.name),
        message: `There is only one ${quote(owner.route + owner.banner)} in this system, so it needs no Name. Remove ${quote(owner.name)}.`,
      });
    }
  },
};
