/* The words for each thing that a change does. */

import { groupBy } from '../common/collections.js';
import { count, listed, quote, shorten } from '../common/words.js';
import type { Deed } from '../findings/account.js';
import { metresInWords } from '../model/geometry.js';
import { NEAR_MISS_FILE } from '../parse/near-misses.js';
import { UPDATE } from '../parse/schema.js';
import { isHidden } from '../parse/waypoints.js';

const MAX_TEXT = 160;
/** So many lines of a file that no route reads are shown. */
const MAX_LINES = 2;

const text = (value: string) => quote(shorten(value, MAX_TEXT));
const names = (labels: readonly string[]) => labels.map(quote).join(' / ');
const inMiles = (miles: number) => `${miles < 0.05 ? 'under 0.1' : miles.toFixed(1)} mi`;
const extent = ({ ends, miles }: { ends?: [string, string]; miles: number }) =>
  ends ? `, from ${quote(ends[0])} to ${quote(ends[1])} (${inMiles(miles)})` : '';

function ofField({ field, from, to }: { field: string; from: string; to: string }): string {
  if (!from) return `sets the ${field} to ${text(to)}`;
  return to ? `changes the ${field} from ${text(from)} to ${text(to)}` : `clears the ${field} ${text(from)}`;
}

function ofRelabel({ from, to, kept }: { from: string; to: string; kept: boolean }): string {
  if (isHidden(from)) return `turns the hidden point ${quote(from)} into ${quote(to)}`;
  if (to === `*${from}`) return `marks ${quote(from)} as closed`;
  if (from === `*${to}`) return `marks ${quote(to)} as open`;
  const fate = `old label ${kept ? 'kept' : 'dropped'}`;
  return isHidden(to) ? `hides ${quote(from)} (${fate})` : `relabels ${quote(from)} to ${quote(to)} (${fate})`;
}

function ofAlternates({ label, added, removed }: { label: string; added: string[]; removed: string[] }): string {
  const some = (verb: string, labels: string[]) =>
    labels.length ? `${verb} the ${labels.length > 1 ? 'alternates' : 'alternate'} ${listed(labels.map(quote))}` : [];
  return `${[some('adds', added), some('drops', removed)].flat().join(' and ')} at ${quote(label)}`;
}

function ofLines({ added, removed }: { added: string[]; removed: string[] }): string {
  const some = (verb: string, lines: string[]) =>
    lines.length ? `${verb} ${lines.length > MAX_LINES ? count(lines.length, 'line') : listed(lines.map(text))}` : [];
  return [some('removes', removed), some('adds', added)].flat().join(' and ');
}

/** What a row of each file is called, the verbs for its coming and going, and how one is told from the others. */
interface RowWords {
  noun: [one: string, many: string];
  verbs?: [comes: string, goes: string];
  title(cells: string[]): string;
  /** What a new row says besides. */
  says?(cells: string[]): string;
}

const ROWS: Record<string, RowWords> = {
  'updates.csv': {
    noun: ['entry', 'entries'],
    title: ([date = '', region = '', route = '']) => `of ${quote(date)} for ${text(`${region} ${route}`)}`,
    says: (cells) => cells.slice(UPDATE.description).join(';'),
  },
  'systemupdates.csv': {
    noun: ['entry', 'entries'],
    title: ([date = '', , system = '']) => `of ${quote(date)} for ${quote(system)}`,
    says: (cells) => cells.at(-1) ?? '',
  },
  'datacheckfps.csv': {
    noun: ['false positive', 'false positives'],
    verbs: ['accepts', 'drops'],
    title: ([root = '', ...rest]) => `${quote(rest[3] ?? '')} at ${text([root, ...rest.slice(0, 3)].join(' ').trim())}`,
  },
  [NEAR_MISS_FILE]: {
    noun: ['near miss', 'near misses'],
    verbs: ['accepts', 'drops'],
    title: ([line = '']) => `at ${text(line.split(' ').slice(0, 2).join(' '))}`,
  },
};
const GRAPH: RowWords = { noun: ['graph', 'graphs'], title: (cells) => text(cells.join(';')) };
const ROW: RowWords = {
  noun: ['row', 'rows'],
  title: ([first = '']) => text(first),
  says: (cells) => cells.slice(1).join(';'),
};

