import { quote } from '../../common/words.js';
import { advising, likely } from '../../findings/offer.js';
import { isHidden } from '../../parse/waypoints.js';
import { H1, northward, rowsIn } from '../example.js';
import type { Rule } from '../rule.js';
import { onLine, relabel } from './lines.js';

export const hiddenTerminus: Rule = {
  id: 'hidden-terminus',
  offers: ['likely'],
  severity: 'warning',
  datacheck: 'always',
  harms: 'travellers',
  summary: 'A route starts or ends at a hidden point.',
  explanation: 'Travellers can only claim a whole route if they can see both of its ends.',
  example: rowsIn(H1, northward('MainSt', '+OakAve'), northward('MainSt', 'OakAve')),
  waypoints(file, report) {
    const { points } = file;
    for (const entry of points.length > 1 ? [points[0], points.at(-1)] : []) {
      if (!entry || !isHidden(entry.label)) continue;
      const fix = /^\+X/i.test(entry.label) ? undefined : relabel(file, entry, entry.label.slice(1));
      report({
        ...onLine(file, entry),
        logged: [{ root: file.root, labels: [entry.label] }],
        message: `The route ${entry === points[0] ? 'starts' : 'ends'} at the hidden point ${quote(entry.label)}, so travellers cannot claim all of it.`,
        ...advising('Give that point a label without the +.', fix && likely(...fix.edits)),
      });
    }
  },
};
