import { quote } from '../../common/words.js';
import { advising } from '../../findings/offer.js';
import { fatalCharacter, PLAIN_LABEL, type WaypointLine } from '../../parse/waypoints.js';
import { middleLabel } from '../example.js';
import type { Rule, WaypointFile } from '../rule.js';
import { editLine, onLine, relabel } from './lines.js';
import { endOfLabel } from './logged-label.js';

/** The end of a URL that another waypoint follows. A label that starts with a digit cannot be told from the longitude. */
const LOST_LINE_END = /(?<=lon=-?[\d.]*\d)(?:[\s,;]+|(?=[+*A-Z]))(?=\S+ .*lat=)/;

const splitLines = (file: WaypointFile, entry: WaypointLine) => {
  const fix = editLine(file, entry, false, (line) => line.split(LOST_LINE_END));
  return fix?.edits.some((edit) => edit.kind === 'lines' && edit.added.length > 1) ? fix : undefined;
};

export const labelInvalidChar: Rule = {
  id: 'label-invalid-char',
  offers: ['likely'],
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
            ? 'This line has something after its URL, so the URL is taken for a label.'
            : `The label ${quote(label)} holds a character that labels do not use.`,
          ...(isUrl
            ? advising('Put each waypoint on a line of its own, with the URL last.', splitLines(file, entry))
            : advising(
                'Keep to letters, digits and ( ) - . / _',
                at === 0 ? relabel(file, entry, plain, false) : undefined,
              )),
        });
      }
    }
  },
};
