import { Bag, best, groupBy, joined } from '../common/collections.js';
import { capitalised, squash, withoutAccents } from '../common/words.js';
import { BYTES } from '../parse/schema.js';
import { HABIT_ROWS, UNANIMOUS_ROWS } from './habit.js';
import type { Route, System } from './system.js';
import { bodyOf, perSystem } from './system.js';

export interface RootParts {
  region: string;
  route: string;
  banner: string;
  abbrev: string;
}

/** How a system writes the routes of one prefix in its roots: TXLp271 as `lp` and four digits. */
interface Style {
  letters: string;
  digits: number;
}

const MANUAL_DIGITS = 3;
/** No Route is made of more words, or more letters of one. These bound the search for how it is spelled. */
const [MAX_WORDS, MAX_LETTERS] = [4, 10];
const PADDINGS = [MANUAL_DIGITS, 1, 2, 4, 5];

const isDigit = (code: number) => code >= 48 && code <= 57;

function numberStart(route: string): number {
  let start = 0;
  while (start < route.length && !isDigit(route.charCodeAt(start))) start++;
  return start;
}

/** Splits a Route at its first number: I-80BL is `I-`, `80` and `BL`. */
export function splitRoute(route: string): { prefix: string; number: string; suffix: string } {
  const start = numberStart(route);
  let end = start;
  while (end < route.length && isDigit(route.charCodeAt(end))) end++;
  return { prefix: route.slice(0, start), number: route.slice(start, end), suffix: route.slice(end) };
}

/** A root or name without the zeros that pad its number. */
export const withoutPadding = (text: string): string => text.replace(/(?<!\d)0+(?=\d)/, '');

const unpadded = (number: string) => (number[0] === '0' ? number.replace(/^0+(?=\d)/, '') : number);

/** What a row's root shows of the style: its letters, and how many digits its number has and is written with. */
function observe(route: Route) {
  const { number, suffix } = splitRoute(route.route);
  const body = bodyOf(route.root);
  const written = splitRoute(body);
  const digits = unpadded(number);
  const width = body.length - written.prefix.length - squash(suffix + route.banner + route.abbrev).length;
  const agrees = number !== '' && width > 0 && unpadded(written.number.slice(0, width)) === digits;
  return agrees ? { letters: written.prefix, needed: number.length, width } : undefined;
}

type Spelling = NonNullable<ReturnType<typeof observe>>;

/** The padding that explains most rows, if enough rows speak against the fallback to make a habit. */
function paddingOf(seen: readonly Spelling[], fallback: number): number {
  const explains = (digits: number) =>
    seen.reduce((sum, { needed, width }) => sum + +(Math.max(needed, digits) === width), 0);
  const usual = explains(fallback);
  if (usual === seen.length) return fallback;
  const winner = best([fallback, ...PADDINGS], explains) as number;
  const habit = explains(winner) - usual >= HABIT_ROWS || (usual === 0 && explains(winner) >= UNANIMOUS_ROWS);
  return habit ? winner : fallback;
}

/** The manual's formula for roots, adjusted to a system's own padding and prefixes. */
export class RootFormula {
  private readonly styles = new Map<string, Style>();
  private readonly digits: number;
  /** Rows come in runs of one region. */
  private latest = { region: '', start: '.' };

  constructor(system: System) {
    const groups = [...groupBy(system.routes, ({ route }) => route.slice(0, numberStart(route)))].map(
      ([prefix, routes]) => ({
        prefix,
        seen: routes.map(observe).filter((observation) => observation !== undefined),
      }),
    );
    this.digits = paddingOf(joined(groups.map(({ seen }) => seen)), MANUAL_DIGITS);
    for (const { prefix, seen } of groups) {
      const spellings = new Bag(seen.map(({ letters }) => letters));
      const [common, rows] = best(spellings.counts, ([, uses]) => uses) ?? ['', 0];
      const letters = rows >= HABIT_ROWS || (rows >= UNANIMOUS_ROWS && rows === seen.length) ? common : squash(prefix);
      this.styles.set(prefix, { letters, digits: paddingOf(seen, this.digits) });
    }
  }

