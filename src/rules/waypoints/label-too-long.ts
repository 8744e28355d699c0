import { quote } from '../../common/words.js';
import { fromBytes } from '../../parse/encoding.js';
import { hasOneField, MAX_LABEL } from '../../parse/waypoints.js';
import { middleLabel } from '../example.js';
import type { Rule } from '../rule.js';
import { onLine } from './lines.js';
import { isBareUrl, KEPT, startOfInfo, startOfLabel } from './logged-label.js';

export const labelTooLong: Rule = {
  id: 'label-too-long',
  severity: 'warning',
  datacheck: 'always',
  summary: `A label is longer than ${MAX_LABEL} characters.`,
  explanation: 'The label does not fit the database, so the site update leaves the point out.',
  example: middleLabel('MartinLutherKingJuniorBoulevard', 'MLKBlvd'),
  waypoints(file, report) {
    for (const entry of file.skipped) {
      const { label } = entry;
      if (label.length <= MAX_LABEL || (hasOneField(entry) && isBareUrl(label))) continue;
      report({
        ...onLine(file, entry),
        logged: [
          { root: file.root, labels: [`${startOfLabel(label)}...`], info: startOfInfo(`...${label.slice(KEPT)}`) },
        ],
        message: `The label ${quote(fromBytes(label))} is longer than ${MAX_LABEL} characters, so this point is left out. Shorten it.`,
      });
    }
  },
};
