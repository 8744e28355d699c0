/* Finds the commands in a comment, written as people write them. */

/** What a comment asks for. */
export interface Request {
  fixes: 'safe' | 'all' | number[];
}

const COURTESY = String.raw`(?:please|pls|thanks?(?: you| a lot)?|thx|ty|cheers|ok(?:ay)?|yes|great|hi|hello|now|again|then|@[\w/[\]-]+)`;
/** A command opens a line or a sentence, or follows a courtesy that does. */
const OPENING = new RegExp(`(?:^(?:[-+] )?|[.!?] )(?:${COURTESY}[ ,:.!-]+)*(?=/routecheck)`);
const CLOSING = new RegExp(
  String.raw`(?:[ ,.!]+${COURTESY})*(?:[ ,.!\p{Extended_Pictographic}\ufe0f]|:[\w+-]+:|:-?\))*$`,
  'u',
);
/** A command is short. Only so much of a line is looked at, since the patterns are slow on a very long one. */
const MAX_LINE = 1000;

/** The lines that are the writer's own words: not quoted, not in a code block and not hidden. */
function ownLines(body: string): string[] {
  const visible = body.replace(/<!--.*?(?:-->|$)|<(pre|blockquote)\b.*?(?:<\/\1>|$)/gis, '\n');
  let fence: string | undefined;
  return visible.split(/\r\n?|\n/).filter((line) => {
    const mark = /^\s*(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
    if (fence) {
      if (mark?.startsWith(fence) && line.trim() === mark) fence = undefined;
      return false;
    }
    fence = mark;
    return !mark && !/^(?: {0,3}>| {4}|\t)/.test(line);
  });
}

function numbersIn(words: readonly string[]): number[] | undefined {
  const given = words.filter((word) => word !== 'and' && word !== '&');
  return given.every((word) => /^#?[1-9]\d{0,3}$/.test(word))
    ? given.map((word) => Number(word.replace('#', '')))
    : undefined;
}

function requestOf(command: string): Request | undefined {
  const [name, verb, ...rest] = command.replace(CLOSING, '').replace(' please ', ' ').split(/[ ,]+/);
  if (name !== '/routecheck' || verb !== 'fix') return undefined;
  if (rest.join() === 'all') return { fixes: 'all' };
  const numbers = numbersIn(rest);
  return numbers && { fixes: numbers.length ? numbers : 'safe' };
}

/** Lines that name numbers add up. Any other two commands in one comment leave it open what is wanted. */
function both(first: Request, second: Request): Request | 'unclear' {
  if (Array.isArray(first.fixes) && Array.isArray(second.fixes)) return { fixes: [...first.fixes, ...second.fixes] };
  return first.fixes === second.fixes ? first : 'unclear';
}

/** It is "unclear" if a line starts like a command and is none, and undefined if the comment is other talk. */
export function requestIn(body: string): Request | 'unclear' | undefined {
  let found: Request | undefined;
  for (const line of ownLines(body)) {
    const text = line
      .slice(0, MAX_LINE)
      .toLowerCase()
      .replace(/[`*_"“”]/g, '')
      .replace(/\s+/g, ' ')
      .trim();
    const opening = OPENING.exec(text);
    if (!opening) continue;
    const request = requestOf(text.slice(opening.index + opening[0].length));
    if (!request && opening.index > 0) continue;
    const sum = request && found ? both(found, request) : request;
    if (!sum || sum === 'unclear') return 'unclear';
    found = sum;
  }
  return found;
}
