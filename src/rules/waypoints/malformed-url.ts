import { quote } from '../../common/words.js';
import { advising } from '../../findings/offer.js';
import { fromBytes } from '../../parse/encoding.js';
import { hasOneField } from '../../parse/waypoints.js';
import { middleLine, point } from '../example.js';
import type { Rule } from '../rule.js';
import { editLine, onLine, urlOf } from './lines.js';
import { startOfLabel } from './logged-label.js';

export const hasBothArguments = (url: string): boolean => url.includes('lat=') && url.includes('lon=');

/** The address bar of openstreetmap.org gives the centre of the map in this form. */
const MAP_LINK = /https?:\S*#map=\d+\/(-?[\d.]+)\/(-?[\d.]+)\S*/;

export const malformedUrl: Rule = {
  id: 'malformed-url',
  offers: ['likely'],
  severity: 'warning',
  datacheck: 'always',
  summary: "A waypoint's URL lacks lat= or lon=.",
  explanation:
    'The last field of a line is read as its URL. Without both lat= and lon=, the site update leaves the point out.',
  example: middleLine('ElmSt https://www.openstreetmap.org/#map=17/40.02/-100', point('ElmSt', 40.02)),
  waypoints(file, report) {
    for (const entry of file.skipped) {
      const url = urlOf(file, entry);
      if (hasOneField(entry) || hasBothArguments(url)) continue;
      const info = /^[^\\'"\x00-\x1f\x7f]{1,22}$/.test(url) ? fromBytes(url) : 'MISSING_ARG(S)';
      report({
        ...onLine(file, entry, url, entry.urlStart),
        logged: [{ root: file.root, labels: [startOfLabel(entry.label)], info }],
        message: `This line ends with ${quote(fromBytes(url))}, which is not a URL with lat= and lon=, so the point is left out.`,
        ...advising(
          'Copy the line again from the waypoint editor.',
          MAP_LINK.test(url)
            ? editLine(file, entry, false, (line) =>
                line.replace(MAP_LINK, 'http://www.openstreetmap.org/?lat=$1&lon=$2'),
              )
            : undefined,
        ),
      });
    }
  },
};
