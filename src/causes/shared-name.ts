import { lower, quote, quoteOrBlank, upper } from '../common/words.js';
import type { Edit } from '../findings/edit.js';
import { advising, likely, safeIf, saying } from '../findings/offer.js';
import { abbreviate, isSpelledBy, type RootParts } from '../model/root-formula.js';
import type { NameUse } from '../model/route-names.js';
import type { Route } from '../model/system.js';
import { CHOPPED } from '../parse/schema.js';
import { rename } from '../rules/chopped/renaming.js';
import { setRoute } from '../rules/subjects.js';
import type { Cause, Diagnosis } from './diagnosis.js';

const FIELD_NAMES = { route: 'Route', banner: 'Banner', abbrev: 'Abbreviation' };

/** Travellers may use an alternate name that is on the site. It is only dropped where their lists can show that none does. */
function dropAltName({ change, namesInUse }: Diagnosis, { route, altName }: Required<NameUse>, rival: Route): Cause {
  const kept = route.altNames.toSpliced(route.altNames.lastIndexOf(altName), 1);
  const problem =
    rival === route
      ? 'is a name that this route has already'
      : `is also a name of ${quote(rival.root)}, and travellers' lists could mean only one`;
  const edits = [setRoute(route, { [CHOPPED.altNames]: kept.join(',') })];
  const isOld = rival !== route && change?.base.names.named(route.listNameOf(altName))?.root === route.root;
  if (!isOld)
    return {
      at: route.at(CHOPPED.altNames),
      message: `The alternate name ${quote(altName)} of ${quote(route.root)} ${problem}.`,
      ...advising(`Remove it${rival === route ? '' : ', or rename the other route'}.`, {
        grade: safeIf(rival === route),
        edits,
      }),
    };
  const clash = `The name ${quote(route.listNameOf(altName))} is taken: it is an alternate name of ${quote(route.root)}.`;
  const isUsed = namesInUse?.has(upper(route.listNameOf(altName)));
  const renaming = `Travellers ${isUsed ? 'use' : 'may use'} it for that route, so give ${quote(rival.root)} another name, such as one with an Abbreviation.`;
  const places = {
    at: rival.at(CHOPPED.route),
    related: [{ ...route.at(CHOPPED.altNames), note: 'the alternate name' }],
  };
  if (isUsed === false)
    return {
      ...places,
      message: clash,
      advice: renaming,
      offers: [saying('No traveller uses it, so remove it there.', likely(...edits))],
    };
  return {
    ...places,
    message: clash,
    advice: isUsed ? renaming : `${renaming} If none does, remove the alternate name.`,
  };
}

/** The row's root says which field was not updated. */
function followRoot(diagnosis: Diagnosis, route: Route, rival: Route): Cause | undefined {
  const fields: Partial<RootParts> = diagnosis.formula.fieldsFor(route, route.root) ?? {};
  const field = (['route', 'banner', 'abbrev'] as const).find((name) => name in fields);
  const meant = { ...route, ...fields };
  const name = `${route.region} ${meant.route}${meant.banner}${meant.abbrev}`;
  if (!field || route.system !== diagnosis.system || !diagnosis.isFreeName(name)) return undefined;
  diagnosis.claim({ listName: name });
  const edits: Edit[] =
    field === 'abbrev' ? [setRoute(route, { [CHOPPED.abbrev]: meant.abbrev })] : rename(route, field, meant[field]);
  return {
    at: route.at(CHOPPED[field]),
    message: `${quote(route.root)} and ${quote(rival.root)} are both named ${quote(route.listName)}, so travellers' lists could not tell them apart.`,
    advice: 'Give one of them another name.',
    offers: [
      saying(`Going by the root, the ${FIELD_NAMES[field]} here should be ${quoteOrBlank(meant[field])}.`, {
        grade: safeIf(
          field === 'abbrev' ? isSpelledBy(meant.abbrev, route.city) : route.listing?.owner[field] === meant[field],
        ),
        edits,
      }),
    ],
  };
}

function addAbbreviation(diagnosis: Diagnosis, route: Route, rival: Route): Cause | undefined {
  // A root that spells another Route shows that this is no second piece.
  const isPiece = route.root.startsWith(diagnosis.formula.rootOf(route));
  const abbrev = route.abbrev || !isPiece || route.system !== diagnosis.system ? undefined : abbreviate(route.city);
  if (!abbrev || !diagnosis.isFreeName(route.listName + abbrev)) return undefined;
  diagnosis.claim({ listName: route.listName + abbrev });
  return {
    at: route.at(CHOPPED.abbrev),
    message: `${quote(route.root)} and ${quote(rival.root)} are both named ${quote(route.listName)}.`,
    advice: 'A second piece needs an Abbreviation.',
    offers: [
      saying(
        `A second piece needs an Abbreviation, such as ${quote(abbrev)} for ${quote(route.city)}.`,
        likely(setRoute(route, { [CHOPPED.abbrev]: abbrev })),
      ),
    ],
  };
}

/** Two routes with roots of their own but one list name. */
export function sharedName(diagnosis: Diagnosis): void {
  for (const route of diagnosis.routesWith('duplicate-list-name')) {
    const rival = diagnosis.symptom(route, 'duplicate-list-name')?.against as Route;
    if (diagnosis.shows(route, 'duplicate-root', 'empty-root')) continue;
    const namesOf = (user: Route) => [user.name, ...user.altNames].map((name) => lower(user.listNameOf(name)));
    const altUse = (user: Route, other: Route) => {
      const altName = user.altNames.find((name, at) =>
        namesOf(other).some(
          (taken, its) => taken === lower(user.listNameOf(name)) && (user !== other || its !== at + 1),
        ),
      );
      return altName === undefined ? undefined : dropAltName(diagnosis, { route: user, altName }, other);
    };
    const cause =
      rival !== route && lower(rival.listName) === lower(route.listName)
        ? (followRoot(diagnosis, route, rival) ??
          followRoot(diagnosis, rival, route) ??
          addAbbreviation(diagnosis, route, rival) ??
          addAbbreviation(diagnosis, rival, route))
        : (altUse(route, rival) ?? altUse(rival, route));
    if (cause) diagnosis.explain([route], { ...cause, explains: ['duplicate-list-name'] });
  }
}
