import { NEAR_MISS_FILE } from './near-misses.js';

/** How the site update reads each CSV file. The routine rules are derived from these declarations. */

export interface Column {
  name: string;
  /** The most UTF-8 bytes that the database holds. */
  bytes?: number;
  /** The value has to match something in another file. */
  reference?: boolean;
  /** Whether the value reaches the site's SQL, and if so whether its apostrophes are escaped there. */
  sql?: 'raw' | 'escaped';
  form?: { test(value: string): boolean; wanted: string; choices?: readonly string[] };
}

export interface Schema {
  columns: Column[];
  /** The columns that tell one row from another. */
  key: number[];
  /** The column of free text, where commas are at home. */
  prose: number;
  /** What the site update strips from a line before it splits it. */
  strips: 'nothing' | 'cr' | 'end' | 'both';
  /** Lines that the site update passes over. By default, those that are empty once stripped. */
  skips?(line: string): boolean;
  /** Runs of semicolons count as one. */
  collapses?: boolean;
  header: string;
  /** Recognises a header in any usual wording or dialect. */
  headerShape: RegExp;
}

export const LEVELS = ['active', 'preview', 'devel'] as const;
const C_NUMBER =
  /^\s*[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|0x[\da-f]+\.?[\da-f]*(?:p[-+]?\d+)?|inf(?:inity)?|nan)$/i;

const number = { test: (value: string) => value === '' || C_NUMBER.test(value), wanted: 'a number such as 42.7' };
const radius = {
  test: (value: string) => value === '' || (C_NUMBER.test(value) && !(Number(value) <= 0)),
  wanted: 'a number of miles above 0',
};
const tier = {
  test: (value: string) => /^\s*\+?\d+$/.test(value) && (Number(value) << 16) >> 16 >= 1,
  wanted: 'a whole number from 1 up',
};
const level = {
  test: (value: string) => LEVELS.some((known) => known === value),
  wanted: 'active, preview or devel',
  choices: LEVELS,
};
const date = { test: (value: string) => /^\d{4}-[01]\d-[0-3]\d$/.test(value), wanted: 'a date written YYYY-MM-DD' };

const code = (name: string, bytes: number): Column => ({ name, bytes, sql: 'raw' });
const text = (name: string, bytes: number): Column => ({ name, bytes, sql: 'escaped' });
const reference = (name: string): Column => ({ name, reference: true });

export const CHOPPED = { system: 0, region: 1, route: 2, banner: 3, abbrev: 4, city: 5, root: 6, altNames: 7 } as const;
export const CONNECTED = { system: 0, route: 1, banner: 2, name: 3, roots: 4 } as const;
export const UPDATE = { date: 0, region: 1, route: 2, root: 3, description: 4 } as const;

/** The most UTF-8 bytes that the fields of a system's files hold. */
export const BYTES = { route: 16, banner: 6, abbrev: 3, city: 100, root: 32 } as const;

export const chopped: Schema = {
  columns: [
    reference('System'),
    reference('Region'),
    code('Route', BYTES.route),
    code('Banner', BYTES.banner),
    code('Abbreviation', BYTES.abbrev),
    text('City', BYTES.city),
    { ...code('Root', BYTES.root), reference: true },
    { name: 'Alt Route Names' },
  ],
  key: [CHOPPED.root],
  prose: CHOPPED.city,
  strips: 'end',
  header: 'System;Region;Route;Banner;Abbrev;City;Root;AltRouteNames',
  headerShape: /^\W*system ?[a-z]*\W+region\b/i,
};

export const connected: Schema = {
  columns: [
    reference('System'),
    code('Route', BYTES.route),
    code('Banner', BYTES.banner),
    text('Name', BYTES.city),
    reference('Roots'),
  ],
  key: [CONNECTED.roots],
  prose: CONNECTED.name,
  strips: 'end',
  header: 'System;Route;Banner;Name;Roots',
  headerShape: /^\W*system ?[a-z]*\W+route\b/i,
};

const codesAndNames = (name: Column): Schema => ({
  columns: [code('Code', 3), name],
  key: [0],
  prose: 1,
  strips: 'cr',
  header: 'code;name',
  headerShape: /^\W*code\W+name\b/i,
});

const graph = (header: string, ...columns: Column[]): Schema => ({
  columns,
  key: [1],
  prose: 0,
  strips: 'nothing',
  collapses: true,
  header,
  headerShape: /^\W*description\W+title\b/i,
});
const graphName = [text('Description', 100), code('Title', 18)];
const circle: Column[] = [
  { name: 'Latitude', form: number },
  { name: 'Longitude', form: number },
  { name: 'Radius', form: radius },
];

