import { fatalCharacter, PLAIN_LABEL } from '../../parse/waypoints.js';
import { quote } from '../../words.js';
import { middleLabel } from '../example.js';
import type { Rule } from '../rule.js';
import { onLine, relabel } from './lines.js';
import { endOfLabel } from './logged-label.js';

export const labelInvalidChar: Rule = {
  id: 'label-invalid-char',
  severity: 'warning',
  datacheck: 'always',
  summary: 'A label holds a character that labels do not use.',
  explanation: 'Labels are made of letters, digits and ( ) - . / _, after an optional + and then an optional *.',
  example: middleLabel('Elm,St', 'ElmSt'),
  waypoints(file, report) {
    for (const entry of file.oddLines) {
      for (const [at, label] of [entry.label, ...entry.altLabels].entries()) {
        if (PLAIN_LABEL.test(label) || fatalCharacter(label, at === 0)) continue;
        const marks = /^[+*]*/.exec(label)?.[0] ?? '';
        const plain =
          (marks.includes('+') ? '+' : '') + (marks.includes('*') ? '*' : '') + label.replace(/[^\w()./-]/g, '');
        const isUrl = label.includes('://');
        report({
          ...onLine(file, entry, label),
          logged: [{ root: file.root, labels: [endOfLabel(label)] }],
          message: isUrl
            ? 'This line has something after its URL, so the URL is taken for a label. Put each waypoint on a line of its own, with the URL last.'
            : `The label ${quote(label)} holds a character that labels do not use. Keep to letters, digits and ( ) - . / _`,
          fix: at === 0 && !isUrl ? relabel(file, entry, plain, false) : undefined,
        });
      }
    }
  },
};
