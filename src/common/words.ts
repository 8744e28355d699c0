import { closest, distance } from 'fastest-levenshtein';

const INVISIBLE = /[\p{Cc}\p{Zl}\p{Zp}\u00a0\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/gu;

/** Spells out the characters that a reader could not see and a terminal might obey. */
export function printable(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(INVISIBLE, (char) =>
    char === '\t' ? '<tab>' : `<U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}>`,
  );
}

/** One printable line in which a GitHub runner finds no workflow command. */
export function logLine(text: string): string {
  return printable(text)
    .replaceAll('##[', '## [')
    .replace(/^(\s*):(?=:)/, '$1: ');
}

export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** How every value from the data enters a message. Markdown reports turn the quotes into a code span. */
export const quote = (value: string): string => `“${shorten(printable(value), 200)}”`;

export const quoteOrBlank = (value: string): string => (value ? quote(value) : 'blank');

export const figure = (n: number): string => String(n).replace(/\B(?=(\d{3})+$)/g, ',');

export const count = (n: number, one: string, many = `${one}s`): string => `${figure(n)} ${n === 1 ? one : many}`;

/** "a, b and c", or "a, b and 5 more" past `most` items. */
export function listed(items: readonly string[], most = 5, joiner = 'and'): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${joiner} ${shown.at(-1)}`;
}

/** The choice that is spelled most like `word`. */
export const nearest = (word: string, choices: readonly string[]): string => closest(word, choices);

/** The one choice that `word` is a slip for, if a single one is that close. */
export function slipFor(word: string, choices: Iterable<string>): string | undefined {
  const typed = word.trim().toLowerCase();
  const near: string[] = [];
  for (const choice of choices) {
    const edits = distance(typed, choice.toLowerCase());
    if (edits === 0) return choice;
    if (edits <= (typed.length > 5 ? 2 : 1)) near.push(choice);
  }
  return near.length === 1 ? near[0] : undefined;
}

const LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ı: 'i' };

export const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export const isAscii = (text: string): boolean => !/[^\x00-\x7f]/.test(text);

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Köln becomes Koln. Letters of other scripts stay. */
export function withoutAccents(text: string): string {
  if (isAscii(text)) return text;
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[^\x00-\x7f]/g, (char) => {
      const plain = LETTERS[char.toLowerCase()];
      if (plain === undefined) return char;
      return char === char.toLowerCase() ? plain : capitalised(plain);
    })
    .normalize('NFC');
}

/** The site update changes the case of ASCII letters only. */
export const lower = (text: string): string =>
  /[A-Z]/.test(text) ? text.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : text;

export const upper = (text: string): string =>
  isAscii(text) ? text.toUpperCase() : text.replace(/[a-z]+/g, (run) => run.toUpperCase());

/** A field as it appears in a root: lower-case letters and digits only. */
export function squash(text: string): string {
  if (text === '') return text;
  if (/^-\d+$/.test(text)) return text.slice(1);
  const small = text.toLowerCase();
  return /[^a-z\d]/.test(small) ? withoutAccents(small).replace(/[^a-z\d]/g, '') : small;
}

/** A full stop within quotation marks ends no sentence. */
export const sentencesIn = (text: string): string[] =>
  text.match(/(?:“[^”]*”|[^.]|\.(?! ))+\.?/g)?.map((sentence) => sentence.trim()) ?? [];
