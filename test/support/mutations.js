import fc from 'fast-check';
import { point } from '../../src/rules/example.js';
import { RULES } from '../../src/rules/index.js';
import { TACH, TACS, world } from './world.js';

const road = (lon, ...labels) =>
  labels.map((label, at) => (label ? point(label, `40.0${at + 1}`, lon) : '')).filter(Boolean);

/** Three systems in three regions, with borders, junctions, a shared stretch, updates, a false positive and a graph. */
export const NETWORK = world({
  'systems.csv': [TACH, TACS, 'tacx;TAK;Takoma Trails;TMteal;5;devel'],
  'tach.csv': [
    'tach;ST;H1;;;;st.h001;',
    'tach;CT;H1;;;;ct.h001;',
    'tach;NT;H1;;;;nt.h001;H9',
    'tach;NT;H1;Bus;Ely;Ely;nt.h001busely;',
    'tach;NT;H2;;;;nt.h002;',
  ],
  'tach_con.csv': ['tach;H1;;;st.h001,ct.h001,nt.h001', 'tach;H1;Bus;Ely;nt.h001busely', 'tach;H2;;;nt.h002'],
  'tacs.csv': [
    'tacs;NT;S1;;;;nt.s001;',
    'tacs;NT;S2;;;Springfield;nt.s002;',
    'tacs;NT;S2;;She;Shelbyville;nt.s002she;',
  ],
  'tacx.csv': ['tacx;ST;X1;;;;st.x001;', 'tacx;ST;X2;;;;st.x002;'],
  'ST/tach/st.h001.wpt': road(-100, 'BayDr', 'ST/CT'),
  'CT/tach/ct.h001.wpt': road(-100, '', 'ST/CT', 'CT/NT'),
  'NT/tach/nt.h001.wpt': road(-100, '', '', 'CT/NT', 'H1Bus', '+X1', 'S1', 'OakAve'),
  'NT/tach/nt.h001busely.wpt': [point('H1', 40.04), point('ElmSt', 40.04, -100.01)],
  'NT/tacs/nt.s001.wpt': road(-100, '', '', '', 'H1_S', '+X1', 'H1_N'),
  'ST/tacx/st.x001.wpt': [point('H1', 40.01), point('FarRd', 39.8)],
  'updates.csv': ['2026-02-01;Takoma;H2;nt.h002;Route added', '2026-01-15;Takoma;X1;st.x001;Route added'],
  'systemupdates.csv': ['2026-01-15;Takoma;tach;Takoma H Routes;active'],
  'datacheckfps.csv': ['st.x001;H1;FarRd;;VISIBLE_DISTANCE;14.83'],
  'graphs/multisystem.csv': ['Numbered routes;numbered;tach,tacs'],
});

const pick = (list, n) => list[n % list.length];
const VALUES = [
  '',
  ' ',
  'NT',
  'CT',
  'nt',
  'H1',
  'S1',
  'H9',
  'ST X1',
  'Bus',
  'Springfield',
  'nt.h001',
  'nt.h02',
  'nt.s001',
  'st.x002',
  'ct.h001,nt.h002',
  'tacs',
  'devel',
  'active',
];
const LABELS = ['+X1', 'H1', 'H1_N', 'S1', 'elmSt', 'OakAve', "O'Neil", 'A/1'];

/** Each takes a file's lines, the index of one, and two numbers to choose with. */
const LINE_EDITS = {
  rows: [
    (lines, at) => lines.toSpliced(at, 1),
    (lines, at) => lines.toSpliced(at, 0, lines[at]),
    (lines, at, a, b) =>
      lines.with(
        at,
        lines[at]
          .split(';')
          .with(a % lines[at].split(';').length, pick(VALUES, b))
          .join(';'),
      ),
    (lines, at, a) =>
      lines.with(
        at,
        lines[at]
          .split(';')
          .toSpliced(1 + (a % 6), 0, '')
          .join(';'),
      ),
    (lines, at, a) => lines.with(at, [...lines[at]].toSpliced(a % lines[at].length, 1).join('')),
  ],
  points: [
    (lines, at) => lines.toSpliced(at, 1),
    (lines) => lines.toReversed(),
    (lines, at, a) => lines.with(at, lines[at].replace(/^\S+/, pick(LABELS, a))),
    (lines, at, a) => lines.with(at, lines[at].replace(/lat=.*/, `lat=40.0${1 + (a % 7)}&lon=-100`)),
  ],
};
LINE_EDITS.tables = [...LINE_EDITS.rows, (lines, at) => lines.with(at, `#${lines[at]}`)];

const KIND_OF = (path) => (!path.endsWith('.csv') ? 'points' : path.includes('_systems') ? 'rows' : 'tables');

export const edits = (minLength, maxLength, only) =>
  fc.array(
    fc.tuple(
      only ? fc.constant(only) : fc.constantFrom('rows', 'rows', 'points', 'points', 'tables', 'files'),
      ...Array(5).fill(fc.noBias(fc.nat(9999))),
    ),
    { minLength, maxLength },
  );

export function mutate(original, list) {
  const files = { ...original };
  for (const [kind, file, edit, line, a, b] of list) {
    const path = pick(
      Object.keys(files).filter((name) => KIND_OF(name) === (kind === 'files' ? 'points' : kind)),
      file,
    );
    const text = files[path];
    if (kind === 'files') {
      delete files[path];
      const to = pick(
        ['', path.replace('.wpt', '.txt'), path.replace(/\/[NCS]T\//, '/CT/'), path.replace('00', '0')],
        edit,
      );
      if (to) files[to] = text;
      continue;
    }
    const lines = text.split('\n').slice(0, -1);
    const first = kind === 'points' ? 0 : 1;
    if (lines.length > first)
      files[path] = pick(LINE_EDITS[kind], edit)(lines, first + (line % (lines.length - first)), a, b)
        .map((row) => `${row}\n`)
        .join('');
  }
  return files;
}

export const RUNS = { seed: Number(process.env.SEED ?? 20_261_221), numRuns: Number(process.env.RUNS ?? 40) };
const ONLY_IN_A_DIFF = new Set(RULES.filter((rule) => rule.change).map(({ id }) => id));

export const keysOf = (findings) =>
  findings.filter(({ rule }) => !ONLY_IN_A_DIFF.has(rule)).flatMap(({ keys }) => keys);
/** The line of datacheckfps.csv that a datacheck is paired with, if any. */
export const entryOf = ({ related = [] }) => related.flatMap(({ note, line }) => (note === 'its entry' ? line : []));
export const minus = (keys, taken) =>
  taken.reduce((left, key) => (left.includes(key) ? left.toSpliced(left.indexOf(key), 1) : left), keys);
