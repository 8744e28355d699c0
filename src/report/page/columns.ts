/* The columns by which findings are counted, in the page and in the text alike. The page shares this, so it imports no code. */

/** Where a finding stands in an audit. */
export interface Standing {
  /** The position of its heading. */
  tier: number;
  level?: string;
  /** People seldom act on its rule, so it has no say in a ranking. */
  isWeak: boolean;
}

export type Column = readonly [title: string, counts: (standing: Standing) => boolean];

export const TIER = { errors: 0, site: 1, records: 2, minor: 3, bygone: 4 } as const;

/** What belongs to no system is on the site as active systems are. */
export const BY_LEVEL: readonly Column[] = [
  ['Active', ({ level }) => level !== 'preview'],
  ['Preview', ({ level }) => level === 'preview'],
];

/** Each finding of a region is in exactly one of these. */
export const REGION_COLUMNS: Record<'audit' | 'change', readonly Column[]> = {
  audit: [
    ['Errors', ({ tier }) => tier === TIER.errors],
    ['On the site, active', ({ tier, level }) => tier === TIER.site && level !== 'preview'],
    ['On the site, preview', ({ tier, level }) => tier === TIER.site && level === 'preview'],
    ['Other', ({ tier }) => tier > TIER.site],
  ],
  change: ['Errors', 'Travellers', 'Warnings', 'Notices'].map((title, at) => [title, ({ tier }) => tier === at]),
};

/** The rows of a table of regions, with the region that has the worst first. */
export function worstFirst<Row>(
  rows: readonly Row[],
  scope: 'audit' | 'change',
  total: (row: Row, counts: Column[1]) => number,
): Row[] {
  const scores = (row: Row) =>
    REGION_COLUMNS[scope].map(([, counts]) => total(row, (standing) => !standing.isWeak && counts(standing)));
  return rows
    .map((row) => ({ row, own: scores(row) }))
    .sort((a, b) => a.own.reduce((order, n, at) => order || (b.own[at] as number) - n, 0))
    .map(({ row }) => row);
}
