import { quote } from '../../common/words.js';
import { miles, milesAtMost } from '../../model/geometry.js';
import type { WaypointLine } from '../../parse/waypoints.js';
import { H1, point, rowsIn } from '../example.js';
import type { Rule } from '../rule.js';
import { onLine } from '../waypoints/lines.js';

const MAX_MILES = 20;

export const longSegment: Rule = {
  id: 'long-segment',
  severity: 'warning',
  datacheck: 'excusable',
  summary: `Two consecutive points are more than ${MAX_MILES} miles apart.`,
  explanation:
    'So long a straight line usually means a wrong coordinate, points out of order, or missing shaping points.',
  example: rowsIn(
    H1,
    [point('MainSt', 40.01), point('OakAve', 41.02)],
    [point('MainSt', 40.01), point('OakAve', 40.02)],
  ),
  waypoints(file, report) {
    for (let at = 1; at < file.points.length; at++) {
      const from = file.points[at - 1] as WaypointLine;
      const to = file.points[at] as WaypointLine;
      if (milesAtMost(from, to) <= MAX_MILES || !(miles(from, to) > MAX_MILES)) continue;
      const info = miles(from, to).toFixed(2);
      report({
        ...onLine(file, to),
        logged: [{ root: file.root, labels: [from.label, to.label], info }],
        message: `It is ${info} miles in a straight line from ${quote(from.label)} to ${quote(to.label)}, more than the usual ${MAX_MILES}. Check both coordinates, or add points between them.`,
      });
    }
  },
};
