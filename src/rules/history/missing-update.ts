import { memoized } from '../../collections.js';
import type { Model } from '../../model/model.js';
import { cell } from '../../parse/rows.js';
import { CHOPPED, UPDATE } from '../../parse/schema.js';
import { quote } from '../../words.js';
import { H1_ROW, H2_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute } from '../subjects.js';

import { draftEntry, isAnnounced } from './updates.js';

const rootsWithEntries = memoized(
  (model: Model) => new Set(model.rowsOf('updates.csv').map((row) => cell(row, UPDATE.root).toLowerCase())),
);

const ENTRY = '2026-01-15;(Takoma) North Takoma;H1;nt.h001;Route added';

export const missingUpdate: Rule = {
  id: 'missing-update',
  severity: 'warning',
  harms: 'travellers',
  summary: 'A route is added to or deleted from an active system with no entry in updates.csv.',
  explanation:
    "Travellers learn of such changes from the updates page. An entry goes first in its region's block, and has no root if the route is deleted. Preview and devel systems need no entries. The entry may also come in a pull request of its own.",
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
    for (const { kind, before, after } of change.routes) {
      const route = kind === 'removed' ? before : kind === 'added' || kind === 'split' ? after : undefined;
      const entry = route && draftEntry(route, after?.root ?? '', after ? 'Route added' : 'Route deleted', change);
      if (!route || !entry || travelled.has(route) || isAnnounced(route, change)) continue;
      if (after && rootsWithEntries(change.head.model).has(route.root)) continue;
      report({
        ...(after ? onRoute(route, CHOPPED.route) : entry.at),
        system: route.system.code,
        root: route.root,
        subject: route.root,
        message: `${quote(route.listName)} is ${after ? 'added to' : 'deleted from'} an active system, but updates.csv has no entry to tell travellers. Add ${quote(entry.text)}.`,
        fix: entry.fix,
        group: `${route.system.code} ${kind === 'removed'}`,
      });
    }
  },
};
