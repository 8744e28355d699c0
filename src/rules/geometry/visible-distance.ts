import { miles } from '../../model/geometry.js';
import { isHidden, type WaypointLine } from '../../parse/waypoints.js';
import { quote } from '../../words.js';
import { H1, point } from '../example.js';
import type { Rule } from '../rule.js';
import { onLine } from '../waypoints/lines.js';

const MAX_MILES = 10;

export const visibleDistance: Rule = {
  id: 'visible-distance',
  severity: 'warning',
  datacheck: 'excusable',
  summary: `A route runs more than ${MAX_MILES} miles without a visible point.`,
  explanation:
    'Travellers need points where they may have joined or left the road. This is not checked in active systems.',
  example: {
    bad: {
      'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;preview'],
      [H1]: [point('MainSt', 40), point('+X1', 40.1), point('OakAve', 40.2)],
    },
    good: { [H1]: [point('MainSt', 40), point('ElmSt', 40.1), point('OakAve', 40.2)] },
  },
  waypoints(file, report) {
    const { points } = file;
    if (file.level === 'active') return;
    let from = points[0] as WaypointLine;
    let distance = 0;
    for (let at = 1; at < points.length; at++) {
      const to = points[at] as WaypointLine;
      distance += miles(points[at - 1] as WaypointLine, to);
      if (isHidden(to.label) && at < points.length - 1) continue;
      if (distance > MAX_MILES) {
        const info = distance.toFixed(2);
        report({
          ...onLine(file, to),
          logged: [{ root: file.root, labels: [from.label, to.label], info }],
          message: `There is no visible point for ${info} miles between ${quote(from.label)} and ${quote(to.label)}. Add one at a junction, if there is any.`,
        });
      }
      from = to;
      distance = 0;
    }
  },
};
