import { quote, withoutAccents } from '../../common/words.js';
import { saying } from '../../findings/offer.js';
import { fromBytes } from '../../parse/encoding.js';
import { fatalCharacter, MAX_LABEL } from '../../parse/waypoints.js';
import { middleLabel } from '../example.js';
import type { Rule } from '../rule.js';
import { editLine, onLine } from './lines.js';

export const forbiddenCharacter: Rule = {
  id: 'forbidden-character',
  offers: ['likely'],
  severity: 'error',
  summary: 'A waypoint label holds a character that stops the site update.',
  explanation:
    'No label may hold an accented or other non-ASCII letter, a control character such as a tab, or a backslash. The first label of a line may not hold any of ! " # $ % & \' either, nor be just a + or *.',
  example: middleLabel("O'NeilRd", 'ONeilRd'),
  waypoints(file, report) {
    for (const entry of file.oddLines) {
      for (const [at, bytes] of [entry.label, ...entry.altLabels].entries()) {
        const label = fromBytes(bytes);
        const character = fatalCharacter(label, at === 0);
        if (character === undefined) continue;
        const plain = withoutAccents(label)
          .replace(/\s/g, ' ')
          .replace(/[^ (-[\]-~]/g, '');
        const usable = /^[+*]*[A-Za-z\d]/.test(plain) && (plain.includes(' ') || plain.length <= MAX_LABEL);
        const problem = character === label ? 'has no name' : `holds ${quote(character)}`;
        report({
          ...onLine(file, entry, bytes),
          subject: `${file.root} ${bytes}`,
          message: `The label ${quote(label)} ${problem}, which stops the site update.`,
          advice: 'Use plain letters and digits.',
          offers: [
            saying(
              `Write ${quote(plain)}.`,
              usable ? editLine(file, entry, false, (line) => line.replace(label, () => plain)) : undefined,
            ),
          ],
          group: `${file.file} ${character}`,
        });
      }
    }
  },
};
