import { byText, groupBy } from '../../common/collections.js';
import { quote } from '../../common/words.js';
import { advising, likely, type Remedy } from '../../findings/offer.js';
import { isHabit, UNANIMOUS_ROWS } from '../../model/habit.js';
import { splitRoute } from '../../model/root-formula.js';
import { isBannered, perSystem, type Route, type System } from '../../model/system.js';
import type { Table } from '../../model/table.js';
import { CHOPPED } from '../../parse/schema.js';
import { choppedRows, H1_ROW, H2_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute } from '../subjects.js';
import { move, type Stray, slips, strays } from './disorder.js';

const padded = (digits: string) => digits.padStart(6, '0');

function ranked(route: Route) {
  const { prefix, number, suffix } = splitRoute(route.route);
  const natural = suffix?.toLowerCase().replace(/\d+/g, padded);
  const banner = isBannered(route) ? route.banner.toLowerCase() : '';
  return {
    route,
    index: route.index,
    row: route.row,
    // L012 is in another series than L12.
    prefix: number[0] === '0' && number.length > 2 ? `${prefix}0` : prefix,
    number: number ? Number(number) : -1,
    suffix: natural,
    banner,
  };
}
type Ranked = ReturnType<typeof ranked>;

const compare = (a: Ranked, b: Ranked) =>
  a.number - b.number || byText(a.suffix, b.suffix) || byText(a.banner, b.banner);

/** Whether the system commonly lets the banners, or the suffixes, of one number follow the road instead of the alphabet. */
function goesByGeography(rows: readonly Ranked[], part: 'banner' | 'suffix'): boolean {
  let changes = 0;
  let descents = 0;
  rows.forEach((row, at) => {
    const above = row[part] ? rows[at - 1] : undefined;
    if (!above?.[part] || above[part] === row[part] || above.number !== row.number) return;
    if (part === 'banner' && above.suffix !== row.suffix) return;
    changes++;
    if (above[part] > row[part]) descents++;
  });
  return isHabit(descents, changes);
}

/** The slips among the routes of one prefix, in whichever arrangement the file keeps best. */
function slipsOfPrefix(rows: Ranked[]): Stray<Ranked>[] {
  const overall = strays(rows, compare);
  if (!overall.length) return [];
  const regions = [...groupBy(rows, ({ route }) => route.region).values()].map((part) => ({
    part,
    found: strays(part, compare),
  }));
  const byRegion =
    regions.reduce((sum, { found }) => sum + found.length, 0) * 2 < overall.length && overall.length >= UNANIMOUS_ROWS;
  const found = byRegion
    ? regions.flatMap(({ part, found: within }) => slips(within, part.length))
    : slips(overall, rows.length);
  // Some systems put a branch after the route whose number it extends: 53, 5311, 55.
  const numbers = new Set(rows.map(({ number }) => number));
  const isBranch = ({ item }: Stray<Ranked>) => item.number >= 1000 && numbers.has(Math.floor(item.number / 100));
  // Some put a suffixed route among the pieces of the plain one, where it leaves the road: 44, 44E, 44.
  const plain =
    found.length < UNANIMOUS_ROWS
      ? []
      : rows.filter(({ suffix }) => !suffix).map(({ number, index }) => [number, index] as const);
  const [lastPlain, firstPlain] = [new Map(plain), new Map(plain.toReversed())];
  const isAlongside = ({ item }: Stray<Ranked>) =>
    item.suffix !== '' &&
    item.index < (lastPlain.get(item.number) ?? -1) &&
    item.index > (firstPlain.get(item.number) ?? item.index);
  return [isBranch, isAlongside].reduce(
    (left, isCustom) =>
      left.filter(isCustom).length >= UNANIMOUS_ROWS ? left.filter((stray) => !isCustom(stray)) : left,
    found,
  );
}

export const misplacedRoutes = perSystem((system): Stray<Ranked>[] => {
  // A piece that goes by another number than its connected route stands with that route.
  const rows = system.routes
    .filter(({ route, listing }) => !listing || listing.owner.listings.length === 1 || listing.owner.route === route)
    .map(ranked)
    .filter(({ number }) => number >= 0);
  if (goesByGeography(rows, 'banner')) for (const row of rows) row.banner &&= 'any';
  if (goesByGeography(rows, 'suffix')) for (const row of rows) row.suffix = '';
  return [...groupBy(rows, ({ prefix }) => prefix).values()].flatMap(slipsOfPrefix);
});

function principle(item: Ranked, neighbour: Ranked | undefined): string {
  if (item.number !== neighbour?.number) return 'Route numbers ascend.';
  return item.suffix === neighbour.suffix
    ? 'The plain route comes first, then its banners in alphabetical order.'
    : 'A number and its bannered routes come before that number with a suffix, and suffixes ascend.';
}

/** Moves the chopped row, and the connected row with it if that is the route's alone and has strayed in the same way. */
function moveRows(stray: Stray<Ranked>, system: System, misplaced: ReadonlySet<Route>): Remedy {
  const { item, side, anchor } = stray;
  const chopped = move(system.chopped as Table, stray);
  const step = anchor.index < item.index ? -1 : 1;
  let at = item.index + step;
  while (misplaced.has(system.routes[at] as Route)) at += step;
  const [own, passed, target] = [item.route, system.routes[at], anchor.route].map((route) => route?.listing?.owner);
  if (own?.listings.length !== 1 || !passed || !target || Math.sign(passed.index - own.index) !== step) return chopped;
  return likely(...chopped.edits, ...move(system.connected as Table, { item: own, side, anchor: target }).edits);
}

export const rowOrder: Rule = {
  id: 'row-order',
  offers: ['choice'],
  severity: 'notice',
  summary: 'A chopped row is out of order.',
  explanation:
    'The site shows routes in the order of the file. Numbers ascend. Within a number come the plain route, its bannered routes by banner, each doubly bannered route after its single banner, and then the suffixed routes. Pieces of one route go by geography and are not judged. Each prefix is judged on its own, and each region too if the file goes by region. A system may put different banners or suffixes in the order of the road, or a branch after the number that it extends. The fewest rows that explain a disorder are flagged.',
  example: choppedRows([H2_ROW, 'tach;NT;H3;;;;nt.h003;', H1_ROW], [H1_ROW, H2_ROW, 'tach;NT;H3;;;;nt.h003;']),
  system(system, report) {
    const misplaced = new Set(misplacedRoutes(system).map(({ item }) => item.route));
    for (const stray of misplacedRoutes(system).toSorted((a, b) => compare(a.item, b.item))) {
      const { item, side, anchor } = stray;
      const neighbour = system.routes[item.index + (anchor.index < item.index ? -1 : 1)];
      report({
        ...onRoute(item.route, CHOPPED.route),
        message: `${quote(item.route.listName)} is out of order: it belongs ${side} ${quote(anchor.route.listName)}.`,
        related: [{ ...anchor.route.at(), note: `move it ${side} this row` }],
        ...advising(principle(item, neighbour && ranked(neighbour)), moveRows(stray, system, misplaced)),
      });
    }
  },
};
