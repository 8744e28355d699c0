import { shorten } from '../common/words.js';
import type { Deed, Position } from '../findings/account.js';
import type { Reported } from '../findings/finding.js';
import type { Result, Stretch } from '../findings/result.js';

const rounded = (degrees: number) => Number(degrees.toFixed(6));
const onMap = ([lon, lat]: Position): Position => [
  rounded(Math.abs(lon) <= 180 ? lon : lon - Math.round(lon / 360) * 360),
  rounded(Math.min(90, Math.max(-90, lat))),
];
const isFinitePosition = ([lon, lat]: Position) => Number.isFinite(lon + lat);

/** RFC 7946 has a line that crosses the antimeridian cut in two there. */
function cutAtAntimeridian(positions: readonly Position[]): Position[][] {
  const lines: Position[][] = [[]];
  for (const to of positions.filter(isFinitePosition).map(onMap)) {
    const from = lines.at(-1)?.at(-1);
    if (from && Math.abs(to[0] - from[0]) > 180) {
      const edge = Math.sign(from[0]) * 180;
      const lat = rounded(from[1] + (to[1] - from[1]) * ((edge - from[0]) / (to[0] + 2 * edge - from[0]) || 0));
      lines.at(-1)?.push([edge, lat]);
      lines.push([[-edge, lat]]);
    }
    lines.at(-1)?.push(to);
  }
  return lines.filter((line) => line.length > 1);
}

/** Three dashes to a segment. GitHub may ignore styles, so the dashes are in the geometry. */
const dashed = (line: readonly Position[]): Position[][] =>
  line.slice(1).flatMap((to, at) => {
    const from = line[at] as Position;
    const along = (share: number) => onMap([from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share]);
    return [0, 0.42, 0.84].map((share) => [along(share), along(share + 0.16)]);
  });

function lineFeature({ route, side, positions }: Stretch, dashes: boolean) {
  const lines = cutAtAntimeridian(positions).flatMap((line) => (dashes && side === 'before' ? dashed(line) : [line]));
  const geometry =
    lines.length === 1
      ? { type: 'LineString', coordinates: lines[0] }
      : { type: 'MultiLineString', coordinates: lines };
  const properties = {
    title: `${route}, ${side}`,
    route,
    side,
    stroke: side === 'before' ? '#b35806' : '#2166ac',
    'stroke-width': 3,
  };
  return lines.length ? [{ type: 'Feature', properties, geometry }] : [];
}

function marker({ position, rule, severity, file, line, message }: Reported) {
  if (!position || !isFinitePosition([position.lon, position.lat])) return [];
  const properties = {
    title: `${severity}: ${rule}`,
    description: shorten(message, 300),
    rule,
    severity,
    file,
    line,
    'marker-symbol': severity.charAt(0),
  };
  return [
    { type: 'Feature', properties, geometry: { type: 'Point', coordinates: onMap([position.lon, position.lat]) } },
  ];
}

const MARKS = { adds: ['added', '#1a9850'], removes: ['removed', '#d73027'], moves: ['moved', '#2166ac'] } as const;

function pointMarker(deed: Deed) {
  if (!('position' in deed) || !isFinitePosition(deed.position)) return [];
  const [change, colour] = MARKS[deed.kind];
  const properties = {
    title: `${deed.labels.join(' / ')}, ${change}`,
    description: deed.routes.join(', '),
    change,
    'marker-color': colour,
    'marker-size': 'small',
  };
  return [{ type: 'Feature', properties, geometry: { type: 'Point', coordinates: onMap(deed.position) } }];
}

/** The changed stretches and points, and the findings that have a place. In a comment, no text may be taken for markup. */
export function geojson({ stretches = [], findings, changes }: Result, inComment?: { dashes: boolean }): string {
  const features = [
    ...stretches.flatMap((stretch) => lineFeature(stretch, inComment?.dashes === true)),
    ...findings.flatMap((finding) => finding.parts ?? finding).flatMap(marker),
    ...changes.flatMap(({ deeds }) => deeds).flatMap(pointMarker),
  ];
  const asText = (_: string, value: unknown) =>
    typeof value === 'string' ? value.replace(/</g, '‹').replace(/>/g, '›') : value;
  const text = JSON.stringify({ type: 'FeatureCollection', features }, inComment ? asText : undefined);
  return `${text.replaceAll('##[', '#\\u0023[').replaceAll('`', '\\u0060')}\n`;
}

export const mapLink = ({ lat, lon }: { lat: number; lon: number }): string => {
  const [x, y] = onMap([lon, lat]);
  return `https://www.openstreetmap.org/?mlat=${y}&mlon=${x}#map=17/${y}/${x}`;
};
