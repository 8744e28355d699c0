import { quote } from '../../common/words.js';
import { byId, type Place } from '../../model/places.js';
import { Point } from '../../model/point.js';
import type { Route } from '../../model/system.js';
import { signedName } from '../../model/system.js';
import type { Track } from '../../model/track.js';
import { middleLabel } from '../example.js';
import type { Report, Rule } from '../rule.js';
import { onPoint } from './points.js';

const REMEDIES = {
  NO_COLOC: 'but no other part of that route has a point here. Name what it meets, or give both the same coordinates.',
  NO_SUFFIX: 'where the route meets itself. Add a suffix, such as _N or _S.',
  NO_ABBREV: "where it meets another piece of that route. Add that piece's abbreviation.",
  TRUE_ERROR: 'with its own abbreviation. Name what it meets here.',
  FULL_MATCH: 'with its own abbreviation at the start. Name what it meets here.',
};
type Kind = keyof typeof REMEDIES;

const isDistrict = ({ banner }: Route) => banner.startsWith('-');
const fromFirstDigit = (name: string) => name.replace(/^\D+/, '');
const beforeSuffix = (text: string) => text.split('_', 1).join('');

/** How a label names its own route, if that is not explained by the other routes at its place. */
function selfReference(label: string, own: string, route: Route, others: Route[]): Kind | undefined {
  const namesake = others.find((other) => signedName(other) === own);
  const afterSlash = label.includes('/') ? label.slice(label.indexOf('/') + 1) : undefined;
  if (afterSlash !== undefined && !label.startsWith('Old')) {
    const [second, number] = [beforeSuffix(afterSlash), fromFirstDigit(own)];
    const numberMet = others.some(
      (other) => fromFirstDigit(other.route) + (isDistrict(other) ? other.banner : '') === number,
    );
    if ((number && second === beforeSuffix(number) && !numberMet) || (second === beforeSuffix(own) && !namesake))
      return 'NO_COLOC';
  }
  if (!label.startsWith(own)) return undefined;

  const rest = label.slice(own.length);
  const variants = others.filter((other) => other.route === route.route);
  if (rest === '' || rest.startsWith('_')) {
    if (/^_U\d*$/.test(rest)) return undefined;
    if (!namesake) return 'NO_COLOC';
    if (rest === '' && namesake === route) return 'NO_SUFFIX';
    return namesake.abbrev ? 'NO_ABBREV' : undefined;
  }
  if (rest.startsWith('/')) {
    const second = beforeSuffix(afterSlash?.slice(1) ?? '');
    const namesVariant = own === route.route && variants.some(({ banner }) => banner && second.includes(banner));
    return namesake || namesVariant ? undefined : 'NO_COLOC';
  }
  const { abbrev } = route;
  if (!abbrev || !rest.startsWith(abbrev) || variants.some(({ banner }) => banner === abbrev)) return undefined;
  if (rest !== abbrev && others.includes(route)) return undefined;
  return /^([_/]|$)/.test(rest.slice(abbrev.length)) ? 'TRUE_ERROR' : 'FULL_MATCH';
}

const withoutStar = (label: string) => (label[0] === '*' ? label.slice(1) : label);

/** The visible points that would be wrong if no other route were there. The others at a place can only excuse them. */
function suspects(route: Route): Point[] {
  const track = route.track as Track;
  const own = signedName(route);
  return track
    .withText(fromFirstDigit(own) || own)
    .map((at) => new Point(route, track, at))
    .filter(({ hidden, label }) => !hidden && selfReference(withoutStar(label), own, route, []));
}

function examine(member: Point, place: Place, report: Report): void {
  const { route, label: typed } = member;
  const own = signedName(route);
  const others = byId(place.filter((other) => other.route !== route || other.index !== member.index)).map(
    (other) => other.route,
  );
  const kind = selfReference(withoutStar(typed), own, route, others);
  if (!kind) return;
  report({
    ...onPoint(member),
    logged: [{ root: route.root, labels: [typed], info: kind }],
    message: `The label ${quote(typed)} names its own route ${quote(own)}, ${REMEDIES[kind]}`,
  });
}

export const labelSelfref: Rule = {
  id: 'label-selfref',
  severity: 'warning',
  datacheck: 'excusable',
  summary: 'A label names the route that it is on.',
  explanation:
    'A label names the road that the route meets. It may name the route itself only where another piece or a bannered variant of it has a point at the same coordinates.',
  example: middleLabel('H1', 'H2'),
  repository({ places }, report) {
    for (const route of places.routes) {
      for (const point of suspects(route)) {
        const place = places.at(point);
        if (place) examine(point, place, report);
      }
    }
  },
};