const rowWordsFor = (file = ''): RowWords =>
  (Object.hasOwn(ROWS, file) && ROWS[file]) || (file.startsWith('graphs/') ? GRAPH : ROW);

type RowDeed = Extract<Deed, { cells: string[] }>;

function verbFor({ kind, files }: RowDeed): string {
  const [comes, goes] = rowWordsFor(files[0]).verbs ?? ['adds', 'removes'];
  return { 'adds-row': comes, 'removes-row': goes, 'edits-row': 'edits' }[kind];
}

function ofRow(deed: RowDeed): string {
  const { noun, title, says } = rowWordsFor(deed.files[0]);
  const row = `the ${noun[0]} ${title(deed.cells)}`;
  if (deed.kind === 'edits-row') return `in ${row}, ${listed(deed.fields.map(ofField))}`;
  return `${verbFor(deed)} ${row}${says?.(deed.cells) ? `: ${text(says(deed.cells))}` : ''}`;
}

const SMALL_EDITS = { added: 'adds', removed: 'removes', moved: 'moves', relabelled: 'renames' };

/** The deeds whose words need no facts. */
const PLAIN = {
  reverses: 'reverses the file',
  'swaps-numbers': 'swaps their numbers',
  joins: 'joins them in one connected route',
  parts: 'parts them into separate connected routes',
  'reorders-pieces': 'changes their order in the connected route',
  'adds-file': 'adds the file',
  'removes-file': 'deletes the file',
  'reorders-rows': 'changes the order of the rows',
  'form-only': 'changes only the form of lines',
  'line-ends-only': 'line ends only',
  settings: "changes routecheck's settings",
  workflow: 'changes this workflow',
  'no-data': 'is no data',
};

/** Completes the name of a route or a file. */
function deedInWords(deed: Deed): string {
  switch (deed.kind) {
    case 'adds':
      return `adds ${names(deed.labels)}${deed.between ? ` between ${deed.between.map(quote).join(' and ')}` : ''}`;
    case 'removes':
      return `removes ${names(deed.labels)}`;
    case 'moves':
      return `moves ${names(deed.labels)} by ${metresInWords(deed.metres)}`;
    case 'relabels':
      return ofRelabel(deed);
    case 'alternates':
      return ofAlternates(deed);
    case 'extends':
    case 'cuts-back':
      return deed.from === deed.to
        ? `${deed.kind.replace('-', ' ')} the end at ${quote(deed.to)} by ${inMiles(deed.miles)}`
        : `${deed.kind.replace('-', ' ')} an end from ${quote(deed.from)} to ${quote(deed.to)} (${inMiles(deed.miles)})`;
    case 'reroutes':
      return `takes a new course between ${quote(deed.from)} and ${quote(deed.to)} (${inMiles(deed.miles)})`;
    case 'reorders-points':
      return `changes the order of points at ${listed(deed.labels.map(quote))}`;
    case 'small-edits':
      return deed.edit === 'shifted'
        ? `shifts ${count(deed.count, 'point')} slightly`
        : `${SMALL_EDITS[deed.edit]} ${count(deed.count, 'shaping point')}`;
    case 'adds-route':
      return `adds the route${extent(deed)}`;
    case 'removes-route':
      return `removes the route${extent(deed)}`;
    case 'replaces-route':
      return `gives the number to another route${extent(deed)}`;
    case 'renames':
      return `renames it from ${quote(deed.from)}`;
    case 'moves-route':
      return `moves it here from ${quote(deed.from)}`;
    case 'merges':
      return `merges ${quote(deed.from)} into it`;
    case 'splits':
      return `splits it from ${quote(deed.from)}`;
    case 'passes-number':
      return `gives this number to what was ${quote(deed.from)}`;
    case 'field':
      return ofField(deed);
    case 'adds-row':
    case 'removes-row':
    case 'edits-row':
      return ofRow(deed);
    case 'edits-lines':
      return ofLines(deed);
    case 'moves-file':
      return `moves the file here from ${quote(deed.from)}`;
    default:
      return PLAIN[deed.kind];
  }
}

