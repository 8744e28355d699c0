import { printable, shorten } from '../words.js';

/* Text from the data goes into Markdown only through these, where it can neither mention, link nor format. */

export const fenceFor = (text: string, least: number) =>
  '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));

export function code(value: string): string {
  const text = printable(value) || ' ';
  const [fence, padding] = [fenceFor(text, 1), /^[` ]|[` ]$/.test(text) && text.trim() ? ' ' : ''];
  return fence + padding + text + padding + fence;
}

export function codeBlock(lines: readonly string[], language = ''): string {
  const text = lines.map((line) => shorten(printable(line), 400)).join('\n');
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** Escapes formatting, and breaks mentions, references, emoji and bare links with a zero-width space. */
const escaped = (text: string) =>
  printable(text)
    .replace(/[\\`*_[\]<>&|~$!]/g, '\\$&')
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
