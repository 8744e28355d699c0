/* The tally of an audit: by tier and rule, and by region. */

import { append, Bag } from '../common/collections.js';
import { count, figure, shorten } from '../common/words.js';
import type { Reported } from '../findings/finding.js';
import type { Result } from '../findings/result.js';
import { code, folded } from './markdown-text.js';
import { inReportOrder, TIERS, tierOf } from './order.js';
import { markdownTable, plainTable, type Tally } from './tables.js';

/** So many regions are on show. In Markdown the others are folded, up to far more than the world has. */
const MAX_REGIONS = 15;
const MAX_FOLDED = 1000;

type Titled = Tally & { title: string };

const fixable = (findings: readonly Reported[]) => figure(findings.filter(({ fix }) => fix).length);

function byRule(title: string, groups: readonly Reported[][]): Titled {
  const all = groups.flat();
  return {
    title: `${title}: ${all.length ? `${count(all.length, 'finding')}, ${fixable(all)} with a fix` : 'nothing'}`,
    columns: ['Rule', 'Findings', 'With a fix'],
    rows: groups.map((same) => [`${same[0]?.rule} (${same[0]?.severity})`, figure(same.length), fixable(same)]),
  };
}

/** A finding at a border counts for each of its regions. The region with the worst comes first. */
function byRegion({ findings, scope }: Result): Titled {
  const regions = new Map<string, Reported[]>();
  for (const finding of findings) for (const region of finding.regions ?? []) append(regions, region, finding);
  const counted = [...regions].map(([region, own]) => {
    const harms = new Bag(own.map((finding) => tierOf(finding, scope)));
    return { region, own, counts: TIERS.audit.map((_, tier) => harms.count(tier)) };
  });
  counted.sort((a, b) => a.counts.reduce((order, n, at) => order || (b.counts[at] as number) - n, 0));
  return {
    title: 'By region',
    columns: ['Region', 'Errors', 'On the site', 'Records', 'In development', 'With a fix'],
    rows: counted.map(({ region, own, counts }) => [region, ...counts.map(figure), fixable(own)]),
  };
}

function ruleTallies(result: Result): Titled[] {
  const groups = inReportOrder(result);
  return TIERS.audit.map((title, tier) =>
    byRule(
      title,
      groups.filter(([first]) => tierOf(first as Reported, 'audit') === tier),
    ),
  );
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
