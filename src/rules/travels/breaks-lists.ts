import { type Change, isRowLost, rowsOnlyIn } from '../../change/change.js';
import { isKnownToTravellers } from '../../change/entries.js';
import { groupBy } from '../../common/collections.js';
import { listed, quote } from '../../common/words.js';
import { doubtAboutDeletion } from '../../drafts/deletion.js';
import { draftEntry } from '../../drafts/entries.js';
import type { Location, Problem } from '../../findings/finding.js';
import { advising, saying } from '../../findings/offer.js';
import { distanceInWords } from '../../model/geometry.js';
import { labelUses } from '../../model/labels.js';
import { endsOf, type Point, pointsOf } from '../../model/point.js';
import type { Route } from '../../model/system.js';
import { CHOPPED, CONNECTED } from '../../parse/schema.js';
import { canonical } from '../../parse/waypoints.js';
import { H1, northward, point } from '../example.js';
import { onPoint, pointName } from '../places/points.js';
import type { Rule } from '../rule.js';
import {
  type Break,
  breaksIn,
  keeping,
  placesOf,
  spacedOut,
  successorOf,
  successorsOf,
  travellers,
} from './mending.js';

/** One cause of broken lines. Those with the same key are told together. */
interface Cause {
  key: string;
  at: Location;
  /** Completes "3 travellers use ...". */
  tell(breaks: Break[]): { what: string } & Pick<Problem, 'offers' | 'advice'>;
  announced?: boolean;
}

const labelsOf = (breaks: readonly Break[]) =>
  listed(
    [
      ...new Set(
        breaks.map(({ end }) =>
          quote(labelUses(end.before.route, end.label)[0]?.label.replace(/^\+/, '') ?? end.label),
        ),
      ),
    ],
    4,
  );

