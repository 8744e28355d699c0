import { quote } from '../../common/words.js';
import { type Coordinates, samePlace } from '../../model/geometry.js';
import { middleLine, point } from '../example.js';
import type { Rule } from '../rule.js';
import { onLine } from '../waypoints/lines.js';
import { bends } from './bends.js';

const standsStill = (from: Coordinates, via: Coordinates, to: Coordinates) =>
  samePlace(from, via) || samePlace(via, to);

export const badAngle: Rule = {
  id: 'bad-angle',
  severity: 'warning',
  datacheck: 'always',
  summary: 'Two consecutive points have the same coordinates.',
  explanation:
    'The route has no direction there. One place with two names is one line, with the second name as an alternate label.',
  example: middleLine(point('ElmSt', 40.01), point('ElmSt', 40.02)),
  waypoints(file, report) {
    for (const [from, via, to] of bends(file.points, standsStill)) {
      const [first, second] = samePlace(from, via) ? [from, via] : [via, to];
      report({
        ...onLine(file, second),
        logged: [{ root: file.root, labels: [from.label, via.label, to.label] }],
        message: `${quote(second.label)} has the same coordinates as ${quote(first.label)} just before it. Correct one, or make them one line with both labels.`,
        group: `${file.file} ${second.line}`,
      });
    }
  },
};
