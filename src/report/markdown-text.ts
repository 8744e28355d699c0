import { printable, shorten } from '../common/words.js';

/* Text from the data goes into Markdown only through these, where it can neither mention, link nor format. */

export const fenceFor = (text: string, least: number) =>
  '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));

export function code(value: string): string {
  const text = printable(value) || ' ';
  const [fence, padding] = [fenceFor(text, 1), /^[` ]|[` ]$/.test(text) && text.trim() ? ' ' : ''];
  return fence + padding + text + padding + fence;
}

export function codeBlock(lines: readonly string[], language = '', width = 400): string {
  const text = lines.map((line) => shorten(printable(line), width)).join('\n');
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** Escapes formatting, and breaks mentions, references, emoji and bare links with a zero-width space. */
const escaped = (text: string) =>
  printable(text)
    .replace(/[\\`*_[\]<>&~$!]/g, '\\$&')
    .replace(/[@#:](?=\S)|www(?=\.)|GH(?=-\d)/gi, '$&\u200b')
    .replace(/^(\s*)([-+=#])/, '$1\\$2');

/** A message, with each quoted value as a code span. */
export const prose = (message: string): string =>
  message
    .split(/“([^”]*)”/)
    .map((part, at, parts) => (at % 2 ? code(part) : escaped(part) || (at > 0 && at < parts.length - 1 ? ' ' : '')))
    .join('');

export const urlPath = (path: string): string =>
  path
    .split('/')
    .map((part) =>
      encodeURIComponent(part.toWellFormed()).replace(/[()'*!~]/g, (char) => `%${char.charCodeAt(0).toString(16)}`),
    )
    .join('/');

/** `title` is ours, never the data's. */
export const folded = (title: string, blocks: readonly string[]): string[] =>
  blocks.length ? [`<details><summary>${title}</summary>`, ...blocks, '</details>'] : [];

/** A bar would end a table's cell even within a code span, and a backslash before it would undo its escape. */
export const tableRow = (...cells: string[]): string =>
  `| ${cells.map((text) => text.replace(/\\?\|/g, (bar) => (bar.length > 1 ? '\\\u200b\\|' : '\\|'))).join(' | ')} |`;

const INNERMOST_FOLD = /<details>(?:(?!<details>).)*?<\/details>/gs;

/** The words that a reader meets before unfolding anything, the targets of links aside. */
export function wordsIn(markdown: string): number {
  const open = markdown.includes('</details>') ? markdown.replace(INNERMOST_FOLD, 'folded') : markdown;
  return open === markdown ? (open.replace(/\]\([^)]*\)/g, '').match(/[\p{L}\d]\S*/gu)?.length ?? 0) : wordsIn(open);
}