function systemCause({ code }: Route['system'], change: Change): Cause | undefined {
  const { base, head } = change;
  const { kind, after } = change.systems.find((system) => system.code === code) ?? {};
  if (!kind || (after && after.level !== 'devel')) return undefined;
  const lines = head.model.source.bytes('systems.csv')?.toString().split('\n') ?? [];
  const line =
    after?.row.line ?? (lines.findIndex((text) => text.replace(/^#+\s*/, '').startsWith(`${code};`)) + 1 || undefined);
  const verb = after ? 'sends back to devel' : kind === 'removed' ? 'removes' : 'switches off';
  return {
    key: `system ${code}`,
    at: { file: 'systems.csv', line },
    tell: () => ({ what: `routes of ${quote(code)}, which this change ${verb}.` }),
    announced: rowsOnlyIn(head.model, base.model, 'systemupdates.csv').some(({ cells }) => cells[2] === code),
  };
}

function deletion(route: Route, change: Change): Cause {
  const { file, rows = [] } = change.head.model.system(route.system.code)?.chopped ?? { file: 'systems.csv' };
  if (isRowLost(route, change))
    return {
      key: `route ${route.root}`,
      at: { file },
      tell: () => ({ what: `${quote(route.listName)}, whose row the site update no longer reads.` }),
    };
  const entry = isKnownToTravellers(route, change) ? undefined : draftEntry({ kind: 'deleted', route }, change);

  return {
    key: `route ${route.root}`,
    at: { file, line: Math.min(route.row.line, rows.at(-1)?.line ?? 1) },
    tell() {
      const offer = entry?.offer('likely', `Tell them in updates.csv: ${quote(entry.text)}.`);
      const what = `${quote(route.listName)}, which this change deletes.`;
      return { what, offers: [offer], ...(offer && doubtAboutDeletion(route, offer, change)) };
    },
  };
}

/** Points that leave a route: deleted, cut off with an end, or gone to another route. A run of them is one cause. */
function lostPoint(old: Point, route: Route, change: Change): Cause {
  const successorIn = (candidate: Point) =>
    successorsOf(candidate, change).find((successor) => successor.route === route);
  const all = pointsOf(old.route);
  const [above, below] = [all.slice(0, old.index).findLast(successorIn), all.slice(old.index).find(successorIn)];
  const anchor = (below && successorIn(below)) ?? (above && successorIn(above)) ?? pointsOf(route)[0];
  const taker = successorsOf(old, change)[0]?.route;
  const end = above && below ? undefined : anchor;
  const from = `from ${quote(route.listName)}`;
  const advice = !end && !taker ? ' If the route still passes there, keep the point, with a + to hide it.' : '';
  return {
    key: `points ${route.root} ${above?.label}`,
    at: anchor ? onPoint(anchor) : { file: route.file },
    tell(breaks) {
      const what = `${labelsOf(breaks)}, which this change ${taker ? `moves ${from} to ${quote(taker.listName)}` : `removes ${from}`}.`;
      const fix = keeping(breaks, route, change);
      if (fix)
        return {
          what,
          offers: [
            saying(
              'The route now ends a short way from there: keep the old label as an alternate on its new end.',
              fix,
            ),
          ],
        };
      return { what: what + advice };
    },
  };
}

function relabel(successor: Point, { end }: Break, change: Change): Cause {
  const wasAlternate = canonical(end.before.label) !== canonical(end.label);
  return {
    key: `label ${successor.route.root} ${end.before.label}`,
    at: onPoint(successor),
    tell(breaks) {
      const fix = keeping(breaks, successor.route, change);
      const name = quote(successor.route.listName);
      const what =
        wasAlternate && successor.label === end.before.label
          ? `${labelsOf(breaks)}, an alternate label that this change removes from ${pointName(successor)}.`
          : `${labelsOf(breaks)}, which this change renames to ${quote(successor.label)} on ${name}.`;
      const spaced = spacedOut(successor, end.label);
      if (spaced)
        return {
          what: `${labelsOf(breaks)}, which is written ${quote(spaced)} on ${name}. A space makes two labels of it.`,
          ...advising('Take the space out.', fix),
        };
      const moved = `The point has moved ${distanceInWords(end.before, successor)}, so the old label would change their travels.`;
      return {
        what,
        offers: [saying('Keep it as an alternate label.', fix)],
        advice: fix || successor.meets(end.before) ? undefined : moved,
      };
    },
  };
}

function causeOf(item: Break, change: Change): Cause | undefined {
  const { fault, before, after, name, label } = item.end;
  const old = before.route;
  const route = change.head.names.named(name);
  const says = (key: string, at: Location, what: string): Cause => ({
    key: `${fault} ${key}`,
    at,
    tell: () => ({ what }),
  });
  if (!route) {
    // A name that its route has lost is missing-alt-name.
    return successorOf(old, change) ? undefined : (systemCause(old.system, change) ?? deletion(old, change));
  }
  // A file that is missing or has no points is an error of its own, which says all that is known.
  if (fault === 'unknown-label' && !endsOf(route)) return undefined;
  if (fault === 'devel')
    return (
      systemCause(route.system, change) ??
      says(
        route.root,
        route.at(),
        `${quote(old.listName)}, which this change moves to ${quote(route.system.code)}, a system in devel.`,
      )
    );
  const other = item.travel.ends[0].after;
  if (fault === 'not-connected')
    return says(
      [route, other?.route]
        .map((piece) => piece?.listing?.owner.firstRoot)
        .sort()
        .join(),
      route.listing?.owner.at(CONNECTED.roots) ?? route.at(CHOPPED.root),
      `lines that run from ${quote(other?.route.listName ?? '')} to ${quote(route.listName)}, which this change puts in different connected routes.`,
    );
  if (after)
    return says(
      after.id,
      onPoint(after),
      `the stretch from ${quote(item.travel.ends[0].label)} to ${quote(label)}, but after this change both labels are on the same point of ${quote(route.listName)}, so that stretch is gone.`,
    );
  const uses = labelUses(route, label);
  const newcomer = uses.find((use) => !use.point.meets(before)) ?? uses.at(-1);
  if (newcomer)
    return says(
      // Lines that are pasted twice are one cause, however many labels they have.
      `${route.root} ${newcomer.point.meets(before) ? 'repeated' : canonical(label)}`,
      onPoint(newcomer.point),
      `${labelsOf([item])}, which this change has twice on ${quote(route.listName)}. Give this point another label.`,
    );
  const successor = successorsOf(before, change).find((candidate) => candidate.route === route);
  return successor ? relabel(successor, item, change) : lostPoint(before, route, change);
}

export const breaksLists: Rule = {
  id: 'breaks-lists',
  offers: ['safe'],
  severity: 'warning',
  harms: 'travellers',
  summary: "Lines of travellers' lists stop working.",
  explanation:
    'The site update reads these lines now, and would pass over them after the change: a label is renamed, removed or used twice, a route is split, deleted or taken out of its connected route, or a system is switched off or sent back to devel. A label that is in use stays on its point as an alternate, after a +, or goes to the new end of a route that is cut back a short way. Where the stretch is gone, an active system tells travellers in updates.csv, and a break that has such an entry, and cannot be avoided, is a notice. Labels may also be dropped on purpose. It needs the lists.',
  example: {
    before: { [H1]: northward('MainSt', 'OakSt') },
    list: ['NT H1 MainSt OakSt'],
    bad: { [H1]: northward('MainSt', 'OakAve') },
    good: { [H1]: [point('MainSt', 40.01), point('OakAve +OakSt', 40.02)] },
  },
  change(change, report, { travels = [] }) {
    const causes = new Map<string, Cause | undefined>();
    const keyed = breaksIn(travels).flatMap((item) => {
      const { fault, name, label, after } = item.end;
      const id = [fault, name, canonical(label), after && item.travel.ends[0].name + item.travel.ends[0].label].join(
        ' ',
      );
      if (!causes.has(id)) causes.set(id, causeOf(item, change));
      const cause = causes.get(id);
      return cause ? [{ ...item, cause }] : [];
    });
    for (const [subject, breaks] of groupBy(keyed, ({ cause }) => cause.key)) {
      const { cause, end } = breaks[0] as (typeof breaks)[number];
      const { what, offers, advice } = cause.tell(breaks);
      const problem = `${travellers(breaks, 'uses', 'use')} ${what}`;
      const { route } = end.before;
      report({
        system: route.system.code,
        root: cause.announced === undefined ? route.root : undefined,
        ...cause.at,
        subject,
        message: problem,
        advice,
        offers,
        breaks: placesOf(breaks),
        // A break that could be avoided is a warning, announced or not.
        minor:
          !offers?.some(Boolean) &&
          (cause.announced ??
            [route, change.head.names.named(end.name) ?? route].some((own) => isKnownToTravellers(own, change))),
      });
    }
  },
};