  rootOf({ region, route, banner, abbrev }: RootParts): string {
    const { prefix, number, suffix } = splitRoute(route);
    const style = this.styles.get(prefix) ?? { letters: squash(prefix), digits: this.digits };
    if (region !== this.latest.region) this.latest = { region, start: `${squash(region)}.` };
    const name = number ? style.letters + number.padStart(style.digits, '0') : squash(prefix);
    return this.latest.start + name + squash(suffix + banner + abbrev);
  }

  /** The formula backwards: the one field that would have to change for a row to have this root. */
  fieldsFor(parts: RootParts & { city: string }, root: string): Partial<RootParts> | undefined {
    const { region, route, banner, abbrev, city } = parts;
    const between = (start: string, end: string) =>
      root.startsWith(start) && root.endsWith(end) && root.length >= start.length + end.length
        ? root.slice(start.length, root.length - end.length)
        : undefined;
    const guesses: Partial<RootParts>[] = [{}];

    const ending = between(this.rootOf({ region, route, banner, abbrev: '' }), '');
    if (ending !== undefined && /^([a-z][a-z\d]{1,2})?$/.test(ending))
      guesses.push({ abbrev: spelledAs(ending, city) });
    const { prefix, suffix } = splitRoute(route);
    const name = splitRoute(between(`${squash(region)}.`, squash(banner + abbrev)) ?? '');
    if (name.number && name.suffix.length <= Math.max(2, suffix.length)) {
      const letters = /[a-z]/.test(suffix) ? name.suffix : name.suffix.toUpperCase();
      for (const start of [prefix, name.prefix.toUpperCase()])
        guesses.push({ route: start + unpadded(name.number) + letters });
    }
    const spelled = name.number ? undefined : spelledName(name.prefix, city);
    if (spelled) guesses.push({ route: spelled });
    const middle = between(this.rootOf({ region, route, banner: '', abbrev: '' }), squash(abbrev));
    if (middle !== undefined && /^([a-z]{3}){0,2}$/.test(middle))
      guesses.push({ banner: middle.replace(/.{3}/g, capitalised) });
    return guesses.find((guess) => this.rootOf({ region, route, banner, abbrev, ...guess }) === root);
  }
}

/** A named route is made of the first letters of its City's words, and some others of each: `birtpk` is BirTpk for Birch Turnpike. */
export function spelledName(name: string, city: string): string | undefined {
  const words = city
    .split(/[\s-]+/)
    .map(squash)
    .filter(Boolean);
  if (words.length < 2 || words.length > MAX_WORDS) return undefined;
  const shortForms = words.map((word) => `(${word[0]}${word.slice(1, MAX_LETTERS).replace(/./g, '$&?')})`);
  return new RegExp(`^${shortForms.join('')}$`).exec(name)?.slice(1).map(capitalised).join('');
}

/** Capitalises an abbreviation after the words of its city: `stl` for St Louis is StL. */
export function spelledAs(abbrev: string, city: string): string {
  const letters = withoutAccents(city).replace(/[^A-Za-z]/g, '');
  return letters.toLowerCase().startsWith(abbrev) ? capitalised(letters.slice(0, abbrev.length)) : capitalised(abbrev);
}

/** A root is in lower case, so it takes the City to show how an Abbreviation is capitalised. */
export const isSpelledBy = (abbrev: string, city: string): boolean =>
  abbrev === '' || (/^[A-Z][a-z]+$/.test(abbrev) && withoutAccents(city).startsWith(abbrev));

export const formulaOf = perSystem((system) => new RootFormula(system));

/** The abbreviation that the manual would give a city. */
export function abbreviate(city: string): string | undefined {
  const letters = withoutAccents(/\(([^)]+)\)/.exec(city)?.[1] ?? city).replace(/[^A-Za-z]/g, '');
  return letters.length >= 3 ? capitalised(letters.slice(0, 3)) : undefined;
}

/** A root that can safely be written into a row and used as a file name. */
export const isUsableRoot = (root: string): boolean =>
  root.length <= BYTES.root && /^[a-z\d][\w-]*\.[\w-]+(?:\.[\w-]+)*$/.test(root) && !root.endsWith('.wpt');
