import { groupBy } from '../collections.js';
import type { Finding } from '../finding.js';
import { ruleWithId } from '../rules/index.js';
import { count } from '../words.js';
import { type FindingOptions, findingItem, findingRows, ICONS, table } from './markdown-finding.js';
import { folded, prose, wordsIn } from './markdown-text.js';

/** So many words of findings are shown; the rest is folded. */
const OPEN_WORDS = 400;
/** A rule with more findings than this gets a table. */
const MAX_ITEMS = 3;
const OPEN_ROWS = 5;
/** The words are shared among at most so many rules. */
const MAX_SHARES = 4;

const HEADINGS = ['What stops the site update', 'What affects travellers', 'Worth a look'];
const NOTICES = HEADINGS.length;

function harmOf({ severity, rule }: Finding): number {
  if (severity !== 'warning') return severity === 'error' ? 0 : NOTICES;
  return ruleWithId(rule)?.harms ? 1 : 2;
}

const travellersHit = ({ breaks = [] }: Finding) => new Set(breaks.map(({ list }) => list)).size;

/** The findings in the order of the report: by harm and by how many travellers they hit, with those of one rule together. */
export const byHarm = (findings: readonly Finding[]): Finding[][] => [
  ...groupBy(
    findings
      .map((finding) => ({ finding, harm: harmOf(finding), hit: finding.breaks ? travellersHit(finding) : 0 }))
      .sort((a, b) => a.harm - b.harm || b.hit - a.hit)
      .map(({ finding }) => finding),
    (finding) => `${finding.severity} ${finding.rule}`,
  ).values(),
];

/** A list item or a table. `open` is how it looks before anything is unfolded, and `whole` how it does within a fold. */
interface Block {
  harm: number;
  findings: number;
  open: string[];
  words: number;
  whole: string[];
}

/** A table keeps to its `share` of the words, so that one rule cannot crowd out the others. */
function blocksOf(same: readonly Finding[], total: number, share: number, options: FindingOptions): Block[] {
  const [first] = same;
  if (!first) return [];
  const harm = harmOf(first);
  if (total <= MAX_ITEMS)
    return same
      .map((finding) => findingItem(finding, options))
      .map((item) => ({ harm, findings: 1, open: [item], words: wordsIn(item), whole: [item] }));
  const title = `${ICONS[first.severity]} **${prose(ruleWithId(first.rule)?.summary ?? first.rule)}** <sub>${first.rule} · ${count(total, 'finding')}</sub>`;
  const rows = findingRows(same, options);
  const over = rows.findIndex(
    (_, at) => at === OPEN_ROWS || (at > 0 && wordsIn(rows.slice(0, at + 1).join(' ')) > share),
  );
  const [top, rest] = over < 0 ? [rows, []] : [rows.slice(0, over), rows.slice(over)];
  const open = [title, ...table(top), ...folded(count(rest.length, 'more place'), table(rest))];
  return [
    { harm, findings: same.length, open, words: wordsIn([title, ...top].join(' ')), whole: [title, ...table(rows)] },
  ];
}

const underHeadings = (blocks: readonly Block[], level: string, form: 'open' | 'whole') =>
  [...groupBy(blocks, ({ harm }) => harm)].flatMap(([harm, same]) => [
    `${level} ${HEADINGS[harm]}`,
    ...same.flatMap((block) => block[form]),
  ]);

const sizeOf = (blocks: readonly Block[]) => blocks.reduce((sum, { findings }) => sum + findings, 0);

/** `groups` has, for each rule, the findings to show and how many there are in all. */
export function findingBlocks(groups: readonly [Finding[], number][], options: FindingOptions): string[] {
  const rules = groups.filter(([[first]]) => first && harmOf(first) < NOTICES).length;
  const share = OPEN_WORDS / Math.min(Math.max(2, rules), MAX_SHARES);
  const blocks = groups.flatMap(([same, total]) => blocksOf(same, total, share, options));
  const [graver, notices] = [
    blocks.filter(({ harm }) => harm < NOTICES),
    blocks.filter(({ harm }) => harm === NOTICES),
  ];
  let words = 0;
  const open = graver.filter((block) => {
    words += block.words;
    return words <= OPEN_WORDS;
  });
  const rest = graver.slice(open.length);
  return [
    ...underHeadings(open, '###', 'open'),
    ...folded(
      `<b>${count(sizeOf(rest), open.length ? 'more finding' : 'finding')}</b>`,
      underHeadings(rest, '####', 'whole'),
    ),
    ...folded(
      count(sizeOf(notices), 'notice'),
      notices.flatMap(({ whole }) => whole),
    ),
  ];
}
