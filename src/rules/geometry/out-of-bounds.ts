import { quote } from '../../common/words.js';
import { advising } from '../../findings/offer.js';
import { middleLine, point } from '../example.js';
import type { Rule } from '../rule.js';
import { editLine, onLine, urlOf } from '../waypoints/lines.js';
import { loggedCoordinates } from '../waypoints/logged-label.js';

export const outOfBounds: Rule = {
  id: 'out-of-bounds',
  offers: ['likely'],
  severity: 'warning',
  datacheck: 'excusable',
  summary: 'A waypoint lies outside the map.',
  explanation:
    'Latitudes run from -90 to 90 and longitudes from -180 to 180. A map that was dragged once around the world gives longitudes that are 360 off. A route across the date line may do this on purpose.',
  example: middleLine(point('ElmSt', 40.02, 260), point('ElmSt', 40.02)),
  waypoints(file, report) {
    for (const entry of file.points) {
      const { lat, lon, label } = entry;
      if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) continue;
      const wrapped = Number((lon - Math.round(lon / 360) * 360).toFixed(6));
      report({
        ...onLine(file, entry, urlOf(file, entry), entry.urlStart),
        logged: [{ root: file.root, labels: [label], info: loggedCoordinates(entry) }],
        message: `The point ${quote(label)} is at ${loggedCoordinates(entry)}, outside the map.`,
        ...advising(
          'Latitudes end at 90 and longitudes at 180: correct its coordinates.',
          Math.abs(lat) <= 90
            ? editLine(file, entry, false, (line) => line.replace(/lon=[-\d.]+/, `lon=${wrapped}`))
            : undefined,
        ),
      });
    }
  },
};
