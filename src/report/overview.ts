/* The tally of an audit: by tier and rule, and by region. */

import { append } from '../common/collections.js';
import { count, figure, shorten } from '../common/words.js';
import type { Reported } from '../findings/finding.js';
import type { Result } from '../findings/result.js';
import { code, folded } from './markdown-text.js';
import { inReportOrder, standingOf, TIERS, tierOf } from './order.js';
import { BY_LEVEL, type Column, REGION_COLUMNS, TIER, worstFirst } from './page/columns.js';
import { markdownTable, plainTable, type Tally } from './tables.js';

/** So many regions are on show. In Markdown the others are folded, up to far more than the world has. */
const MAX_REGIONS = 15;
const MAX_FOLDED = 1000;

type Titled = Tally & { title: string };

const fixable = (findings: readonly Reported[]) => figure(findings.filter(({ fix }) => fix).length);

const total = (findings: readonly Reported[], counts: Column[1]) =>
  findings.reduce((sum, finding) => sum + Number(counts(standingOf(finding, 'audit'))), 0);
const cellsOf = (findings: readonly Reported[], columns: readonly Column[]) => [
  ...columns.map(([, counts]) => figure(total(findings, counts))),
  fixable(findings),
];
const titlesOf = (columns: readonly Column[]) => [...columns.map(([title]) => title), 'With a fix'];

function byRule(title: string, groups: readonly Reported[][], tier: number): Titled {
  const all = groups.flat();
  const columns: readonly Column[] = tier === TIER.site ? BY_LEVEL : [['Findings', () => true]];
  return {
    title: `${title}: ${all.length ? `${count(all.length, 'finding')}, ${fixable(all)} with a fix` : 'nothing'}`,
    columns: ['Rule', ...titlesOf(columns)],
    rows: groups.map((same) => [`${same[0]?.rule} (${same[0]?.severity})`, ...cellsOf(same, columns)]),
  };
}

/** A finding at a border counts for each of its regions. */
function byRegion({ findings }: Result): Titled {
  const regions = new Map<string, Reported[]>();
  for (const finding of findings) for (const region of finding.regions ?? []) append(regions, region, finding);
  return {
    title: 'By region',
    columns: ['Region', ...titlesOf(REGION_COLUMNS.audit)],
    rows: worstFirst([...regions], 'audit', ([, own], counts) => total(own, counts)).map(([region, own]) => [
      region,
      ...cellsOf(own, REGION_COLUMNS.audit),
    ]),
  };
}

function ruleTallies(result: Result): Titled[] {
  const groups = inReportOrder(result);
  return TIERS.audit.flatMap((title, tier) => {
    const own = groups.filter(([first]) => tierOf(first as Reported, 'audit') === tier);
    return tier === TIER.bygone && !own.length ? [] : byRule(title, own, tier);
  });
}

export function overviewText(result: Result): string[] {
  const regions = byRegion(result);
  const { length } = regions.rows;
  const title =
    length > MAX_REGIONS ? `The ${MAX_REGIONS} worst of ${length} regions (--regions chooses any)` : regions.title;
  const worst = length ? [{ ...regions, title, rows: regions.rows.slice(0, MAX_REGIONS) }] : [];
  return [...ruleTallies(result), ...worst].flatMap((tally) => [tally.title, ...plainTable(tally), '']);
}

export function overviewMarkdown(result: Result): string[] {
  const regions = byRegion(result);
  const rows = regions.rows.map(([region = '', ...counts]) => [code(shorten(region, 40)), ...counts]);
  return [
    ...ruleTallies(result).flatMap((tally) => [`**${tally.title}**`, ...markdownTable(tally)]),
    ...markdownTable({ ...regions, rows: rows.slice(0, MAX_REGIONS) }),
    ...folded(
      count(rows.length - MAX_REGIONS, 'more region'),
      markdownTable({ ...regions, rows: rows.slice(MAX_REGIONS, MAX_FOLDED) }),
    ),
  ];
}
