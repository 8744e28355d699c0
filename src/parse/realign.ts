import { best } from '../common/collections.js';
import { capitalised, escapePattern, squash } from '../common/words.js';
import { chopped, connected, endsWithList, looksLikeRoot, type Schema, TOP_LEVEL } from './schema.js';

/** The fields that a row with too many or too few semicolons was meant to have. */
export interface Realignment {
  cells: string[];
  /** There is no other sensible reading, and no text is lost. */
  certain: boolean;
  /** Some of what was typed has no place in it, so it serves to check the row but not to replace it. */
  lossy?: boolean;
}

/** What the rest of the data says about a row. */
export interface Hints {
  isRegion(code: string): boolean;
  isSystem(code: string): boolean;
  regionOfRoot(root: string): string | undefined;
  /** The Route, Banner and Abbreviation that the chopped file gives this root. */
  choppedRow(root: string): { route: string; banner: string; abbrev: string } | undefined;
  /** The Route and Banner of each root in the connected file. */
  connectedRows(): ReadonlyMap<string, { route: string; banner: string }>;
  system?: string;
  /** The header names a column after the last one that the site update knows. */
  extraColumn: boolean;
}

/** Finds the roots in a row, even where the semicolon before them was lost. */
function splitAtRoots(cells: readonly string[], region = '') {
  const index = cells.findLastIndex((value, at) => at > 1 && looksLikeRoot(value.split(',', 1).join('')));
  const prefix = region ? `${squash(region)}.` : undefined;
  const found = cells[index];
  if (found !== undefined && !(prefix && found.indexOf(prefix) > 0 && !found.includes(','))) {
    return { before: cells.slice(0, index), roots: found, after: cells.slice(index + 1) };
  }
  for (const [at, value] of [...cells.entries()].slice(2).reverse()) {
    const cut =
      prefix && value.includes(prefix) ? value.indexOf(prefix) : value.search(/(?<=[\s:,])[a-z]{2,}\.[a-z\d]/);
    if (cut > 0) {
      const before = [...cells.slice(0, at), value.slice(0, cut).replace(/[\s:,]+$/, '')];
      return { before, roots: value.slice(cut), after: cells.slice(at + 1) };
    }
  }
  return undefined;
}

/** Joins the pieces of a text that a stray semicolon cut up. */
const rejoin = (pieces: readonly string[]) =>
  pieces.reduce((text, piece) => text + (text && !/^,/.test(piece) && !/,\s*$/.test(text) ? ',' : '') + piece, '');

const isShortCode = (value: string, length: number) => value.length <= length && !value.includes(' ');

/** Deals the fields between Route and Root out to Banner, Abbreviation and City; the root is the witness. */
function dealMiddle(middle: readonly string[], root: string): Realignment {
  const values = middle
    .flatMap((value) => (middle.length < 3 ? value.split(/(?<=^[\w-]{0,6}):/) : value))
    .filter(Boolean);
  const inRoot = (value: string) => root.toLowerCase().slice(root.indexOf('.')).includes(squash(value));
  const readings = [0, 1].flatMap((banners) =>
    [0, 1].flatMap((abbrevs) => {
      if (banners + abbrevs > values.length) return [];
      const [banner = '', abbrev = ''] = [banners ? values[0] : '', abbrevs ? values[banners] : ''];
      const city = values.slice(banners + abbrevs);
      const cells = [banner, abbrev, rejoin(city)];
      const score =
        (banner ? (isShortCode(banner, 6) ? (inRoot(banner) ? 2 : -1) : -9) : 0) +
        (abbrev
          ? isShortCode(abbrev, 3) && !abbrev.startsWith('-')
            ? root.endsWith(squash(abbrev))
              ? 2
              : -1
            : -9
          : 0) +
        (abbrev && city.length && squash(city.join('')).includes(squash(abbrev)) ? 1 : 0) -
        Math.max(0, city.length - 1) * 2 +
        cells.filter((value, at) => value && value === middle[at]).length;
      return [{ cells, score }];
    }),
  );
  const winner = best(readings, (reading) => reading.score) as (typeof readings)[number];
  return {
    cells: winner.cells,
    certain: readings.every((other) => other === winner || other.score <= winner.score - 1),
  };
}

const ANY = '[;,:.\\t ]*';
const fieldsPattern = (...values: string[]) => values.map((value) => escapePattern(value) + ANY).join('');

