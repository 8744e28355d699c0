/* Finds the commands in a comment, written as people write them. */

/** What a comment asks for. */
export interface Request {
  fixes?: 'safe' | 'all' | number[];
  /** The numbers of the findings to accept. */
  accepts?: number[];
  /** The drafts to add. With none, the writer asks which there are. */
  adds?: { number: number; words?: string }[];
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
  const numbers = numbersIn(rest);
  if (name !== '/routecheck') return undefined;
  if (verb === 'accept') return rest.join() === 'all' ? { accepts: [] } : numbers && { accepts: numbers };
  if (verb === 'add')
    return rest.join() === 'all' ? { adds: [] } : numbers && { adds: numbers.map((number) => ({ number })) };
  if (verb !== 'fix') return undefined;
  return rest.join() === 'all' ? { fixes: 'all' } : numbers && { fixes: numbers.length ? numbers : 'safe' };
}

/** Words may only follow a command that has its line to itself. A colon ends the numbers, for words that start with one. */
const ADD_WITH_WORDS = /^\/routecheck +add +(?<numbers>(?:#?[1-9]\d{0,3}(?:[ ,&]+(?:and +)?|(?=:)))+):?(?<words>.+)$/i;
const THANKS = /[ ,.!]+(?:please|pls|thanks|thank you|thx|cheers)[ .!]*$/i;
const unwrapped = (text: string) => text.trim().replace(/^[`*"“]+([^`*"“”]*)[`*"”]+$/, '$1');

/** The words are kept as they were typed. A question is no order. */
function additionIn(line: string): Request | undefined {
  const { numbers, words } = ADD_WITH_WORDS.exec(unwrapped(line).replace(/[ \t]+/g, ' '))?.groups ?? {};
  if (!numbers || !words || words.endsWith('?')) return undefined;
  const own = unwrapped(words.replace(THANKS, ''));
  return { adds: numbers.match(/\d+/g)?.map((number) => ({ number: Number(number), words: own })) };
}

const ADD_LINE = /^\/routecheck +add +#?\d/i;
const ONLY_NUMBERS = /^\/routecheck +add(?:[ ,&#\d]|and)+$/i;
/** A line that thanks or addresses somebody is talk, and no part of a row. */
const TALK = /^(?:thanks?\b|thx\b|cheers\b|please\b|pls\b|@)|\/routecheck/i;

/** The lines right below an `add` are its words, as if they stood on its own line. */
function withWordsBelow(lines: readonly string[]): string[] {
  const joined: string[] = [];
  for (const line of lines) {
    const above = unwrapped(joined.at(-1) ?? '');
    if (!ADD_LINE.test(above) || !line.trim() || TALK.test(line.trim())) joined.push(line);
    else {
      const command = above.replace(THANKS, '');
      joined[joined.length - 1] = `${command}${ONLY_NUMBERS.test(command) ? ':' : ''} ${line.trim()}`;
    }
  }
  return joined;
}

/** Lines that name numbers add up. Any other two ways to fix in one comment leave it open what is wanted. */
function both(first: Request, second: Request): Request | 'unclear' {
  const accepts = (first.accepts ?? second.accepts) && [first, second].flatMap((request) => request.accepts ?? []);
  const adds = (first.adds ?? second.adds) && [first, second].flatMap((request) => request.adds ?? []);
  const [one, other] = [first.fixes, second.fixes];
  if (Array.isArray(one) && Array.isArray(other)) return { fixes: [...one, ...other], accepts, adds };
  return one && other && one !== other ? 'unclear' : { fixes: one ?? other, accepts, adds };
}

/** It is "unclear" if a line starts like a command and is none, and undefined if the comment is other talk. */
export function requestIn(body: string): Request | 'unclear' | undefined {
  let found: Request | undefined;
  for (const line of withWordsBelow(ownLines(body))) {
    const text = line
      .slice(0, MAX_LINE)
      .toLowerCase()
      .replace(/[`*_"“”]/g, '')
      .replace(/\s+/g, ' ')
      .trim();
    const opening = OPENING.exec(text);
    if (!opening) continue;
    const command = text.slice(opening.index + opening[0].length);
    const request = requestOf(command) ?? (line.length <= MAX_LINE ? additionIn(line) : undefined);
    if (!request && opening.index > 0 && !command.startsWith('/routecheck add ')) continue;
    const sum = request && found ? both(found, request) : request;
    if (!sum || sum === 'unclear') return 'unclear';
    found = sum;
  }
  return found;
}
