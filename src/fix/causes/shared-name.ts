import type { Edit } from '../../finding.js';
import type { NameUse } from '../../model/claims.js';
import { abbreviate, type RootParts } from '../../model/root-formula.js';
import type { Route } from '../../model/system.js';
import { CHOPPED } from '../../parse/schema.js';
import { rename } from '../../rules/chopped/renaming.js';
import { likely, setRoute } from '../../rules/subjects.js';
import { lower, quote, quoteOrBlank } from '../../words.js';
import type { Casebook, Cause } from '../casebook.js';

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
function followRoot(book: Casebook, route: Route, rival: Route): Cause | undefined {
  const fields: Partial<RootParts> = book.formula.fieldsFor(route, route.root) ?? {};
  const field = (['route', 'banner', 'abbrev'] as const).find((name) => name in fields);
  const meant = { ...route, ...fields };
  const name = `${route.region} ${meant.route}${meant.banner}${meant.abbrev}`;
  if (!field || route.system !== book.system || !book.isFree(name)) return undefined;
  book.claim(name);
  const edits: Edit[] =
    field === 'abbrev' ? [setRoute(route, { [CHOPPED.abbrev]: meant.abbrev })] : rename(route, field, meant[field]);
  return {
    at: route.at(CHOPPED[field]),
    message: `${quote(route.root)} and ${quote(rival.root)} are both named ${quote(route.listName)}, so travellers' lists could not tell them apart. Going by the root, the ${FIELD_NAMES[field]} here should be ${quoteOrBlank(meant[field])}.`,
    fix: { safe: true, edits },
  };
}

function addAbbreviation(book: Casebook, route: Route, rival: Route): Cause | undefined {
  const abbrev = route.abbrev || route.system !== book.system ? undefined : abbreviate(route.city);
  if (!abbrev || !book.isFree(route.listName + abbrev)) return undefined;
  book.claim(route.listName + abbrev);
  return {
    at: route.at(CHOPPED.abbrev),
    message: `${quote(route.root)} and ${quote(rival.root)} are both named ${quote(route.listName)}. A second piece needs an Abbreviation, such as ${quote(abbrev)} for ${quote(route.city)}.`,
    fix: likely(setRoute(route, { [CHOPPED.abbrev]: abbrev })),
  };
}

/** Two routes with roots of their own but one list name. */
export function sharedName(book: Casebook): void {
  for (const route of book.routesWith('duplicate-list-name')) {
    const rival = book.symptom(route, 'duplicate-list-name')?.against as Route;
    if (book.shows(route, 'duplicate-root', 'empty-root')) continue;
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
        ? (followRoot(book, route, rival) ??
          followRoot(book, rival, route) ??
          addAbbreviation(book, route, rival) ??
          addAbbreviation(book, rival, route))
        : (altUse(route, rival) ?? altUse(rival, route));
    if (cause) book.close([route], { ...cause, explains: ['duplicate-list-name'] });
  }
}
