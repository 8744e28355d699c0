import { advising } from '../../findings/offer.js';
import { hasOneField } from '../../parse/waypoints.js';
import { middleLine, point } from '../example.js';
import type { Rule } from '../rule.js';
import { editLine, onLine } from './lines.js';
import { endOfLabel, isBareUrl, startOfLabel } from './logged-label.js';

export const singleFieldLine: Rule = {
  id: 'single-field-line',
  offers: ['safe'],
  severity: 'warning',
  datacheck: 'always',
  summary: 'A waypoint line has only a label or only a URL.',
  explanation: 'A line needs a label, a space and a URL. The site update leaves any other line out.',
  example: middleLine(point('ElmSt', 40.02).replace(' ', ''), point('ElmSt', 40.02)),
  waypoints(file, report) {
    for (const entry of file.skipped.filter(hasOneField)) {
      const { label } = entry;
      const urlAt = label.search(/https?:\/\//);
      const remedy =
        urlAt > 0
          ? 'Put a space before the URL.'
          : urlAt === 0
            ? 'Put a label before the URL.'
            : 'Add its URL, or delete the line.';
      const separable = urlAt > 0 && /^\+?\*?[\w()./-]+$/.test(label.slice(0, urlAt));
      report({
        ...onLine(file, entry),
        logged: [{ root: file.root, labels: [isBareUrl(label) ? endOfLabel(label) : startOfLabel(label)] }],
        message: `This line does not have both a label and a URL, so it is left out.`,
        ...advising(
          remedy,
          separable ? editLine(file, entry, true, (line) => line.replace(/https?:\/\//, ' $&')) : undefined,
        ),
      });
    }
  },
};
