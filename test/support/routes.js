import { PointPacker, Track } from '../../src/model/track.js';
import { parseWaypoints } from '../../src/parse/waypoints.js';
import { point } from '../../src/rules/example.js';

/** As much of a route as its points need. Each entry is labels, a latitude and perhaps a longitude. */
export function routeWith(entries, fields) {
  const packer = new PointPacker();
  packer.add(parseWaypoints('a.wpt', Buffer.from(entries.map((entry) => point(...entry)).join('\n'))));
  const system = { declaration: { row: { line: 2 } } };
  return { system, track: new Track(packer.finish(), 0, entries.length), ...fields };
}
