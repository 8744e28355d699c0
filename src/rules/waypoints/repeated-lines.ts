import { quote } from '../../common/words.js';
import { advising } from '../../findings/offer.js';
import type { WaypointLine } from '../../parse/waypoints.js';
import { H1, northward, rowsIn } from '../example.js';
import type { Rule } from '../rule.js';
import { mayRepeat } from './duplicate-label.js';
import { editLine, onLine } from './lines.js';

/** A single line twice is duplicate-label's. */
const MIN_RUN = 2;

export const repeatedLines: Rule = {
  id: 'repeated-lines',
  offers: ['likely'],
  severity: 'warning',
  harms: 'travellers',
  explains: [
    'duplicate-label',
    'duplicate-coords',
    'sharp-angle',
    'bad-angle',
    'long-segment',
    'visible-distance',
    'hidden-junction',
    'label-selfref',
  ],
  summary: 'Several lines of a .wpt file are there twice.',
  explanation:
    'It happens when points are pasted twice, or a file into itself. The route doubles back, and travellers can name none of those points. The datachecks that follow from it are left out.',
  example: rowsIn(
    H1,
    [...northward('MainSt', 'OakAve'), ...northward('MainSt', 'OakAve')],
    northward('MainSt', 'OakAve'),
  ),
  waypoints(file, report) {
    if (!mayRepeat(file.points)) return;
    const textOf = ({ start, end }: WaypointLine) => file.text.slice(start, end);
    const texts = file.points.map(textOf);
    const firstUse = new Map([...texts.entries()].reverse().map(([at, text]) => [text, at]));
    for (let at = 0, length = 0; at < texts.length; at += Math.max(1, length)) {
      const from = firstUse.get(texts[at] as string) as number;
      for (length = 0; from + length < at && texts[from + length] === texts[at + length]; ) length++;
      if (length < MIN_RUN) continue;
      const [first, ...rest] = file.points.slice(at, at + length) as [WaypointLine, ...WaypointLine[]];
      const edits = [first, ...rest].flatMap((entry) => editLine(file, entry, false, () => '')?.edits ?? []);
      report({
        ...onLine(file, first),
        subject: `${file.root} ${first.label}`,
        message: `The ${length} lines from ${quote(first.label)} to ${quote(rest.at(-1)?.label ?? '')} are in this file twice.`,
        related: [
          { file: file.file, line: file.points[from]?.line, note: 'the first set' },
          ...rest.map(({ line }) => ({ file: file.file, line })),
        ],
        // Elsewhere than right after the first set, either may be the one in the right place.
        ...advising(
          'Delete one of the two sets.',
          from + length === at && edits.length === length ? { grade: 'likely', edits } : undefined,
        ),
      });
    }
  },
};
