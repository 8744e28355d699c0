import { quote } from '../../common/words.js';
import { longStretches, MAX_VISIBLE_MILES } from '../../model/conventions.js';
import { H1, point } from '../example.js';
import type { Rule } from '../rule.js';
import { onLine } from '../waypoints/lines.js';

export const visibleDistance: Rule = {
  id: 'visible-distance',
  severity: 'warning',
  inChange: 'notice',
  datacheck: 'excusable',
  summary: `A route runs more than ${MAX_VISIBLE_MILES} miles without a visible point.`,
  explanation:
    'Travellers need points where they may have joined or left the route. Often there is no junction to add, so a change only gets a notice. This is not checked in active systems, and is a notice in data that commonly hides points by design and has such stretches.',
  example: {
    bad: {
      'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;preview'],
      [H1]: [point('MainSt', 40), point('+X1', 40.1), point('OakAve', 40.2)],
    },
    good: { [H1]: [point('MainSt', 40), point('ElmSt', 40.1), point('OakAve', 40.2)] },
  },
  waypoints(file, report) {
    for (const { from, to, distance } of file.level === 'active' ? [] : longStretches(file.points)) {
      const info = distance.toFixed(2);
      report({
        ...onLine(file, to),
        logged: [{ root: file.root, labels: [from.label, to.label], info }],
        message: `There is no visible point for ${info} miles between ${quote(from.label)} and ${quote(to.label)}. Add one at a junction, if there is any.`,
        minor: file.longStretches,
      });
    }
  },
};
