import { quoteOrBlank } from '../../common/words.js';
import { advising } from '../../findings/offer.js';
import { fromBytes } from '../../parse/encoding.js';
import { hasOneField } from '../../parse/waypoints.js';
import { middleLine, point } from '../example.js';
import type { Rule } from '../rule.js';
import { editLine, onLine, urlOf } from './lines.js';
import { startOfInfo, startOfLabel } from './logged-label.js';
import { hasBothArguments } from './malformed-url.js';

function malformed(axis: 'lat' | 'lon', name: string, badLine: string): Rule {
  return {
    id: `malformed-${axis}`,
    severity: 'warning',
    datacheck: 'always',
    offers: ['likely'],
    summary: `A waypoint's ${name} is not a number.`,
    explanation: `After ${axis}= come digits with at most one decimal point, and perhaps a minus sign in front. Otherwise the site update leaves the point out.`,
    example: middleLine(badLine, point('ElmSt', 40.02, -100.001)),
    waypoints(file, report) {
      for (const entry of file.skipped) {
        const url = urlOf(file, entry);
        if (hasOneField(entry) || !hasBothArguments(url) || !Number.isNaN(entry[axis])) continue;
        const argument = url
          .slice(url.indexOf(`${axis}=`))
          .split('&', 1)
          .join('');
        const value = fromBytes(argument.slice(4));
        const number = /^(-?\d+)[.,]+(\d+)[^\d=]*$/.exec(value);
        report({
          ...onLine(file, entry, argument, entry.urlStart),
          logged: [{ root: file.root, labels: [startOfLabel(entry.label)], info: startOfInfo(value) }],
          message: `The ${name} is ${quoteOrBlank(value)}, which is not a number, so this point is left out.`,
          ...advising(
            'Write it like 40.123456.',
            number
              ? editLine(file, entry, false, (line) =>
                  line.replace(`${axis}=${value}`, `${axis}=${number[1]}.${number[2]}`),
                )
              : undefined,
          ),
        });
      }
    },
  };
}

export const malformedLat = malformed('lat', 'latitude', point('ElmSt', '40,02', -100.001));
export const malformedLon = malformed('lon', 'longitude', point('ElmSt', 40.02, '-100..001'));
