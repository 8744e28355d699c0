import { CHOPPED } from '../../parse/schema.js';
import { quote } from '../../words.js';
import { H1, H1_ROW, H2, H2_ROW, northward } from '../example.js';
import type { Rule } from '../rule.js';
import { likely, onRoute, setRoute } from '../subjects.js';

const POINTS = northward('MainSt', 'ElmSt', 'OakAve');

export const missingAltName: Rule = {
  id: 'missing-alt-name',
  severity: 'warning',
  harms: 'travellers',
  summary: "A route is renamed, merged or moved, and its old name no longer works in travellers' lists.",
  explanation:
    'In an active or preview system, the old Route, Banner and Abbreviation go into Alt Route Names of the route that carries on, with the old region in front if that changes. A rename is recognised by the root or by the points. If nobody uses the old name, it may be left out.',
  example: {
    before: { 'tach.csv': [H1_ROW], [H1]: POINTS },
    bad: { 'tach.csv': [H2_ROW], [H1]: null, [H2]: POINTS },
    good: { 'tach.csv': [`${H2_ROW}H1`] },
  },
  change({ head, routes }, report) {
    for (const { kind, before: from, after: to } of routes) {
      if (kind !== 'renamed' && kind !== 'moved' && kind !== 'merged') continue;
      if (from.system.declaration.level === 'devel' || head.names.named(from.listName) || /\s/.test(from.name))
        continue;
      const altName = from.region === to.region ? from.name : from.listName;
      report({
        ...onRoute(to, CHOPPED.altNames),
        subject: from.listName,
        message: `${quote(from.listName)} ${kind === 'merged' ? 'is now part of' : 'becomes'} ${quote(to.listName)}, which breaks the lists of travellers who use the old name. Add ${quote(altName)} to Alt Route Names, unless nobody does.`,
        fix: likely(setRoute(to, { [CHOPPED.altNames]: [...to.altNames, altName].join(',') })),
        group: to.system.code,
      });
    }
  },
};
