import { quote } from '../../common/words.js';
import { isMarked } from '../../model/conventions.js';
import type { Point } from '../../model/point.js';
import { H1, northward, point, rowsIn } from '../example.js';
import type { Rule } from '../rule.js';
import { loggedCoordinates } from '../waypoints/logged-label.js';
import { onPoint, seeAlso } from './points.js';

export const duplicateCoords: Rule = {
  id: 'duplicate-coords',
  usualOnRailways: true,
  severity: 'warning',
  datacheck: 'excusable',
  summary: 'A route has two points at the same coordinates.',
  explanation: 'Usually a URL was pasted twice. A ring road, or a route that crosses itself, is a false positive.',
  example: rowsIn(
    H1,
    [...northward('MainSt', 'ElmSt'), point('OakAve', 40.01)],
    northward('MainSt', 'ElmSt', 'OakAve'),
  ),
  place(place, report, model) {
    for (let at = 1; at < place.length; at++) {
      const later = place[at] as Point;
      for (let back = 1; place[at - back]?.route === later.route; back++) {
        const earlier = place[at - back] as Point;
        report({
          ...onPoint(later),
          logged: [{ root: later.route.root, labels: [earlier.label, later.label], info: loggedCoordinates(later) }],
          message: `${quote(later.label)} has the same coordinates as ${quote(earlier.label)}. Unless the route really comes back to this spot, correct one of them.`,
          minor: isMarked(later, model) && isMarked(earlier, model),
          related: seeAlso(earlier, 'the other point'),
        });
      }
    }
  },
};