/** The files outside the systems' folder, by path. */
export const TOP_LEVEL = {
  'systems.csv': {
    columns: [
      code('System', 10),
      reference('Country'),
      text('Name', 60),
      code('Color', 16),
      { name: 'Tier', form: tier },
      { name: 'Level', form: level },
    ],
    key: [0],
    prose: 2,
    strips: 'cr',
    skips: (line) => line === '' || line.startsWith('#'),
    header: 'System;CountryCode;Name;Color;Tier;Level',
    headerShape: /^\W*system ?[a-z]*\W+country/i,
  },
  'regions.csv': {
    ...codesAndNames(text('Name', 48)),
    columns: [code('Code', 8), text('Name', 48), reference('Country'), reference('Continent'), code('Type', 32)],
    header: 'code;name;country;continent;regionType',
  },
  'countries.csv': codesAndNames(text('Name', 32)),
  'continents.csv': codesAndNames(code('Name', 15)),
  'updates.csv': {
    columns: [
      { name: 'Date', form: date },
      text('Region', 83),
      { ...text('Route', 80), form: { test: (value) => value !== '', wanted: "the route's name" } },
      code('Root', BYTES.root),
      text('Description', 1024),
    ],
    key: [0, 1, 2],
    prose: 4,
    strips: 'end',
    header: 'date;region;route;root;description',
    headerShape: /^\W*date\W+region\b/i,
  },
  'systemupdates.csv': {
    columns: [code('Date', 10), text('Region', 83), code('System', 10), text('Description', 60), code('Status', 16)],
    key: [0, 2, 4],
    prose: 3,
    strips: 'cr',
    header: 'date;region;systemName;description;statusChange',
    headerShape: /^\W*date\W+region\b/i,
  },
  'datacheckfps.csv': {
    columns: ['Root', 'Waypoint 1', 'Waypoint 2', 'Waypoint 3', 'Error', 'Info'].map((name) => ({ name })),
    key: [0, 1, 2, 3, 4],
    prose: 5,
    strips: 'both',
    header: 'route;Waypoint1;Waypoint2;Waypoint3;Error;Info',
    headerShape: /^\W*ro\w+\W+waypoint ?1/i,
  },
  'graphs/areagraphs.csv': {
    ...graph(
      'description;title;lat;lng;radius',
      { name: 'Description', sql: 'escaped' },
      { name: 'Title', sql: 'raw' },
      ...circle,
    ),
    key: [1, 4],
  },
  'graphs/multiregion.csv': graph('description;title;regionlist', ...graphName, reference('Regions')),
  'graphs/multisystem.csv': graph('description;title;systemlist', ...graphName, reference('Systems')),
  'graphs/fullcustom.csv': {
    ...graph(
      'description;title;lat;lng;radius;regionlist;systemlist',
      ...graphName,
      ...circle,
      reference('Regions'),
      reference('Systems'),
    ),
    collapses: false,
  },
  'graphs/systemgraphs.csv': {
    columns: [reference('System')],
    key: [0],
    prose: 0,
    strips: 'nothing',
    skips: () => false,
    header: 'system',
    headerShape: /^\W*system\W*$/i,
  },
} satisfies Record<string, Schema>;

export type TopLevelFile = keyof typeof TOP_LEVEL;
export const TOP_LEVEL_FILES = Object.keys(TOP_LEVEL) as TopLevelFile[];

export const fitsColumn = (column: Column, value: string): boolean =>
  column.bytes === undefined || value.length * 3 <= column.bytes || Buffer.byteLength(value) <= column.bytes;

/** A filename root has a region, a dot and a name. */
export const looksLikeRoot = (value: string): boolean => /^\s*[a-z][a-z-]+\.[^\s,.][^\s,]*\s*$/.test(value);

/** The files whose rows each stand alone, and which no other row refers to. */
export const LOGS: ReadonlySet<string> = new Set([
  'updates.csv',
  'systemupdates.csv',
  'datacheckfps.csv',
  NEAR_MISS_FILE,
]);

/** Whether a file's last field is a list of codes, as in some graphs. */
export const endsWithList = ({ columns }: Schema): boolean => /^(Regions|Systems)$/.test(columns.at(-1)?.name ?? '');

export const isListOfCodes = (text: string): boolean => /^,?[\w-]+(,[\w-]+)*,?\s*$/.test(text);
