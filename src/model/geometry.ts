export interface Coordinates {
  lat: number;
  lon: number;
}

const RADIANS = Math.PI / 180;
const EARTH_DIAMETER_MILES = 7926.2;
/** Travel Mapping lengthens every distance by this much, for the curves that waypoints cut off. */
const CURVE_ALLOWANCE = 1.02112;

export const samePlace = (a: Coordinates, b: Coordinates): boolean => a.lat === b.lat && a.lon === b.lon;

export const isWithin = (a: Coordinates, b: Coordinates, degrees: number): boolean =>
  Math.abs(a.lat - b.lat) <= degrees && Math.abs(a.lon - b.lon) <= degrees;

function straightMiles(a: Coordinates, b: Coordinates): number {
  const north = Math.sin((b.lat * RADIANS - a.lat * RADIANS) / 2);
  const east = Math.sin((b.lon * RADIANS - a.lon * RADIANS) / 2);
  const haversine = north * north + Math.cos(a.lat * RADIANS) * Math.cos(b.lat * RADIANS) * (east * east);
  return Math.asin(Math.sqrt(haversine)) * EARTH_DIAMETER_MILES;
}

/** The length of a segment as the site counts it. */
export const miles = (a: Coordinates, b: Coordinates): number => straightMiles(a, b) * CURVE_ALLOWANCE;

export const milesAlong = (points: readonly Coordinates[]): number =>
  points.reduce((sum, point, at) => sum + miles(points[at - 1] ?? point, point), 0);

/** Never less than `miles`, and free of trigonometry: most segments are too short to need the real figure. */
export const milesAtMost = (a: Coordinates, b: Coordinates): number =>
  (Math.abs(b.lat - a.lat) + Math.abs(b.lon - a.lon)) * 70.7;

export const metres = (a: Coordinates, b: Coordinates): number => straightMiles(a, b) * 1609.344;

/** How far a point lies from a path, on a flat map around the point. */
export function metresOff(point: Coordinates, path: readonly Coordinates[]): number {
  const squeeze = Math.cos(point.lat * RADIANS);
  const flat = path.map(({ lat, lon }) => ({ x: (lon - point.lon) * squeeze, y: lat - point.lat }));
  const degrees = flat.map((to, at) => {
    const from = flat[at - 1] ?? to;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const share = Math.min(1, Math.max(0, -(from.x * dx + from.y * dy) / (dx * dx + dy * dy) || 0));
    return Math.hypot(from.x + share * dx, from.y + share * dy);
  });
  return degrees.reduce((least, off) => Math.min(least, off), Number.POSITIVE_INFINITY) * 111_195;
}

export const distanceInWords = (a: Coordinates, b: Coordinates): string => metresInWords(metres(a, b));

export function metresInWords(apart: number): string {
  if (apart < 1) return 'less than 1 m';
  return apart < 1000 ? `${Math.round(apart)} m` : `${(apart / 1000).toFixed(1)} km`;
}

function onUnitSphere({ lat, lon }: Coordinates) {
  const radius = Math.cos(lat * RADIANS);
  return { x: Math.cos(lon * RADIANS) * radius, y: Math.sin(lon * RADIANS) * radius, z: Math.sin(lat * RADIANS) };
}

/** By how many degrees the route turns at `via`: 0 is straight on and 180 is straight back. */
export function turn(from: Coordinates, via: Coordinates, to: Coordinates): number {
  const [a, b, c] = [onUnitSphere(from), onUnitSphere(via), onUnitSphere(to)];
  const into = { x: b.x - a.x, y: b.y - a.y, z: b.z - a.z };
  const out = { x: c.x - b.x, y: c.y - b.y, z: c.z - b.z };
  const dot = (u: typeof a, v: typeof a) => u.x * v.x + u.y * v.y + u.z * v.z;
  return (Math.acos(dot(out, into) / Math.sqrt(dot(out, out) * dot(into, into))) * 180) / Math.PI;
}

/** False only where the route surely turns by less than a right angle or so, judged on a flat map. */
export function mayTurnBack(from: Coordinates, via: Coordinates, to: Coordinates): boolean {
  if (Math.abs(via.lat) > 80 || milesAtMost(from, via) + milesAtMost(via, to) > 100) return true;
  const squeeze = Math.cos(via.lat * RADIANS) ** 2;
  return (via.lat - from.lat) * (to.lat - via.lat) + (via.lon - from.lon) * (to.lon - via.lon) * squeeze <= 0;
}

const COMPASS = ['north', 'northeast', 'east', 'southeast', 'south', 'southwest', 'west', 'northwest'];

/** The direction from one point to another, as the nearest of so many points of the compass. */
export function direction(from: Coordinates, to: Coordinates, points: 4 | 8 = 8): string {
  const turns = Math.atan2((to.lon - from.lon) * Math.cos(from.lat * RADIANS), to.lat - from.lat) / (2 * Math.PI);
  return COMPASS[((Math.round(turns * points) + points) % points) * (COMPASS.length / points)] ?? '';
}

/** Points that differ by one in the sixth decimal were set apart on purpose. */
const INTENTIONAL = 0.0000015;

export const isIntentional = (a: Coordinates, b: Coordinates): boolean =>
  Math.abs(a.lat - b.lat) < INTENTIONAL && Math.abs(a.lon - b.lon) < INTENTIONAL;
