/* The tally of the chosen findings. Each row is a link that narrows the choice. */

import { Bag, groupBy } from '../common/collections.js';
import { count, figure } from '../common/words.js';
import { BY_LEVEL, REGION_COLUMNS, TIER, worstFirst } from '../report/page/columns.js';
import type { Contents, Kind } from '../report/page/format.js';
import { linkTo } from './address.js';
import type { Audit } from './data.js';
import { button, type Child, el, fill, SIGNS } from './dom.js';

/** A longer table shows the rest on request. */
const MAX_ROWS = 8;

/** Kinds of finding, each with how many of it are chosen. */
export type Counts = (readonly [Kind, number])[];
type Column = readonly [title: string, counts: (kind: Kind) => unknown];

export const total = (counts: Counts, test: Column[1] = () => true) =>
  counts.reduce((sum, [kind, n]) => (test(kind) ? sum + n : sum), 0);

function table(heading: string, columns: Column[], rows: [() => Child[], Counts][], addsUp = true): Child[] {
  const rowOf = ([label, counts]: (typeof rows)[number]) =>
    el(
      'tr',
      {},
      el('th', { scope: 'row' }, ...label()),
      ...columns.map(([, test]) => el('td', {}, figure(total(counts, test)))),
    );
  const titles = [heading, ...columns.map(([title]) => title)].map((title) => el('th', { scope: 'col' }, title));
  const body = el('tbody', {}, ...rows.slice(0, MAX_ROWS).map(rowOf));
  // The rows that are not shown yet have one for them all, so that the columns add up.
  const rest = rows.slice(MAX_ROWS);
  if (rest.length && addsUp)
    body.append(rowOf([() => [`${figure(rest.length)} more`], rest.flatMap(([, counts]) => counts)]));
  const showAll = (pressed: HTMLElement) => {
    body.rows[MAX_ROWS]?.remove();
    body.append(...rows.slice(MAX_ROWS).map(rowOf));
    body.rows[MAX_ROWS]?.querySelector('a')?.focus();
    pressed.remove();
  };
  return [
    rows.length > 0 && el('table', {}, el('thead', {}, el('tr', {}, ...titles)), body),
    rows.length > MAX_ROWS && button(`Show all ${count(rows.length, heading.toLowerCase())}`, showAll),
  ];
}

function byRule(title: string, counts: Counts, columns: Column[], { contents }: Audit): Child[] {
  const groups = [...groupBy(counts, ([{ rule, severity }]) => `${rule} ${severity}`).values()].sort(
    (a, b) => total(b) - total(a),
  );
  const label = ({ rule, severity }: Kind) => [
    el('span', { class: severity, role: 'img', 'aria-label': severity }, `${SIGNS[severity]} `),
    el('a', { href: linkTo({ rule }), title: contents.rules.find(({ id }) => id === rule)?.summary ?? '' }, rule),
  ];
  return [
    el('h3', {}, `${title}: ${counts.length ? figure(total(counts)) : 'nothing'}`),
    ...table(
      'Rule',
      columns,
      groups.map((same) => [() => label(same[0]?.[0] as Kind), same]),
    ),
  ];
}

/** A finding at a border counts for each of its regions. The region with the worst comes first. */
function byRegion(counts: Counts, extra: Column[], wanted: Contents['regions'], scope: Contents['scope']): Child[] {
  const names = new Map(wanted.map(({ code, name }) => [code, name]));

  const placed = counts.flatMap((counted) =>
    counted[0].regions.filter((region) => names.has(region)).map((region) => ({ region, counted })),
  );
  const regions = worstFirst(
    [...groupBy(placed, ({ region }) => region)].map(([region, entries]) => ({
      region,
      own: entries.map(({ counted }) => counted),
    })),
    scope,
    ({ own }, test) => total(own, test),
  );
  const label = (region: string) => [el('a', { href: linkTo({ region }) }, region), ` ${names.get(region)}`];
  return [
    regions.length > 0 && el('h3', {}, 'By region'),
    ...table(
      'Region',
      [...REGION_COLUMNS[scope], ...extra],
      regions.map(({ region, own }) => [() => label(region), own]),
      false,
    ),
  ];
}

export const countsOf = (audit: Audit, ids: readonly number[]): Counts => [
  ...new Bag(ids.map((id) => audit.kind(id))).counts,
];

export function showOverview(
  audit: Audit,
  chosen: readonly number[],
  mended: readonly number[],
  regions: Contents['regions'],
): void {
  const { scope, tiers, hasEarlier } = audit.contents;
  const counts = countsOf(audit, chosen);
  const isNew: Column[1] = ({ since }) => since === 'new';
  const extra: Column[] = [['With a fix', ({ hasFix }) => hasFix], ...(hasEarlier ? [['New', isNew] as const] : [])];
  const rules = (wanted: number) =>
    byRule(
      tiers[wanted] ?? '',
      counts.filter(([{ tier }]) => tier === wanted),
      [...(scope === 'audit' && wanted === TIER.site ? BY_LEVEL : [['Findings', () => true] as const]), ...extra],
      audit,
    );
  const gone = mended.length + total(counts, ({ since }) => since === 'mended');
  const progress = el(
    'p',
    {},
    'Since the earlier audit: ',
    el('a', { href: linkTo({ since: 'new' }) }, `${figure(total(counts, isNew))} new`),
    ', ',
    el('a', { href: linkTo({ since: 'mended' }) }, `${figure(gone)} mended`),
    '.',
  );
  fill(
    'overview',
    el('div', {}, hasEarlier && progress, ...rules(TIER.errors), ...rules(TIER.site)),
    el(
      'div',
      {},
      ...rules(TIER.records),
      ...rules(TIER.minor),
      ...(total(counts, ({ tier }) => tier === TIER.bygone) ? rules(TIER.bygone) : []),
    ),
    el('div', {}, ...byRegion(counts, extra, regions, scope)),
  );
}
