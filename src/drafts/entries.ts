import type { Change } from '../change/change.js';
import { isRowLost } from '../change/change.js';
import type { Deviation } from '../change/course.js';
import { deviations, shiftedLabels } from '../change/course.js';
import type { RouteChange } from '../change/routes.js';
import { memoized } from '../collections.js';
import type { Draft } from '../finding.js';
import { direction } from '../model/geometry.js';
import type { Ends, Point } from '../model/point.js';
import { endsOf } from '../model/point.js';
import type { Route } from '../model/system.js';
import { signedName } from '../model/system.js';
import type { Table } from '../model/table.js';
import { insertAbove, lostRows } from '../model/table.js';
import { regionLabel } from '../model/updates.js';
import { cell } from '../parse/rows.js';
import { UPDATE } from '../parse/schema.js';
import { capitalised, listed } from '../words.js';
import { routeTitle } from './house-style.js';

/* Drafts entries for updates.csv. */

export interface News {
  /** The route as it is, or as it was if it is deleted. */
  route: Route;
  isDeleted: boolean;
  /** What has happened, each a word such as "extended". */
  kinds: string[];
  description: string;
  /** By how much the route differs. All of a route differs if it comes, goes or is renamed. */
  miles: number;
}

const MAX_LABELS = 4;
const shown = ({ label }: Point) => label.replace(/^[+*]+/, '');

function sentenceFor({ kind, from, to, oldEnd }: Deviation): string {
  if (kind !== 'relocated' && from.label === to.label)
    return `${capitalised(kind)} at ${shown(to)}, which is now further ${direction(from, to)}`;
  if (kind === 'extended') return `Extended ${direction(from, to)} from ${shown(from)} to ${shown(to)}`;
  const [start, end] = endsOf(to.route) as Ends;
  const side = to.index * 2 < end.index ? direction(end, start, 4) : direction(start, end, 4);
  if (kind === 'truncated') return `Truncated at ${side} end from ${shown(from)} to ${shown(to)}`;
  if (!oldEnd) return `Relocated between ${shown(from)} and ${shown(to)}`;
  if (oldEnd.label === to.label) return `Relocated between ${shown(from)} and the ${side} end at ${shown(to)}`;
  return `Relocated at ${side} end: truncated from ${shown(oldEnd)} to ${shown(from)}, and extended from there to ${shown(to)}`;
}

const isActive = (route: Route, { base, head }: Change) =>
  [base, head].every(({ model }) => model.declared.get(route.system.code)?.level === 'active');

const courseOf = memoized(deviations);

/** The names of the routes that come, go or take another course. */
const reroutedNames = memoized(
  ({ routes }: Change) =>
    new Set(
      routes
        .filter((edit) => edit.kind !== 'edited' || courseOf(edit).length)
        .flatMap(({ before, after }) => [before, after].flatMap((route) => (route ? signedName(route) : []))),
    ),
);

function newsOf(edit: RouteChange, change: Change): News | undefined {
  const { kind, before, after } = edit;
  const route = after ?? before;
  const whole = (kinds: string[], description: string) => ({
    route,
    isDeleted: !after,
    kinds,
    description,
    miles: Number.POSITIVE_INFINITY,
  });
  if (!isActive(route, change) || kind === 'merged') return undefined;
  if (!after) return isRowLost(before, change) ? undefined : whole(['deleted'], 'Route deleted');
  if (change.systems.some(({ code, joins }) => joins && code === before?.system.code)) return undefined;
  if (before?.system.declaration.level !== 'active') return whole(['added'], 'Route added');
  const oldTitle = routeTitle(before, change.base.model);
  if (kind === 'split') return whole(['added'], `Route added, split from ${oldTitle}`);
  const [found, labels] = [courseOf(edit), shiftedLabels(edit, reroutedNames(change))];
  const relabelling =
    labels.length > MAX_LABELS
      ? 'Reentered route with changed waypoint labels'
      : `Changed waypoint labels ${listed(labels.map(({ from, to }) => `${from} to ${to}`))}`;
  const sentences = found.length || !labels.length ? found.map(sentenceFor) : [relabelling];
  const parts = (change.byOldRoot.get(before.root) ?? []).flatMap((other) =>
    other.kind === 'split' ? routeTitle(other.after, change.base.model) : [],
  );
  if (found.length && parts.length) sentences.push(`Route split: the rest is now ${listed(parts)}`);
  const kinds = found.length ? found.map((deviation) => deviation.kind) : ['relabelled'];
  if (signedName(before) !== signedName(after))
    return whole(['renamed'], [`Route added, renamed from ${oldTitle}`, ...sentences].join('. '));
  const length = Math.max(
    0,
    found.reduce((sum, deviation) => sum + deviation.miles, 0),
    ...labels.map((label) => label.miles),
  );
  return sentences.length
    ? { route, isDeleted: false, kinds, description: sentences.join('. '), miles: length }
    : undefined;
}

/** What the manual wants travellers to be told of a change. */
export const newsIn = memoized((change: Change): News[] => change.routes.flatMap((edit) => newsOf(edit, change) ?? []));

/** An entry for a route, first in its region's block. Undefined unless its system stays active and the file can be read. */
export function draftEntry(route: Route, root: string, description: string, change: Change) {
  const { model } = change.head;
  const table = isActive(route, change) ? model.table('updates.csv') : undefined;
  if (!table || table.unreadable || lostRows(table).length) return undefined;
  const region = regionLabel(route.region, change.base.model);
  const text = [model.today, region, routeTitle(route, change.base.model), root, description.replaceAll(';', ',')].join(
    ';',
  );
  const last = table.rows.at(-1)?.line ?? 1;
  const line = firstLines(table).get(region) ?? last + 1;
  const draft: Draft = { edits: [insertAbove(table, line, text)], asksFor: 'description' };
  return {
    text,
    at: { file: table.file, line: Math.min(line, last) },
    draft,
    fix: { safe: false, edits: draft.edits },
  };
}

const firstLines = memoized(
  ({ rows }: Table) => new Map(rows.toReversed().map((row) => [cell(row, UPDATE.region), row.line])),
);
