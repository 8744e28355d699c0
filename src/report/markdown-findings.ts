import { groupBy } from '../common/collections.js';
import { count } from '../common/words.js';
import type { Reported } from '../findings/finding.js';
import type { Result } from '../findings/result.js';
import { ruleWithId } from '../rules/index.js';
import { cardsOf, type FindingOptions, findingItem, findingRows, ICONS, table } from './markdown-finding.js';
import { folded, prose, wordsIn } from './markdown-text.js';
import { TIERS } from './order.js';
import { TIER } from './page/columns.js';

/** So many words of findings are shown; the rest is folded. */
const OPEN_WORDS = 400;
/** The first findings are the reason for the heading, and may take a few more. */
const FIRST_WORDS = 480;
/** A rule with more findings than this gets a table. */
const MAX_ITEMS = 3;
const OPEN_ROWS = 5;
/** The words are shared among at most so many rules. */
const MAX_SHARES = 4;

/** The findings of one rule that are to be shown, and how many there are in all. */
export interface Group {
  same: Reported[];
  total: number;
  tier: number;
}

/** A list item or a table. `open` is how it looks before anything is unfolded, and `whole` how it does within a fold. */
interface Block {
  tier: number;
  findings: number;
  open: string[];
  words: number;
  whole: string[];
}

/** A table keeps to its `share` of the words, so that one rule cannot crowd out the others. */
function blocksOf({ same, total, tier }: Group, share: number, options: FindingOptions): Block[] {
  const [first] = same;
  if (!first) return [];
  const cards = cardsOf(same);
  if (total === same.length ? cards.flatMap(({ told }) => told).length <= MAX_ITEMS : total <= MAX_ITEMS)
    return cards.map((card) => {
      const item = findingItem(card, options);
      return {
        tier,
        findings: card.told.length + card.alike.length,
        open: [item],
        words: wordsIn(item),
        whole: [item],
      };
    });
  const title = `${ICONS[first.severity]} **${prose(ruleWithId(first.rule)?.summary ?? first.rule)}** <sub>${first.rule} · ${count(total, 'finding')}</sub>`;
  const rows = findingRows(same, options);
  const over = rows.findIndex(
    (_, at) => at === OPEN_ROWS || (at > 0 && wordsIn(rows.slice(0, at + 1).join(' ')) > share),
  );
  const [top, rest] = over < 0 ? [rows, []] : [rows.slice(0, over), rows.slice(over)];
  const open = [title, ...table(top), ...folded(count(rest.length, 'more place'), table(rest))];
  return [
    { tier, findings: same.length, open, words: wordsIn([title, ...top].join(' ')), whole: [title, ...table(rows)] },
  ];
}

const underHeadings = (blocks: readonly Block[], headings: readonly string[], level: string, form: 'open' | 'whole') =>
  [...groupBy(blocks, ({ tier }) => tier)].flatMap(([tier, same]) => [
    `${level} ${headings[tier]}`,
    ...same.flatMap((block) => block[form]),
  ]);

const sizeOf = (blocks: readonly Block[]) => blocks.reduce((sum, { findings }) => sum + findings, 0);

export function findingBlocks(groups: readonly Group[], scope: Result['scope'], options: FindingOptions): string[] {
  const rules = groups.filter(({ same, tier }) => same.length && tier < TIER.minor).length;
  const share = OPEN_WORDS / Math.min(Math.max(2, rules), MAX_SHARES);
  const blocks = groups.flatMap((group) => blocksOf(group, share, options));
  const graver = blocks.filter(({ tier }) => tier < TIER.minor);
  const foldedTier = (tier: number, title: (size: number) => string) => {
    const own = blocks.filter((block) => block.tier === tier);
    return folded(
      title(sizeOf(own)),
      own.flatMap(({ whole }) => whole),
    );
  };
  let words = 0;
  const open = graver.filter((block, at) => {
    words += block.words;
    return words <= (at ? OPEN_WORDS : FIRST_WORDS);
  });
  const rest = graver.slice(open.length);
  return [
    ...underHeadings(open, TIERS[scope], '###', 'open'),
    ...folded(
      `<b>${count(sizeOf(rest), open.length ? 'more finding' : 'finding')}</b>`,
      underHeadings(rest, TIERS[scope], '####', 'whole'),
    ),
    ...foldedTier(TIER.minor, (size) =>
      scope === 'change' ? count(size, 'notice') : `${count(size, 'finding')} in systems in development`,
    ),
    ...foldedTier(TIER.bygone, (size) => `${count(size, 'old entry', 'old entries')} with a dead link`),
  ];
}
