import { quote, squash, withoutAccents } from '../common/words.js';
import { likely, type Remedy, safeIf, saying } from '../findings/offer.js';
import { isSpelledBy, isUsableRoot } from '../model/root-formula.js';
import type { Route } from '../model/system.js';
import { BYTES, CHOPPED } from '../parse/schema.js';
import { rename, reroot } from '../rules/chopped/renaming.js';
import { setRoute } from '../rules/subjects.js';
import type { Diagnosis } from './diagnosis.js';

const fits = (value: string, bytes: number) => Buffer.byteLength(value) <= bytes;

function longAbbreviation(diagnosis: Diagnosis, route: Route): { advice: string; fix: Remedy } | undefined {
  const { banner, abbrev, city, root } = route;
  const inRoot = diagnosis.formula.fieldsFor({ ...route, abbrev: '', city: city || abbrev }, root);
  const short = inRoot && !('route' in inRoot || 'banner' in inRoot) ? (inRoot.abbrev ?? '') : undefined;
  const set = (safe: boolean, values: [string, string, string]) => ({
    grade: safeIf(safe),
    edits: [setRoute(route, { [CHOPPED.banner]: values[0], [CHOPPED.abbrev]: values[1], [CHOPPED.city]: values[2] })],
  });
  const isBannerAbbrev =
    banner.length === BYTES.abbrev && squash(abbrev).includes(squash(banner)) && root.endsWith(squash(banner));
  // A City may start like a real Banner, as Alton does. Then the root has both, or the connected row has that Banner.
  if (!city && !short && isBannerAbbrev)
    return {
      advice: 'The abbreviation and the city are each one field too early: move both to the right.',
      fix: set(route.listing?.owner.banner !== banner, ['', banner, abbrev]),
    };
  if (!city && !root.endsWith(squash(abbrev)))
    return {
      advice: 'It looks like the City, which is the next field. Move it there.',
      fix: set(short !== undefined && isSpelledBy(short, abbrev), [banner, short ?? '', abbrev]),
    };
  if (city && fits(city, BYTES.abbrev) && root.endsWith(squash(city)))
    return { advice: 'It has changed places with the City. Swap them.', fix: set(true, [banner, city, abbrev]) };
  if (short !== undefined)
    return {
      advice: short ? `The root has ${quote(short)}: write that.` : 'The root has none: leave it blank.',
      fix: set(short !== '' && (abbrev.startsWith(short) || isSpelledBy(short, city)), [banner, short, city]),
    };

  const cut = withoutAccents(abbrev)
    .replace(/[^A-Za-z\d]/g, '')
    .slice(0, BYTES.abbrev);
  const newRoot = root.endsWith(squash(abbrev)) ? root.slice(0, -squash(abbrev).length) + squash(cut) : root;
  const listName = `${route.region} ${route.route}${banner}${cut}`;
  const isFree = diagnosis.isFreeName(listName) && (newRoot === root || diagnosis.isFreeRoot(newRoot));
  if (!cut || !isUsableRoot(newRoot) || !isFree) return undefined;
  diagnosis.claim({ listName, root: newRoot });
  return {
    advice: `Shorten it to ${quote(cut)}${newRoot === root ? '' : `, and make the root and the .wpt file ${quote(newRoot)}`}.`,
    fix: likely(...reroot(route, newRoot, { [CHOPPED.abbrev]: cut })),
  };
}

/** An Abbreviation or Banner that is too long: often a City in the wrong field, or a word that the root has in short. */
export function longFields(diagnosis: Diagnosis): void {
  for (const route of diagnosis.routesWith('field-too-long')) {
    const explains = ['field-too-long'] as const;
    if (
      !fits(route.route, BYTES.route) ||
      !fits(route.city, BYTES.city) ||
      !fits(route.root, BYTES.root) ||
      fits(route.banner, BYTES.banner) === fits(route.abbrev, BYTES.abbrev)
    )
      continue;
    if (fits(route.banner, BYTES.banner)) {
      const found = longAbbreviation(diagnosis, route);
      const message = `The Abbreviation ${quote(route.abbrev)} is too long: only three plain letters fit.`;
      if (found)
        diagnosis.explain([route], {
          at: route.at(CHOPPED.abbrev),
          message,
          offers: [saying(found.advice, found.fix)],
          explains,
        });
      continue;
    }
    const { banner } = diagnosis.formula.fieldsFor(route, route.root) ?? {};
    if (!banner) continue;
    diagnosis.explain([route], {
      at: route.at(CHOPPED.banner),
      message: `The Banner ${quote(route.banner)} is too long: only six letters fit.`,
      offers: [
        saying(`The root has ${quote(banner)}: write that in both files.`, likely(...rename(route, 'banner', banner))),
      ],
      group: diagnosis.symptom(route, 'field-too-long')?.group,
      explains,
    });
  }
}
