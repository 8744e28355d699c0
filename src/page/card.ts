/* One finding as a reader sees it. */

import { count, figure, printable } from '../common/words.js';
import { TIER } from '../report/page/columns.js';
import type { Details, Kind } from '../report/page/format.js';
import { linkTo } from './address.js';
import type { Audit } from './data.js';
import { button, type Child, el, SIGNS } from './dom.js';
import { linkToLine, offerDiff } from './parts.js';
import type { Ticks } from './ticks.js';

/** More related places than this are folded away. */
const MAX_RELATED = 3;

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
    ...(details.fix ? [...offerDiff(details.fix), ticks.boxFor(id, 'fix', 'Tick to fix')] : []),
    ...(details.choices ?? []).flatMap((offer, at) => [
      ...offerDiff(offer),
      ticks.boxFor(id, at, 'Tick to choose this'),
    ]),
    acceptance('datacheckfps.csv', details.falsePositives),
    acceptance('nmpfps.log', details.nearMisses),
    audit.kind(id).isAcceptable && ticks.boxFor(id, 'accept', 'Tick to accept it as right'),
    audit.kind(id).isOnMap &&
      el(
        'p',
        {},
        button('Show on the map', () => pick(id)),
      ),
  ];
}

/** One route's findings of one rule, or all old entries. All but the first are folded away, and made when they are asked for. */
export async function card(
  audit: Audit,
  ids: readonly number[],
  ticks: Ticks,
  pick: (id: number) => void,
): Promise<HTMLElement> {
  const [lead, ...others] = ids as [number, ...number[]];
  const kind = audit.kind(lead);
  const title =
    kind.tier === TIER.bygone
      ? count(others.length, 'more entry', 'more entries')
      : `${figure(others.length)} more on this route`;
  const { length } = ticks.fixable(ids);
  const tickAll =
    length > 1 &&
    el(
      'p',
      {},
      button(`Tick these ${figure(length)} fixes`, () => ticks.tickFixes(ids)),
    );
  const more = el('details', {}, el('summary', {}, title), tickAll);
  const unfold = async () => {
    for (const id of others) more.append(el('div', { class: 'further' }, ...(await body(audit, id, ticks, pick))));
  };
  more.addEventListener('toggle', unfold, { once: true });
  return el('article', {}, heading(kind), ...(await body(audit, lead, ticks, pick)), others.length > 0 && more);
}
