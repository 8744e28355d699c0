import { quote } from '../../common/words.js';
import { type Coordinates, mayTurnBack, turn } from '../../model/geometry.js';
import { H1, northward, point, rowsIn } from '../example.js';
import type { Rule } from '../rule.js';
import { onLine } from '../waypoints/lines.js';
import { bends } from './bends.js';

const MAX_DEGREES = 135;

export const isSharp = (from: Coordinates, via: Coordinates, to: Coordinates) =>
  mayTurnBack(from, via, to) && turn(from, via, to) > MAX_DEGREES;

export const sharpAngle: Rule = {
  id: 'sharp-angle',
  usualOnRailways: true,
  severity: 'warning',
  datacheck: 'excusable',
  summary: `A route turns by more than ${MAX_DEGREES} degrees at one point.`,
  explanation:
    'A route that doubles back usually has points out of order or a wrong coordinate. A real hairpin is a false positive.',
  example: rowsIn(
    H1,
    [point('MainSt', 40.01), point('OakAve', 40.03), point('ElmSt', 40.02, -100.001)],
    northward('MainSt', 'ElmSt', 'OakAve'),
  ),
  waypoints(file, report) {
    for (const [from, via, to] of bends(file.points, isSharp)) {
      const info = turn(from, via, to).toFixed(2);
      report({
        ...onLine(file, via),
        logged: [{ root: file.root, labels: [from.label, via.label, to.label], info }],
        message: `The route turns back by ${info} degrees at ${quote(via.label)}, between ${quote(from.label)} and ${quote(to.label)}. Check the order and the coordinates of these points.`,
      });
    }
  },
};