/** What a root has after its row's Route and Banner. Undefined if it does not show them. */
function abbreviationIn(root: string, route: string, banner: string): string | undefined {
  const name = squash(route).replace(/^\D*0*(?=\d)/, '') + squash(banner);
  const body = /^[^.]*\.(.*)/.exec(root.replace(/[-_]/g, ''))?.[1];
  const showsName = (start: string) =>
    start.endsWith(name) && /^\D*0*$/.test(start.slice(0, start.length - name.length));
  return [0, 1, 2, 3]
    .flatMap((length) => (body !== undefined && length <= body.length ? body.slice(body.length - length) : []))
    .find((tail) => /^([a-z][a-z\d]*)?$/.test(tail) && showsName(body?.slice(0, body.length - tail.length) ?? ''));
}

/** Reads a chopped row by what its connected row and its root say that it holds, whatever stands between the fields. */
function byWitnesses(text: string, hints: Hints): Realignment | undefined {
  const words = [...text.matchAll(/(?=([a-z]+\.[a-z\d_-]+))/g)].filter(([, word = '']) =>
    hints.connectedRows().has(word),
  );
  const [index, root] = [words[0]?.index ?? 0, words[0]?.[1] ?? ''];
  const [known, region] = [hints.connectedRows().get(root), hints.regionOfRoot(root)];
  if (!known || !region || !hints.system) return undefined;
  const start = new RegExp(`^;*${fieldsPattern(hints.system, region, known.route, known.banner)}`).exec(text)?.[0];
  const tail = abbreviationIn(root, known.route, known.banner);
  const altNames = text.slice(index + root.length).replace(/^[;,:.\t ]+|;+$/g, '');
  if (start === undefined || start.length > index || tail === undefined || altNames.includes(';')) return undefined;

  const middle = text.slice(start.length, index).replace(/[;,:\t ]+$/, '');
  const typed =
    tail &&
    middle.toLowerCase().startsWith(tail) &&
    !/^\p{Ll}/u.test(middle.slice(tail.length)) &&
    middle.length > tail.length;
  const city = typed ? middle.slice(tail.length).replace(/^[;,:.\t ]+/, '') : middle;
  if (city.includes(';') || city.endsWith('.') || (squash(city) === tail && tail !== '' && !typed)) return undefined;
  // An Abbreviation that only the root shows has capitals that nobody typed.
  const abbrev = typed ? middle.slice(0, tail.length) : capitalised(tail);
  return {
    cells: [hints.system, region, known.route, known.banner, abbrev, city, root, altNames],
    certain: Boolean(typed) || !tail,
  };
}

function realignChopped(cells: readonly string[], hints: Hints): Realignment | undefined {
  const witnessed =
    hints.extraColumn || looksLikeRoot(cells[6] ?? '') ? undefined : byWitnesses(cells.join(';'), hints);
  if (witnessed) return witnessed;
  const parts = splitAtRoots(cells, hints.isRegion(cells[1] ?? '') ? cells[1] : '');
  if (!parts) return undefined;
  const [root = '', ...glued] = parts.roots.split(',');
  const after = hints.extraColumn ? parts.after.slice(0, 1) : parts.after;
  const altNames = [...glued, ...after].filter(Boolean).join(',');
  const complete = parts.after.slice(after.length).every((value) => !value);
  if (parts.before.length === 6)
    return { cells: [...parts.before, root, altNames], certain: complete, lossy: !complete };

  const fields = parts.before.flatMap((value, at) => (at < 2 ? value.split(/[:,]/) : value));
  const takeNext = () => fields.splice(0, fields.findIndex(Boolean) + 1).at(-1) ?? '';
  const system = takeNext();
  const typed = hints.isRegion(fields.find(Boolean) ?? '');
  const region = typed ? takeNext() : hints.regionOfRoot(root);
  const route = takeNext();
  if (!region || !route) return undefined;
  const middle = dealMiddle(fields, root);
  const [banner = '', abbrev = ''] = middle.cells;
  const shown = abbreviationIn(root, route, banner);
  const rootAgrees = shown === squash(abbrev);
  if (shown && !abbrev) middle.cells[1] = capitalised(shown);
  return {
    cells: [system, region, route, ...middle.cells, root, altNames],
    certain: complete && typed && rootAgrees && middle.certain,
    lossy: !complete,
  };
}

/** Parts a Name from a known root that is glued to it. */
function unglued(value: string, hints: Hints): string[] {
  const start = [...value.matchAll(/(?=([a-z]{2,12}\.[a-z\d_-]+))/g)].find(([, root = '']) =>
    hints.choppedRow(root),
  )?.index;
  return start && /[^\s,:]/.test(value.charAt(start - 1)) && !value.slice(0, start).includes('.')
    ? [value.slice(0, start), value.slice(start)]
    : [value];
}

