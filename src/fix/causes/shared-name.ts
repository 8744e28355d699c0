import type { Edit } from '../../finding.js';
import { abbreviate, isSpelledBy, type RootParts } from '../../model/root-formula.js';
import type { NameUse } from '../../model/route-names.js';
import type { Route } from '../../model/system.js';
import { CHOPPED } from '../../parse/schema.js';
import { rename } from '../../rules/chopped/renaming.js';
import { likely, setRoute } from '../../rules/subjects.js';
import { lower, quote, quoteOrBlank } from '../../words.js';
import type { Cause, Diagnosis } from '../diagnosis.js';

const FIELD_NAMES = { route: 'Route', banner: 'Banner', abbrev: 'Abbreviation' };

function dropAltName(use: Required<NameUse>, rival: Route): Cause {
  const { route, altName } = use;
  const kept = route.altNames.toSpliced(route.altNames.lastIndexOf(altName), 1);
  const problem =
    rival === route
      ? 'is a name that this route has already'
      : `is also a name of ${quote(rival.root)}, and travellers' lists could mean only one`;
  return {
    at: route.at(CHOPPED.altNames),
    message: `The alternate name ${quote(altName)} of ${quote(route.root)} ${problem}. Remove it${rival === route ? '' : ', or rename the other route'}.`,
    fix: { safe: rival === route, edits: [setRoute(route, { [CHOPPED.altNames]: kept.join(',') })] },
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
    message: `${quote(route.root)} and ${quote(rival.root)} are both named ${quote(route.listName)}, so travellers' lists could not tell them apart. Going by the root, the ${FIELD_NAMES[field]} here should be ${quoteOrBlank(meant[field])}.`,
    fix: {
      safe: field === 'abbrev' ? isSpelledBy(meant.abbrev, route.city) : route.listing?.owner[field] === meant[field],
      edits,
    },
  };
}

function addAbbreviation(diagnosis: Diagnosis, route: Route, rival: Route): Cause | undefined {
  const abbrev = route.abbrev || route.system !== diagnosis.system ? undefined : abbreviate(route.city);
  if (!abbrev || !diagnosis.isFreeName(route.listName + abbrev)) return undefined;
  diagnosis.claim({ listName: route.listName + abbrev });
  return {
    at: route.at(CHOPPED.abbrev),
    message: `${quote(route.root)} and ${quote(rival.root)} are both named ${quote(route.listName)}. A second piece needs an Abbreviation, such as ${quote(abbrev)} for ${quote(route.city)}.`,
    fix: likely(setRoute(route, { [CHOPPED.abbrev]: abbrev })),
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
      return altName === undefined ? undefined : dropAltName({ route: user, altName }, other);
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
