import { firstWhere } from '../common/collections.js';
import { escapePattern, upper } from '../common/words.js';
import { fromBytes, toBytes } from './encoding.js';

/** One end of a traveller's line: a list name in capitals, and a label as it was typed. */
export interface ListEnd {
  name: string;
  label: string;
}

export interface ListLine {
  list: string;
  /** Counted from 1. It is worked out when asked for, as few lines ever are. */
  line(): number;
  ends: [ListEnd, ListEnd];
}

/** The bytes of each traveller's list, by its name. */
export type Lists = ReadonlyMap<string, Buffer>;

/** Gives at least the lists for railways, or for highways, that use any of some ends. Gives nothing if they cannot be had. */
export type ListSource = (railway: boolean, ends: readonly ListEnd[]) => Lists | undefined | Promise<Lists | undefined>;

/** Only a comment makes a line longer than this. */
const MAX_LINE = 4000;

function lineNumbers(text: string): (offset: number) => number {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [...text.matchAll(/\r\n?|\n/g)].map(({ index }) => index);
    return firstWhere(starts.length, (at) => (starts?.[at] as number) >= offset) + 1;
  };
}

function endsOf(line: string): ListLine['ends'] | undefined {
  const fields = fromBytes(line)
    .replace(/(?:^|[ \t])#.*/s, '')
    .split(/[ \t]+/)
    .filter(Boolean);
  const [region, route, label = ''] = fields;
  const from = { name: upper(`${region} ${route}`), label };
  if (fields.length === 4) return [from, { ...from, label: fields[3] as string }];
  return fields.length === 6
    ? [from, { name: upper(`${fields[3]} ${fields[4]}`), label: fields[5] as string }]
    : undefined;
}

/** A NUL ends a file for the site update, so it reads nothing of one in UTF-16. */
const textOf = (bytes: Buffer) => bytes.toString('latin1', 0, bytes.includes(0) ? bytes.indexOf(0) : bytes.length);

const withoutMark = (line: string) => line.replace(/^\xef\xbb\xbf/, '');

/** Both ends of every line of a list. */
export const endsIn = (bytes: Buffer): ListEnd[] =>
  withoutMark(textOf(bytes))
    .split(/[\r\n]+/)
    .flatMap((line) => endsOf(line.slice(0, MAX_LINE)) ?? []);

const searched = new WeakMap<Lists, { names: ReadonlySet<string>; lines: ListLine[] }>();

/** The lines that use any of some list names. Asking again for no more than those names costs no search. */
export function linesUsing(names: ReadonlySet<string>, lists: Lists): ListLine[] {
  let latest = searched.get(lists) ?? { names: new Set<string>(), lines: [] };
  if ([...names].some((name) => !latest.names.has(name))) {
    const all = new Set([...latest.names, ...names]);
    latest = { names: all, lines: search(all, lists) };
    searched.set(lists, latest);
  }
  return latest.lines.filter(({ ends }) => ends.some(({ name }) => names.has(name)));
}

function search(names: ReadonlySet<string>, lists: Lists): ListLine[] {
  const regions = [...new Set([...names].map((name) => escapePattern(toBytes(name.split(' ', 1).join('')))))];
  const mention = new RegExp(`(?:${regions.join('|')})[ \\t]+(?=([^ \\t\\r\\n]{1,64}))`, 'gi');
  const routes = new Set([...names].map((name) => toBytes(name.slice(name.indexOf(' ') + 1)).toUpperCase()));
  const found: ListLine[] = [];
  for (const [list, bytes] of lists) {
    const text = textOf(bytes);
    const numberAt = lineNumbers(text);
    const isBreak = (at: number) => text[at] === '\n' || text[at] === '\r';
    mention.lastIndex = 0;
    for (let match = mention.exec(text); match; match = mention.exec(text)) {
      if (!routes.has((match[1] as string).toUpperCase())) continue;
      let [start, end] = [match.index, mention.lastIndex];
      while (start > 0 && !isBreak(start - 1)) start--;
      while (end < text.length && !isBreak(end)) end++;
      mention.lastIndex = end;
      const line = text.slice(start, Math.min(end, start + MAX_LINE));
      const ends = endsOf(start ? line : withoutMark(line));
      if (ends?.some(({ name }) => names.has(name))) found.push({ list, line: () => numberAt(start), ends });
    }
  }
  return found;
}
