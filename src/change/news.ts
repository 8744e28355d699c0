import { memoized } from '../common/collections.js';
import type { Part } from '../model/model.js';
import type { Point } from '../model/point.js';
import { type Route, signedName } from '../model/system.js';
import { parseWaypoints } from '../parse/waypoints.js';
import { type Change, isRowLost } from './change.js';
import { type Deviation, deviations, shiftedLabels } from './course.js';
import type { RouteChange } from './routes.js';

/* Tells what the manual wants travellers to hear of a change. */

/** An end that moves by less than about a mile may only have been placed better. */
const PLAIN_MILES = 1;

/** One thing that has happened to a route: as it is now or, if it is deleted, as it was. */
export type News = { route: Route } & (
  | { kind: 'deleted' }
  | { kind: 'added'; splitFrom?: Route }
  | { kind: 'renamed'; formerly: Route; ends: Deviation[] }
  | { kind: 'ends'; ends: Deviation[]; splitOff: Route[] }
  | { kind: 'relocated'; stretch: Deviation }
  | { kind: 'relabelled'; labels: { from: string; to: string }[] }
);

/** A label without its marks and its suffix. */
export const junctionOf = ({ label }: Point): string => label.replace(/^[+*]+|_.*/g, '');

/** Whether the data alone shows that an entry is due, and all that it has to say. */
export function isPlain(news: News): boolean {
  if (news.kind === 'ends')
    return (
      news.ends.every(({ from, to }) => junctionOf(from) !== junctionOf(to)) && totalMiles(news.ends) > PLAIN_MILES
    );
  return news.kind !== 'relocated' && news.kind !== 'relabelled';
}

const totalMiles = (ends: readonly Deviation[]) => ends.reduce((sum, end) => sum + end.miles, 0);

/** The words for what has happened, such as "extended". */
export const kindsOf = (news: News): string[] =>
  news.kind === 'ends' ? [...new Set(news.ends.map(({ kind }) => kind))] : [news.kind];

export const staysActive = (route: Route, { base, head }: Change): boolean =>
  [base, head].every(({ model }) => model.declared.get(route.system.code)?.level === 'active');

/** The names of the routes that come, go or take another course. */
const reroutedNames = memoized(
  ({ routes }: Change) =>
    new Set(
      routes
        .filter((edit) => edit.kind !== 'edited' || deviations(edit).length)
        .flatMap(({ before, after }) => [before, after].flatMap((route) => (route ? signedName(route) : []))),
    ),
);

/** Whether a file has a line for a point that the site update cannot read. Such a line is a slip, and its mending no news. */
function hasUnreadLine({ label }: Point, { file }: Route, { model }: Part): boolean {
  const { text, skipped } = parseWaypoints(file, model.source.bytes(file) ?? Buffer.alloc(0));
  return skipped.some(({ start, end }) => text.slice(start, end).includes(label));
}

/** What is new of a route that was active before and still is. */
function newsOfCourse(edit: RouteChange, before: Route, route: Route, change: Change): News[] {
  const isSlip = ({ kind, from, to }: Deviation) =>
    kind === 'extended'
      ? hasUnreadLine(to, before, change.base)
      : kind === 'truncated' && hasUnreadLine(from, route, change.head);
  const found = deviations(edit).filter((deviation) => !isSlip(deviation));
  const ends = found.filter(({ kind }) => kind !== 'relocated');
  // A named route is known by its City, and its Route is only short for that.
  const keepsTitle = !/\d/.test(route.route) && route.city !== '' && route.city === before.city;
  if (signedName(before) !== signedName(route) && !keepsTitle)
    return [{ kind: 'renamed', route, formerly: before, ends }];
  if (!found.length) {
    const labels = shiftedLabels(edit, reroutedNames(change));
    return labels.length ? [{ kind: 'relabelled', route, labels }] : [];
  }
  const splitOff = (change.byOldRoot.get(before.root) ?? []).flatMap((other) =>
    other.kind === 'split' ? other.after : [],
  );
  return [
    ...(ends.length ? [{ kind: 'ends' as const, route, ends, splitOff }] : []),
    ...found.flatMap((stretch) => (stretch.kind === 'relocated' ? { kind: 'relocated' as const, route, stretch } : [])),
  ];
}

function newsOf(edit: RouteChange, change: Change): News[] {
  const { kind, before, after } = edit;
  if (!staysActive(after ?? before, change) || kind === 'merged') return [];
  if (!after) return isRowLost(before, change) ? [] : [{ kind: 'deleted', route: before }];
  if (before?.system.declaration.level === 'active')
    return kind === 'split'
      ? [{ kind: 'added', route: after, splitFrom: before }]
      : newsOfCourse(edit, before, after, change);
  // systemupdates.csv tells of a whole system that becomes part of an active one.
  const comesWithSystem = change.systems.some(({ code, joins }) => joins && code === before?.system.code);
  return comesWithSystem ? [] : [{ kind: 'added', route: after }];
}

export const newsIn = memoized((change: Change): News[] => change.routes.flatMap((edit) => newsOf(edit, change)));