function realignConnected(cells: readonly string[], hints: Hints): Realignment | undefined {
  const parts = splitAtRoots(
    cells.length === 4 ? [...cells.slice(0, 3), ...unglued(cells[3] as string, hints)] : cells,
  );
  if (!parts) return undefined;
  const { before, after } = parts;
  const roots = [parts.roots];
  while (before.length > 2 && looksLikeRoot(before.at(-1)?.split(',', 1).join('') ?? ''))
    roots.unshift(before.pop() as string);
  const complete = after.every((value) => !value);
  if (before.length === 4) return { cells: [...before, roots.join(',')], certain: complete, lossy: !complete };

  const piece = hints.choppedRow((roots[0] as string).split(',', 1).join('').trim());
  const start =
    piece &&
    hints.system &&
    new RegExp(`^;*${fieldsPattern(hints.system, piece.route, piece.banner)}`).exec(before.join(';'))?.[0];
  const name = start ? before.join(';').slice(start.length).replace(/;+$/, '') : ';';
  if (piece && complete && !name.includes(';') && !/^[\da-z]/.test(name) && (!piece.abbrev || name !== piece.abbrev))
    return { cells: [hints.system ?? '', piece.route, piece.banner, name, roots.join(',')], certain: true };

  // Such a row is often a copy of the chopped row, with its Region or Abbreviation left in.
  const first = (roots[0] as string).split(',', 1).join('').trim();
  const [system = '', ...values] = before.flatMap((value, at) => (at ? value : value.split(/[:,]/))).filter(Boolean);
  if (values.length > 1 && values[0] === hints.regionOfRoot(first)) values.shift();
  const route = values.shift();
  if (!route) return undefined;
  const known = hints.choppedRow(first);
  const isBanner = (value = '') =>
    known ? value === known.banner : isShortCode(value, 6) && first.includes(squash(value)) && before[2] === value;
  const banner = isBanner(values[0]) ? (values.shift() ?? '') : '';
  if (values.length > 1 && (known ? values[0] === known.abbrev : isShortCode(values[0] ?? '', 3))) values.shift();
  return {
    cells: [system, route, banner, rejoin(values), roots.join(',')],
    certain: complete && known?.banner === banner && known.route === route && values.length < 2,
    lossy: !complete,
  };
}

function realignOther(cells: readonly string[], schema: Schema, hints: Hints): Realignment | undefined {
  const width = schema.columns.length;
  const surplus = cells.length - width;
  if (surplus > 0 && cells.slice(width).every((value) => !value.trim()))
    return { cells: cells.slice(0, width), certain: true };
  if (schema === TOP_LEVEL['datacheckfps.csv']) {
    const code = cells.findIndex((value) => /^[A-Z]+(_[A-Z]+)+$/.test(value));
    const labels = cells.slice(1, code).filter(Boolean);
    const isGlued =
      !looksLikeRoot(cells[0] ?? '') || /[A-Z:]/.test(cells[0] ?? '') || labels.some((label) => /[,:\s]/.test(label));
    if (code < 1 || labels.length > 3 || isGlued || cells.slice(code + 1).filter(Boolean).length > 1) return undefined;
    const [first = '', second = '', third = ''] = labels;
    const info = cells.slice(code + 1).join('');
    return { cells: [cells[0] as string, first, second, third, cells[code] as string, info], certain: true };
  }
  if (schema === TOP_LEVEL['updates.csv'] && surplus === -1) {
    const [date = '', region = '', route = '', last = ''] = cells;
    const [, name, root] = /^(.*?)[\s,:]*([a-z]{2,}\.[a-z\d_-]+)$/.exec(route) ?? [];
    if (root) return name ? { cells: [date, region, name, root, last], certain: false } : undefined;
    const [, first = '', description = last] = /^([a-z]{2,}\.[a-z\d_-]+)[\s,:]*(.*)$/.exec(last) ?? [];
    return route ? { cells: [date, region, route, first, description], certain: false } : undefined;
  }
  if (surplus < 0 || width === 1) return undefined;
  const list = cells
    .slice(width - 1)
    .filter(Boolean)
    .join(',');
  if (endsWithList(schema) && list.split(',').every((code) => hints.isRegion(code) || hints.isSystem(code)))
    return { cells: [...cells.slice(0, width - 1), list], certain: false };
  const filled = cells.filter(Boolean);
  if (filled.length === width) return { cells: filled, certain: false };
  const end = schema.prose + surplus + 1;
  const prose = rejoin(cells.slice(schema.prose, end).filter(Boolean));
  return { cells: [...cells.slice(0, schema.prose), prose, ...cells.slice(end)], certain: false };
}

export function realign(cells: readonly string[], schema: Schema, hints: Hints): Realignment | undefined {
  if (schema === chopped) return realignChopped(cells, hints);
  if (schema === connected) return realignConnected(cells, hints);
  const guess = realignOther(cells, schema, hints);
  const sound = schema.columns.every((column, at) => column.form?.test(guess?.cells[at] ?? '') !== false);
  return sound ? guess : undefined;
}
