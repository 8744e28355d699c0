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

const HEADINGS = ['What stops the site update', 'What affects travellers', 'Worth a look'];
const NOTICES = HEADINGS.length;

function harmOf({ severity, rule }: Finding): number {
  if (severity !== 'warning') return severity === 'error' ? 0 : NOTICES;
  return ruleWithId(rule)?.harms ? 1 : 2;
}

/** The findings in the order of the report: by harm, and then with those of one rule together. */
export const byHarm = (findings: readonly Finding[]): Finding[][] =>
  [...groupBy(findings, (finding) => `${finding.severity} ${finding.rule}`).values()].sort(
    (a, b) => harmOf(a[0] as Finding) - harmOf(b[0] as Finding),
  );

/** A list item or a table. `open` is how it looks before anything is unfolded, and `whole` how it does within a fold. */
interface Block {
  harm: number;
  findings: number;
  open: string[];
  words: number;
  whole: string[];
}

function blocksOf(same: readonly Finding[], total: number, options: FindingOptions): Block[] {
  const [first] = same;
  if (!first) return [];
  const harm = harmOf(first);
  if (total <= MAX_ITEMS)
    return same
      .map((finding) => findingItem(finding, options))
      .map((item) => ({ harm, findings: 1, open: [item], words: wordsIn(item), whole: [item] }));
  const title = `${ICONS[first.severity]} **${prose(ruleWithId(first.rule)?.summary ?? first.rule)}** <sub>${first.rule} · ${count(total, 'finding')}</sub>`;
  const rows = findingRows(same, harm > 1, options);
  const over = rows.findIndex(
    (_, at) => at === OPEN_ROWS || (at > 0 && wordsIn(rows.slice(0, at + 1).join(' ')) > OPEN_WORDS / 2),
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
  const blocks = groups.flatMap(([same, total]) => blocksOf(same, total, options));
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