/** The deeds of one route or file. Points that come or go together share a verb, and so do fields that change alike. */
export function deedsInWords(deeds: readonly Deed[]): string[] {
  const alike = groupBy(deeds, (deed) => {
    if (deed.kind === 'field') return `${deed.from}\n${deed.to}`;
    return deed.kind === 'adds' || deed.kind === 'removes' ? deed.kind : deed;
  });
  return [...alike.values()].map((same) => {
    const first = same[0] as Deed;
    if (same.length === 1) return deedInWords(first);
    if (first.kind === 'field')
      return ofField({ ...first, field: listed(same.flatMap((deed) => ('field' in deed ? deed.field : []))) });
    return `${first.kind} ${listed(
      same.flatMap((deed) => ('labels' in deed ? names(deed.labels) : [])),
      same.length,
    )}`;
  });
}

/** The verb and the noun by which deeds of one kind are counted. The kinds that are left out are too slight for a total. */
const COUNTED: Partial<Record<Deed['kind'], [verb: string, noun: string]>> = {
  'adds-route': ['adds', 'route'],
  'removes-route': ['removes', 'route'],
  'swaps-numbers': ['swaps the numbers of', 'pair'],
  'passes-number': ['renumbers', 'route'],
  renames: ['renames', 'route'],
  'moves-route': ['moves', 'route'],
  merges: ['merges', 'route'],
  splits: ['splits off', 'route'],
  extends: ['extends', 'end'],
  'cuts-back': ['cuts back', 'end'],
  reroutes: ['gives a new course to', 'section'],
  reverses: ['reverses', 'file'],
  adds: ['adds', 'point'],
  removes: ['removes', 'point'],
  moves: ['moves', 'point'],
  relabels: ['relabels', 'point'],
  alternates: ['changes the alternates of', 'point'],
  joins: ['joins the pieces of', 'route'],
  parts: ['parts the pieces of', 'route'],
  field: ['changes', 'field'],
  'small-edits': ['makes', 'small edit'],
  'adds-file': ['adds', 'other file'],
  'removes-file': ['deletes', 'other file'],
  'moves-file': ['moves', 'other file'],
  'edits-lines': ['edits', 'other file'],
  'reorders-rows': ['reorders', 'file'],
  'form-only': ['changes only the form of', 'file'],
  'line-ends-only': ['changes only the line ends of', 'file'],
};

/** Some deeds by their number, as in "adds 12 points". */
export function totalsOf(deeds: readonly Deed[]): string[] {
  const byKind = groupBy(deeds, ({ kind }) => kind as string);
  const ofRoutes = Object.entries(COUNTED).flatMap(([kind, [verb, noun]]) => {
    const total = byKind.get(kind)?.reduce((sum, deed) => sum + ('count' in deed ? deed.count : 1), 0);
    return total ? `${verb} ${count(total, noun)}` : [];
  });
  const rows = groupBy(
    deeds.filter((deed) => 'cells' in deed),
    (deed) => `${verbFor(deed)} ${rowWordsFor(deed.files[0]).noun}`,
  );
  const ofRows = [...rows.values()].map((same) => {
    const first = same[0] as RowDeed;
    return `${verbFor(first)} ${count(same.length, ...rowWordsFor(first.files[0]).noun)}`;
  });
  return [...ofRoutes, ...ofRows];
}
