import type { Change } from '../../change/change.js';
import { isAbout, isAnnounced, recentEntries } from '../../change/entries.js';
import type { News } from '../../drafts/entries.js';
import { draftEntry, newsIn } from '../../drafts/entries.js';
import { cell, type Row } from '../../parse/rows.js';
import { CHOPPED, UPDATE } from '../../parse/schema.js';
import { listed, quote } from '../../words.js';
import { H1_ROW, H2_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute } from '../subjects.js';
import { misnamedEntries } from './update-entry.js';

/** A route that differs by less than about a mile is hardly news. */
const NEWSWORTHY_MILES = 1;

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
function wasAnnounced({ route, kinds }: News, change: Change): boolean {
  const tells = (entry: Row, kind: string) => TELLS_OF[kind]?.test(cell(entry, UPDATE.description));
  return recentEntries(change).some(
    (entry) =>
      isAbout(entry, route, change.head) &&
      (kinds.some((kind) => tells(entry, kind)) || !Object.keys(TELLS_OF).some((kind) => tells(entry, kind))),
  );
}

/** A file that only loses its last lines, in a change of nothing else, may have been cut off on its way here. */
function mayBeCutOff({ route }: News, { routes, files }: Change): boolean {
  const points = (files.size === 1 && routes.find(({ after }) => after === route)?.points) || [];
  return (
    points.some(({ after }) => !after) &&
    points.every(
      ({ before, after, moved, relabelled }) => !after || (before?.index === after.index && !moved && !relabelled),
    )
  );
}

const ENTRY = '2026-01-15;(Takoma) North Takoma;H1;nt.h001;Route added';

export const missingUpdate: Rule = {
  id: 'missing-update',
  severity: 'warning',
  harms: 'travellers',
  summary: 'A route of an active system changes with no entry in updates.csv.',
  explanation:
    "Travellers learn from the updates page that a route is added, deleted, renamed, extended, truncated or relocated, or that a label has gone to another point. Better shaping, a recentred point and a reversed file need no entry, and nor do preview and devel systems. The fix adds a draft from the route's labels, first in its region's block. It is a notice where no route differs by more than a mile. An entry from the six weeks before counts, and one may also follow in a pull request of its own.",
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
    const misnamed = new Set(misnamedEntries(change).map(({ named }) => named));
    const untold = newsIn(change).filter(
      (news) =>
        !travelled.has(news.route) &&
        !misnamed.has(news.route) &&
        !isAnnounced(news.route, change) &&
        !wasAnnounced(news, change),
    );
    const minor = untold.every(({ miles }) => miles <= NEWSWORTHY_MILES);
    for (const news of untold) {
      const { route, isDeleted, kinds, description } = news;
      const entry = draftEntry(route, isDeleted ? '' : route.root, description, change);
      if (!entry) continue;
      const isCutOff = mayBeCutOff(news, change);
      const deed =
        kinds[0] === 'relabelled' ? 'has labels that now mark other points' : `is ${listed([...new Set(kinds)])}`;
      const advice = isCutOff
        ? 'Its file only loses its last lines, as when an upload is cut off. If you mean that, add'
        : 'Add';
      const isRedrawn = change.files.has(route.file) && Number.isFinite(news.miles);
      const at = isRedrawn ? { file: route.file, line: 1 } : onRoute(route, CHOPPED.route);
      report({
        ...(isDeleted ? entry.at : at),
        system: route.system.code,
        root: route.root,
        subject: route.root,
        message: `${quote(route.listName)} ${deed}, but updates.csv has no entry to tell travellers. ${advice} ${quote(entry.text)}.`,
        entries: [entry.text],
        draft: entry.draft,
        fix: isCutOff ? undefined : entry.fix,
        group: '',
        minor,
      });
    }
  },
};
