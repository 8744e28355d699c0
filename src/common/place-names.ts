import { append } from './collections.js';
import { lower, squash } from './words.js';

/* Finds regions and countries by their names. The audit page shares this. */

export interface Named {
  code: string;
  name: string;
  /** Its other usual names. */
  aliases?: readonly string[];
}

/** No name has more words. */
const MAX_WORDS = 10;

/**
 * Puts codes in the place of the names among some words: "Ohio", "United", "Kingdom" gives OH and GBR. A name that has
 * two meanings gives both codes. Other words stay as they are, and a - before a name stays before its codes.
 */
export function withCodesForNames(words: readonly string[], places: readonly Named[]): string[] {
  const byName = new Map<string, Named[]>();
  for (const place of places)
    for (const name of [place.name, place.name.replace(/\(.*/, ''), ...(place.aliases ?? [])])
      append(byName, squash(name), place);
  const isCode = (word: string) => places.some(({ code }) => lower(code) === lower(word));
  const found: string[] = [];
  for (let at = 0; at < words.length; ) {
    const first = words[at] as string;
    const named = (length: number) => byName.get(squash(words.slice(at, at + length).join('')) || ' ');
    let length = Math.min(MAX_WORDS, words.length - at);
    while (length > 1 && !named(length)) length--;
    const sign = first.startsWith('-') ? '-' : '';
    const codes =
      length === 1 && isCode(first.slice(sign.length)) ? undefined : named(length)?.map(({ code }) => sign + code);
    found.push(...new Set(codes ?? [first]));
    at += length;
  }
  return found;
}
