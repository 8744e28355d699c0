/* One finding as a reader sees it. */

import { count, figure, printable } from '../common/words.js';
import type { Details, Kind, PageFix } from '../report/page/format.js';
import { linkTo } from './address.js';
import type { Audit } from './data.js';
import { button, type Child, el, SIGNS } from './dom.js';
import type { Ticks } from './ticks.js';

/** More related places than this are folded away. */
const MAX_RELATED = 3;

/** GitHub shows a CSV file as a table, without line anchors, unless it is asked for the plain text. */
function linkToLine(source: string, { file, line }: Pick<Details, 'file' | 'line'>): HTMLElement {
  const path = file.toWellFormed().split('/').map(encodeURIComponent).join('/');
  const href = `${source}${path}${file.endsWith('.csv') ? '?plain=1' : ''}${line ? `#L${line}` : ''}`;
  return el('a', { href, target: '_blank', rel: 'noreferrer' }, `${printable(file)}${line ? `, line ${line}` : ''}`);
}

function excerpt({ line = 0, context }: Details): Child {
  if (!context) return undefined;
  const { above, own, below } = context;
  const numbered = (number: number, sign = ' ') => `${sign}${String(number).padStart(5)} `;
  const other = (first: number) => (text: string, at: number) =>
    el('span', { class: 'quiet' }, numbered(first + at), text);
  return el(
    'pre',
    {},
    ...above.map(other(line - above.length)),
    el('strong', {}, numbered(line, '▸'), own[0], own[1] !== '' && el('mark', {}, own[1]), own[2]),
    ...below.map(other(line + 1)),
  );
}

function relatedPlaces(source: string, { related }: Details): Child {
  if (!related) return undefined;
  const list = el('ul');
  for (const place of related)
    list.append(el('li', {}, 'See ', linkToLine(source, place), place.note && `: ${place.note}`));
  return related.length > MAX_RELATED
    ? el('details', {}, el('summary', {}, count(related.length, 'related place')), list)
    : list;
}

function fixDiff({ safe, steps, moreEdits }: PageFix): Child[] {
  const row = (text: string) => el(text[0] === '+' ? 'ins' : text[0] === '-' ? 'del' : 'span', {}, text);
  return [
    el('p', {}, el('strong', {}, safe ? 'Fix' : 'Likely fix')),
    ...steps.flatMap(({ title, diff }) => [
      el('p', { class: 'quiet' }, title),
      diff.length > 0 && el('pre', {}, ...diff.map(row)),
    ]),
    moreEdits > 0 && el('p', { class: 'quiet' }, `The patch has ${count(moreEdits, 'more edit')}.`),
  ];
}

const acceptance = (file: string, lines?: string[]) =>
  lines &&
  el(
    'details',
    {},
    el('summary', {}, `If it is right as it is: ${count(lines.length, 'line')} for ${file}`),
    el('pre', {}, lines.map(printable).join('\n')),
  );

function heading({ rule, severity, since, regions, system, level }: Kind): HTMLElement {
  const explanation = el('a', { href: linkTo({ about: rule }), title: 'What this rule is about' }, rule);
  return el(
    'div',
    { class: 'row' },
    el('h3', {}, el('span', { class: severity }, `${SIGNS[severity]} ${severity} `), explanation),
    since && el('span', { class: 'tag' }, since),
    el(
      'span',
      { class: 'quiet' },
      printable([regions.slice(0, 4).join(', '), system, level].filter(Boolean).join(' · ')),
    ),
  );
}

async function body(audit: Audit, id: number, ticks: Ticks, pick: (id: number) => void): Promise<Child[]> {
  const { source } = audit.contents;
  const details = await audit.details(id);
  return [
    el('p', {}, printable(details.message)),
    el('p', {}, linkToLine(source, details)),
    excerpt(details),
    relatedPlaces(source, details),
    ...(details.fix ? fixDiff(details.fix) : []),
    acceptance('datacheckfps.csv', details.falsePositives),
    acceptance('nmpfps.log', details.nearMisses),
    el('p', { class: 'row' }, ticks.boxFor(id), audit.kind(id).isOnMap && button('Show on the map', () => pick(id))),
  ];
}

/** One route's findings of one rule. All but the first are folded away. */
export async function card(
  audit: Audit,
  ids: readonly number[],
  ticks: Ticks,
  pick: (id: number) => void,
): Promise<HTMLElement> {
  const [first = [], ...others] = await Promise.all(ids.map((id) => body(audit, id, ticks, pick)));
  const tickable = ids.filter(ticks.canTick);
  const more = el(
    'details',
    {},
    el('summary', {}, `${figure(others.length)} more on this route`),
    tickable.length > 1 &&
      el(
        'p',
        {},
        button(`Tick these ${figure(tickable.length)}`, () => ticks.set(tickable, true)),
      ),
    ...others.map((parts) => el('div', { class: 'further' }, ...parts)),
  );
  return el('article', {}, heading(audit.kind(ids[0] as number)), ...first, others.length > 0 && more);
}
