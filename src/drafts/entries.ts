import type { Change } from '../change/change.js';
import type { Deviation } from '../change/course.js';
import { junctionOf, type News, staysActive } from '../change/news.js';
import { memoized } from '../common/collections.js';
import { listed } from '../common/words.js';
import type { Grade, Offer } from '../findings/offer.js';
import { direction } from '../model/geometry.js';
import type { Part } from '../model/model.js';
import { type Ends, endsOf, type Point } from '../model/point.js';
import { insertAbove, lostRows, type Table } from '../model/table.js';
import { regionLabel } from '../model/updates.js';
import { cell } from '../parse/rows.js';
import { UPDATE } from '../parse/schema.js';
import { phraseFor, pointTitle, routeTitle, verbFor } from './house-style.js';

/* Drafts entries for updates.csv. */

const MAX_LABELS = 4;

/** The end of its route that a point is nearest to, such as "north". */
function sideOf({ route, index }: Point): string {
  const [start, end] = endsOf(route) as Ends;
  return index * 2 < end.index ? direction(end, start, 4) : direction(start, end, 4);
}

/** Two points in words. Suffixes are kept only where nothing else tells them apart. */
function inWords(from: Point, to: Point, base: Part): [string, string] {
  const [first, second] = [from, to].map((point) => pointTitle(junctionOf(point), point.route, base)) as [
    string,
    string,
  ];
  return first === second ? [from.label, to.label] : [first, second];
}

function sentenceFor({ kind, from, to, oldEnd }: Deviation, base: Part): string {
  const [start, end] = inWords(from, to, base);
  if (kind === 'relocated' && !oldEnd) return `Relocated between ${start} and ${end}`;
  const atEnd = `at ${sideOf(to)} end`;
  if (!oldEnd) {
    const where = start === end ? `, which is still at ${end}` : ` from ${start} to ${end}`;
    return `${verbFor(kind, to.route, base)} ${atEnd}${where}`;
  }
  if (oldEnd.label === to.label) return `Relocated ${atEnd} between ${start} and ${end}`;
  return `Relocated ${atEnd}: truncated from ${inWords(oldEnd, from, base)[0]} to ${start}, and extended from there to ${end}`;
}

function sentencesFor(news: News, base: Part): string[] {
  const told = (ends: readonly Deviation[]) => ends.map((end) => sentenceFor(end, base));
  switch (news.kind) {
    case 'deleted':
      return [phraseFor('deleted', news.route, base)];
    case 'added':
      return [
        news.splitFrom
          ? `Route added, split from ${routeTitle(news.splitFrom, base)}`
          : phraseFor('added', news.route, base),
      ];
    case 'renamed':
      return [`Route added, renamed from ${routeTitle(news.formerly, base)}`, ...told(news.ends)];
    case 'ends': {
      const rest = listed(news.splitOff.map((route) => routeTitle(route, base)));
      return [...told(news.ends), ...(rest ? [`Route split: the rest is now ${rest}`] : [])];
    }
    case 'relocated':
      return told([news.stretch]);
    case 'relabelled':
      return [
        news.labels.length > MAX_LABELS
          ? 'Reentered route with changed waypoint labels'
          : `Changed waypoint labels ${listed(news.labels.map(({ from, to }) => `${from} to ${to}`))}`,
      ];
  }
}

/** An entry for a route, first in its region's block. Undefined unless its system stays active and the file can be read. */
export function draftEntry(news: News, change: Change) {
  const [{ route }, { base, head }] = [news, change];
  const table = staysActive(route, change) ? head.model.table('updates.csv') : undefined;
  if (!table || table.unreadable || lostRows(table).length) return undefined;
  const region = regionLabel(route.region, base.model);
  const root = news.kind === 'deleted' ? '' : route.root;
  const description = sentencesFor(news, base).join('. ').replaceAll(';', ',');
  const text = [head.model.today, region, routeTitle(route, base), root, description].join(';');
  const last = table.rows.at(-1)?.line ?? 1;
  const line = firstLines(table).get(region) ?? last + 1;
  const edits = [insertAbove(table, line, text)];
  const offer = (grade: Grade, says: string): Offer => ({ grade, says, edits, draft: { asksFor: 'description' } });
  return { text, at: { file: table.file, line: Math.min(line, last) }, edits, offer };
}

const firstLines = memoized(
  ({ rows }: Table) => new Map(rows.toReversed().map((row) => [cell(row, UPDATE.region), row.line])),
);
