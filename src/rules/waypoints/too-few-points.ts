import { count } from '../../common/words.js';
import { H1, northward, rowsIn } from '../example.js';
import type { Rule } from '../rule.js';

export const tooFewPoints: Rule = {
  id: 'too-few-points',
  severity: 'error',
  summary: 'A .wpt file has fewer than two readable points.',
  explanation:
    'A route needs a start and an end. A line counts when it has a label of at most 26 characters, a space, and a URL with lat= and lon=.',
  example: rowsIn(H1, northward('MainSt'), northward('MainSt', 'OakAve')),
  waypoints({ file, root, system, points, skipped, unreadable }, report) {
    if (points.length >= 2 || unreadable) return;
    const [first, ...others] = skipped.map(({ line }) => ({ file, line }));
    const remedy = first
      ? 'Each line needs a label, a space, and a URL with lat= and lon=.'
      : 'Add the missing waypoints, or upload the complete file.';
    report({
      ...(first ?? { file, line: 1 }),
      system,
      root,
      subject: root,
      message: `This file has ${count(points.length, 'readable point')}, but a route needs at least 2. ${remedy}`,
      related: others.length ? others : undefined,
    });
  },
};
