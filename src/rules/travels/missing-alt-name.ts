import type { Change } from '../../change/change.js';
import { isKnownToTravellers } from '../../change/entries.js';
import type { Travel } from '../../change/travels.js';
import { groupBy } from '../../common/collections.js';
import { listed, quote, upper } from '../../common/words.js';
import { likely, saying } from '../../findings/offer.js';
import { CHOPPED } from '../../parse/schema.js';
import { H1, H1_ROW, H2, H2_ROW, northward } from '../example.js';
import type { Report, Rule } from '../rule.js';
import { addAltNames, onRoute } from '../subjects.js';
import { type Break, breaksIn, keeping, placesOf, successorOf, travellers } from './mending.js';

const POINTS = northward('MainSt', 'ElmSt', 'OakAve');

function reportNamesInUse(travels: readonly Travel[], change: Change, report: Report): void {
  const unknown = breaksIn(travels).filter(({ end }) => end.fault === 'unknown-name');
  for (const [from, breaks] of groupBy(unknown, ({ end }: Break) => end.before.route)) {
    const to = successorOf(from, change);
    if (!to) continue;
    const used = [from.name, ...from.altNames]
      .map((name) => from.listNameOf(name))
      .filter((name) => breaks.some(({ end }) => end.name === upper(name)));
    const fix = to.system.declaration.level === 'devel' ? undefined : keeping(breaks, to, change);
    const verb =
      from.listName === to.listName
        ? 'removes from the alternate names of'
        : change.formerly.get(to) === from
          ? 'renames to'
          : 'merges into';
    const problem = `${travellers(breaks, 'uses', 'use')} ${listed(used.map(quote))}, which this change ${verb} ${quote(to.listName)}.`;
    report({
      ...onRoute(to, CHOPPED.altNames),
      subject: from.listName,
      message: problem,
      advice: fix ? undefined : 'An alternate name would not bring all their lines back as they were.',
      offers: [saying('Keep it in Alt Route Names.', fix)],
      breaks: placesOf(breaks),
      minor: !fix && [from, to].some((route) => isKnownToTravellers(route, change)),
    });
  }
}

export const missingAltName: Rule = {
  id: 'missing-alt-name',
  offers: ['likely'],
  severity: 'warning',
  harms: 'travellers',
  explains: ['alt-name-form'],
  summary: "A route is renamed, merged or moved, and its old name no longer works in travellers' lists.",
  explanation:
    'In an active or preview system, the old Route, Banner and Abbreviation go into Alt Route Names of the route that carries on, with the old region in front if that changes. A rename is recognised by the root or by the points. If nobody uses the old name it may be left out, so with the lists this is only said of names that are in use, alternate ones included.',
  example: {
    before: { 'tach.csv': [H1_ROW], [H1]: POINTS },
    bad: { 'tach.csv': [H2_ROW], [H1]: null, [H2]: POINTS },
    good: { 'tach.csv': [`${H2_ROW}H1`] },
  },
  change(change, report, { travels }) {
    if (travels) return reportNamesInUse(travels, change, report);
    const { head, routes } = change;
    for (const { kind, before: from, after: to } of routes) {
      if (kind !== 'renamed' && kind !== 'moved' && kind !== 'merged') continue;
      if (from.system.declaration.level === 'devel' || head.names.named(from.listName) || /\s/.test(from.name))
        continue;
      const altName = from.region === to.region ? from.name : from.listName;
      report({
        ...onRoute(to, CHOPPED.altNames),
        subject: from.listName,
        message: `${quote(from.listName)} ${kind === 'merged' ? 'is now part of' : 'becomes'} ${quote(to.listName)}, which breaks the lists of travellers who use the old name.`,
        offers: [
          saying(
            `Add ${quote(altName)} to Alt Route Names, unless nobody does.`,
            likely(addAltNames(to, [altName], from.root)),
          ),
        ],
        group: to.system.code,
      });
    }
  },
};
