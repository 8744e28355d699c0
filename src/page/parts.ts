/* What a card and a dialog both show. */

import { count, printable } from '../common/words.js';
import type { Details, PageFix } from '../report/page/format.js';
import { type Child, el } from './dom.js';

/** GitHub shows a CSV file as a table, without line anchors, unless it is asked for the plain text. */
export function linkToLine(source: string, { file, line }: Pick<Details, 'file' | 'line'>): HTMLElement {
  const path = file.toWellFormed().split('/').map(encodeURIComponent).join('/');
  const href = `${source}${path}${file.endsWith('.csv') ? '?plain=1' : ''}${line ? `#L${line}` : ''}`;
  return el('a', { href, target: '_blank', rel: 'noreferrer' }, `${printable(file)}${line ? `, line ${line}` : ''}`);
}

export function offerDiff({ title, says, steps, moreEdits }: PageFix): Child[] {
  const row = (text: string) => el(text[0] === '+' ? 'ins' : text[0] === '-' ? 'del' : 'span', {}, text);
  return [
    el('p', {}, el('strong', {}, title), says && `: ${says}`),
    ...steps.flatMap(({ title: place, diff }) => [
      el('p', { class: 'quiet' }, place),
      diff.length > 0 && el('pre', {}, ...diff.map(row)),
    ]),
    moreEdits > 0 && el('p', { class: 'quiet' }, `The patch has ${count(moreEdits, 'more edit')}.`),
  ];
}
