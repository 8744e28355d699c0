import type { Model } from '../model/model.js';
import { splitRoute } from '../model/root-formula.js';
import type { Route } from '../model/system.js';
import { isBannered } from '../model/system.js';
import { entriesIn, usual } from '../model/updates.js';
import { cell } from '../parse/rows.js';
import { UPDATE } from '../parse/schema.js';

/* How a region's entries in updates.csv write its routes. */

export const BANNERS: Record<string, string> = {
  Alt: 'Alternate',
  Bus: 'Business',
  Byp: 'Bypass',
  Con: 'Connector',
  Spr: 'Spur',
  Trk: 'Truck',
};

/** The route as its region's entries would write it, such as "NY 207", "A1 (Thumane)" or "US 11 Business (Scranton)". */
export function routeTitle(route: Route, model: Model): string {
  const { prefix, number, suffix } = splitRoute(route.route);
  if (!number) return route.city || route.route;
  const letters = prefix.replace(/-$/, '');
  const starts = entriesIn(route.region, model).flatMap(
    (entry) => /^([A-Za-z]+)([ -]?)\d/.exec(cell(entry, UPDATE.route))?.slice(1).join(';') ?? [],
  );
  const alike = starts.filter((start) => start.startsWith(`${letters};`));
  const gap =
    prefix === letters && letters
      ? (usual(
          (alike.length ? alike : starts.filter((start) => !start.endsWith('-'))).map(
            (start) => start.split(';')[1] ?? '',
          ),
        ) ?? '')
      : '';
  const banner = isBannered(route) ? route.banner : '';
  const spelled = gap === ' ' ? banner.replace(/[A-Z][a-z]+/g, (word) => ` ${BANNERS[word] ?? word}`) : banner;
  return `${prefix}${gap}${number}${suffix}${spelled}${route.city && ` (${route.city})`}`;
}
