import type { Change } from '../../change/change.js';
import type { Deviation } from '../../change/course.js';
import { isAnnounced, recentEntries, thoseAbout } from '../../change/entries.js';
import { entrySlips } from '../../change/entry-slips.js';
import { isPlain, kindsOf, type News, newsIn } from '../../change/news.js';
import { listed, quote } from '../../common/words.js';
import { doubtAboutDeletion } from '../../drafts/deletion.js';
import { draftEntry } from '../../drafts/entries.js';
import type { Location } from '../../findings/finding.js';
import { wayIn } from '../../model/model.js';
import { cell, type Row } from '../../parse/rows.js';
import { CHOPPED, UPDATE } from '../../parse/schema.js';
import { H1_ROW, H2_ROW } from '../example.js';
import { onPoint } from '../places/points.js';
import type { Rule } from '../rule.js';

/** The words by which an entry tells of each kind of news. */
const TELLS_OF: Record<string, RegExp> = {
  added: /\b(add|new|split)/i,
  deleted: /\b(delet|remov|decommis)/i,
  extended: /\bexten/i,
  truncated: /\b(truncat|shorten)/i,
  relocated: /\b(reloc|re-?rout|realign|moved|removed from)/i,
  renamed: /\b(renam|renumb|redesig|add|new)/i,
  relabelled: /label|exit/i,
};

/** A recent entry of the base counts, unless it plainly tells of something else that happened to the route. */
function wasAnnounced(news: News, change: Change): boolean {
  const [{ route }, kinds] = [news, kindsOf(news)];
  const tells = (entry: Row, kind: string) => TELLS_OF[kind]?.test(cell(entry, UPDATE.description));
  return thoseAbout(recentEntries(change), route, change.head).some(
    (entry) => kinds.some((kind) => tells(entry, kind)) || !Object.keys(TELLS_OF).some((kind) => tells(entry, kind)),
  );
}

function problemOf(news: News, way: string): string {
  const name = quote(news.route.listName);
  if (news.kind === 'relabelled') return `${name} has labels that now mark other points. If travellers need to know`;
  if (news.kind === 'relocated')
    return `${name} takes another course between ${quote(news.stretch.from.label)} and ${quote(news.stretch.to.label)}. If the ${way} itself has moved`;
  const deed = `${name} is ${listed(kindsOf(news))}`;
  return isPlain(news) ? deed : `${deed}. Unless its end is only placed better`;
}

/** The point where the course changes, or else the route's row. */
function whereIs(news: News): Location {
  if (news.kind === 'relocated') return onPoint(news.stretch.from);
  if (news.kind === 'ends') return onPoint((news.ends[0] as Deviation).to);
  return news.kind === 'relabelled' ? { file: news.route.file, line: 1 } : news.route.at(CHOPPED.route);
}

const ENTRY = '2026-01-15;(Takoma) North Takoma;H1;nt.h001;Route added';

export const missingUpdate: Rule = {
  id: 'missing-update',
  offers: ['likely'],
  severity: 'warning',
  harms: 'travellers',
  summary: 'A route of an active system changes with no entry in updates.csv.',
  explanation:
    "Travellers learn from the updates page what has happened to a route. Where the facts are plain it is a warning, and the fix adds the entry first in its region's block: a route is added, deleted or renamed, or an end moves to another junction by more than a mile. A relocation, a label that has gone to another point and a smaller move of an end are notices with a draft, for you to commit in your own words. Better shaping, fewer points, a recentred point and a reversed file need no entry, and nor do preview and devel systems. An entry from the six weeks before counts, and one may also follow in a pull request of its own.",
  example: {
    before: { 'tach.csv': [H1_ROW], 'updates.csv': [ENTRY] },
    bad: { 'tach.csv': [H1_ROW, H2_ROW] },
    good: { 'updates.csv': ['2026-03-02;(Takoma) North Takoma;H2;nt.h002;Route added', ENTRY] },
  },
  change(change, report, { travels = [] }) {
    // Where a deletion breaks lists, that finding asks for the entry.
    const travelled = new Set(
      travels.flatMap(({ ends }) => ends.flatMap(({ before, fault }) => (fault ? before.route : []))),
    );
    const misnamed = new Set(entrySlips(change).map(({ named, meant }) => meant ?? named));
    const untold = newsIn(change).filter(
      (news) =>
        !travelled.has(news.route) &&
        !misnamed.has(news.route) &&
        !isAnnounced(news.route, change) &&
        !wasAnnounced(news, change),
    );
    for (const news of untold) {
      const { route, kind } = news;
      const entry = draftEntry(news, change);
      if (!entry) continue;
      const plain = isPlain(news);
      const offer = plain
        ? entry.offer('likely', `Add ${quote(entry.text)}.`)
        : entry.offer('choice', `Here is a draft: ${quote(entry.text)}.`);
      report({
        ...(kind === 'deleted' ? entry.at : whereIs(news)),
        system: route.system.code,
        root: route.root,
        subject: kind === 'relocated' ? `${route.root} ${news.stretch.from.label}` : route.root,
        message: plain
          ? `${problemOf(news, wayIn(change.head.model))}, but updates.csv has no entry to tell travellers.`
          : `${problemOf(news, wayIn(change.head.model))}, say so in updates.csv.`,
        offers: [offer],
        group: kind === 'added' || kind === 'deleted' ? kind : undefined,
        ...(kind === 'deleted' && doubtAboutDeletion(route, offer, change)),
        minor: !plain,
      });
    }
  },
};
