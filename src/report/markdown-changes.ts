/* "What this change does", in a comment. */

import { count } from '../common/words.js';
import type { Result } from '../findings/result.js';
import { checklistInWords, headlinesOf, sectionsOf, totalInWords } from './account.js';
import { folded, prose, wordsIn } from './markdown-text.js';

/** An account of up to so many words is shown whole, if the findings leave room for it. */
const SMALL_WORDS = 300;
/** A larger one shows so many words of its first lines, under its totals. */
const FIRST_WORDS = 90;

const list = (lines: readonly string[]) => (lines.length ? [lines.map((line) => `- ${prose(line)}`).join('\n')] : []);

function firstLines(lines: readonly string[], words: number): string[] {
  let left = words;
  const over = lines.findIndex((line) => {
    left -= wordsIn(line);
    return left < 0;
  });
  return lines.slice(0, over < 0 ? undefined : over);
}

/** `room` is how many words may be shown unfolded. At most `most` systems, lines of each and deeds of a line are told. */
export function whatItDoes(result: Result, room: number, most: number): string[] {
  const [headlines, sections] = [headlinesOf(result), sectionsOf(result, Math.max(1, most))];
  const lines = sections.flatMap((section) => section.lines);
  if (!headlines.length && !lines.length) return [];
  const [title, checked] = ['### What this change does', checklistInWords(result).map(prose)];
  const wordsOf = (parts: readonly string[]) => parts.reduce((sum, part) => sum + wordsIn(part), 0);
  const left = room - wordsOf([title, ...headlines, ...checked]);
  if (wordsOf(lines) <= Math.min(left, SMALL_WORDS)) return [title, ...list([...headlines, ...lines]), ...checked];

  const total = totalInWords(result);
  const first = firstLines(lines, Math.min(left - wordsIn(total), FIRST_WORDS));
  const systems = sections.slice(0, most).flatMap(({ title: system, lines: own }) => {
    const more = own.length > most ? [`and ${count(own.length - most, 'more line')}`] : [];
    return [`**${prose(system)}**`, ...list([...own.slice(0, most), ...more])];
  });
  const untold =
    sections.length > most ? [`There is no room for ${count(sections.length - most, 'more system')}.`] : [];
  return [
    title,
    prose(total),
    ...list([...headlines, ...first]),
    ...checked,
    ...folded('All of it, by system', most ? [...systems, ...untold] : []),
  ];
}
