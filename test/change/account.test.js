import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { examine } from '../../src/check/examine.js';
import { localTarget } from '../../src/check/target.js';
import { present } from '../../src/present/present.js';
import { checklistInWords, headlinesOf, sectionsOf } from '../../src/report/account.js';
import { geojson } from '../../src/report/geojson.js';
import { markdown } from '../../src/report/markdown.js';
import { wordsIn } from '../../src/report/markdown-text.js';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { edits, mutate, NETWORK, RUNS } from '../support/mutations.js';
import { check, cli, listsOf, repository } from '../support/repository.js';
import { CHOPPED, CONNECTED, edited, rows, world } from '../support/world.js';

const ROAD = northward('MainSt', 'ElmSt', 'OakAve');
const FAR = [point('BayRd', 41), point('FirLn', 41.01)];
const one = (points, more) => world({ [H1]: points, ...more });
const two = (first, second, more) => world({ 'tach.csv': rows(1, 2), [H1]: first, [H2]: second, ...more });
const plain = (lines) => lines.map((line) => line.replace(/[“”]/g, ''));
const linesOf = (result) => plain([...headlinesOf(result), ...sectionsOf(result).flatMap(({ lines }) => lines)]);
const told = async (head, base) => linesOf(await check(head, base));
const WITH_WELL = ROAD.toSpliced(1, 0, point('WellSt', 40.015));

it.each([
  [WITH_WELL, 'adds WellSt between MainSt and ElmSt'],
  [ROAD.toSpliced(1, 1), 'removes ElmSt'],
  [ROAD.with(1, point('AshRd +ElmSt', 40.02)), 'relabels ElmSt to AshRd (old label kept)'],
  [ROAD.with(1, point('AshRd', 40.02)), 'relabels ElmSt to AshRd (old label dropped)'],
  [ROAD.with(1, point('*ElmSt', 40.02)), 'marks ElmSt as closed'],
  [ROAD.with(1, point('ElmSt +OldRd', 40.02)), 'adds the alternate +OldRd at ElmSt'],
  [ROAD.with(1, point('ElmSt', 40.021)), 'moves ElmSt by 111 m'],
  [ROAD.with(1, point('ElmSt', 40.0202)), 'shifts 1 point slightly'],
  [ROAD.toSpliced(1, 0, point('+X1', 40.013), point('+X2', 40.016)), 'adds 2 shaping points'],
  [[...ROAD, point('BayRd', 40.06)], 'extends an end from OakAve to BayRd (2.1 mi); adds BayRd'],
  [ROAD.slice(1), 'cuts back an end from MainSt to ElmSt (0.7 mi); removes MainSt'],
  [ROAD.with(2, point('OakAve', 40.04)), 'extends the end at OakAve by 0.7 mi; moves OakAve by 1.1 km'],
  [ROAD.toReversed(), 'reverses the file'],
])('tells what is done to points: %j', async (points, words) => {
  expect(await told(one(points), one(ROAD))).toEqual([`NT H1: ${words}`]);
});

it('tells an edit of concurrent routes once, and marks it on the map', async () => {
  const result = await check(two(WITH_WELL, WITH_WELL), two(ROAD, ROAD));
  expect(linesOf(result)).toEqual(['NT H1 and NT H2: adds WellSt between MainSt and ElmSt']);
  expect(JSON.parse(geojson(result)).features.filter(({ properties }) => properties.change)).toMatchObject([
    { properties: { title: 'WellSt, added' } },
  ]);
});

it('tells of routes that swap or pass on their numbers', async () => {
  expect(await told(two(FAR, ROAD), two(ROAD, FAR))).toEqual(['NT H1 and NT H2: swaps their numbers']);
  expect(await told(two(FAR, ROAD), one(ROAD))).toEqual([
    'NT H1: gives the number to another route, from BayRd to FirLn (0.7 mi)',
    'NT H2: gives this number to what was NT H1',
  ]);
});

describe('tells what is done to rows', () => {
  const pieces = (...connected) =>
    world({
      'tach.csv': ['tach;CT;H1;;;;ct.h001;', ...rows(1)],
      'tach_con.csv': connected.map((roots) => `tach;H1;;;${roots}`),
    });
  const [apart, joined] = [pieces('ct.h001', 'nt.h001'), pieces('ct.h001,nt.h001')];
  const logs = (updates, fps = []) => world({ 'updates.csv': updates, 'datacheckfps.csv': fps });
  const ENTRY = '2026-01-15;North Takoma;H1;nt.h001;Route added';

  it.each([
    [edited(world(), CHOPPED, 'H1;;;;', 'H1;;;Rye;'), world(), 'NT H1: sets the City to Rye'],
    [edited(world(), CONNECTED, 'H1;;;', 'H1;;Rye;'), world(), 'NT H1: sets the Name to Rye'],
    [joined, apart, 'CT H1 and NT H1: joins them in one connected route'],
    [apart, joined, 'CT H1 and NT H1: parts them into separate connected routes'],
    [logs([ENTRY]), logs([]), 'updates.csv: adds the entry of 2026-01-15 for North Takoma H1: Route added'],
    [logs([`${ENTRY}.`]), logs([ENTRY]), expect.stringContaining('from Route added to Route added.')],
    [logs([]), logs([], ['nt.h001;A;B;;LONG_SEGMENT;21.00']), expect.stringContaining('drops the false positive')],
    [{ ...world(), [CHOPPED]: world()[CHOPPED].replaceAll('\n', '\r\n') }, world(), 'tach.csv: line ends only'],
  ])('%#', async (head, base, line) => {
    expect(await told(head, base)).toEqual([line]);
  });
});

it('names workflows and settings, and counts what is no data', async () => {
  const files = {
    '.github/workflows/a.yml': 'on: push\n',
    '.github/routecheck.yml': 'version: 1\n',
    'notes.md': 'x\n',
  };
  const dir = repository(world(), { ...world(), ...files });
  expect(linesOf(present(await examine(await localTarget(dir, 'HEAD'))))).toEqual([
    ".github/routecheck.yml: changes routecheck's settings",
    '.github/workflows/a.yml: changes this workflow',
    'Changes 1 file that is no data',
  ]);
});

it('accounts for every changed file, whatever is done to it', async () => {
  await fc.assert(
    fc.asyncProperty(edits(1, 4), async (list) => {
      const head = mutate(NETWORK, list);
      const { changes, otherChanges = [], crashes } = await check(head, NETWORK);
      const named = new Set([...changes.flatMap(({ deeds }) => deeds), ...otherChanges].flatMap(({ files }) => files));
      const changed = Object.keys({ ...head, ...NETWORK }).filter(
        (file) => String(head[file]) !== String(NETWORK[file]),
      );
      expect([crashes, changed.filter((file) => !named.has(file))]).toEqual([[], []]);
    }),
    RUNS,
  );
});

describe('the checklist', () => {
  const answers = async (head, base, options) => checklistInWords(await check(head, base, options)).join();
  const using = (line) => ({ lists: listsOf({ one: [line] }) });

  it('says that no line breaks only where lists were read and none does', async () => {
    const [base, head] = [one(ROAD.with(1, point('ElmSt +OldRd', 40.02))), one(ROAD)];
    expect(await answers(head, base, using('NT H1 MainSt ElmSt'))).toContain('no list uses the alternate');
    expect([await answers(head, base, using('NT H1 MainSt OldRd')), await answers(head, base)]).toEqual(['', '']);
  });

  it('says that concurrent routes got the same edit only if all did', async () => {
    const three = (...tracks) =>
      two(tracks[0], tracks[1], { 'tach.csv': rows(1, 2, 3), 'NT/tach/nt.h003.wpt': tracks[2] });
    const base = three(ROAD, ROAD, ROAD);
    expect(await answers(three(WITH_WELL, WITH_WELL, WITH_WELL), base)).toContain('the same edit');
    expect(await answers(three(WITH_WELL, WITH_WELL, ROAD), base)).toBe('');
  });

  it('finds the entry that a route needs', async () => {
    const base = one(ROAD, { 'updates.csv': [] });
    const head = (entries) => two(ROAD, FAR, { 'updates.csv': entries });
    expect(await answers(head(['2026-06-01;North Takoma;H2;nt.h002;Route added']), base)).toContain('entry has one');
    expect(await answers(head([]), base)).toBe('');
  });

  it('counts what is mended, but not what is accepted', async () => {
    const far = [point('MainSt', 40), point('OakAve', 40.4)];
    const [finding] = (await check(one(far))).findings;
    expect(await answers(one(far.toSpliced(1, 0, point('ElmSt', 40.2))), one(far))).toContain('mends 1 older finding');
    expect(await answers(one(far, { 'datacheckfps.csv': [finding.falsePositive] }), one(far))).toBe('');
  });
});

describe('the comment', () => {
  const comment = async (...sides) => markdown(await check(...sides), { failOn: 'error' });

  it('gives the totals of a large change, and folds the rest', async () => {
    const numbers = Array.from({ length: 80 }, (_, at) => at + 1);
    const base = world({ 'tach.csv': rows(...numbers) });
    const head = Object.fromEntries(
      Object.entries(base).map(([file, text]) => [file, text.replace('OakAve', 'AshRd')]),
    );
    const text = await comment(head, base);
    expect(text).toMatch(/it relabels 80 points\..*<details><summary>All of it.*NT H80/s);
    expect(wordsIn(text)).toBeLessThan(200);
  });

  it('has the reason for its heading first, though an entry makes that a notice', async () => {
    const head = one(ROAD.slice(0, 2), { 'updates.csv': ['2026-06-01;North Takoma;H1;nt.h001;Truncated'] });
    const text = await comment(head, one(ROAD, { 'updates.csv': [] }), {
      lists: listsOf({ one: ['NT H1 MainSt OakAve'] }),
    });
    expect(text.split('<details>')[0]).toMatch(/breaks 1 line.*1 traveller uses `OakAve`/s);
  });

  it("makes one item of a route's findings of one rule", async () => {
    const far = ['MainSt', 'ElmSt', 'OakAve', 'BayRd', 'FirLn', 'AshRd'].map((label, at) =>
      point(label, 40 + at * 0.4),
    );
    const text = await comment(two(ROAD, far), one(ROAD));
    expect([text.match(/<sub>long-segment/g).length, /The same at lines \d, \d, \d and \d/.test(text)]).toEqual([
      1,
      true,
    ]);
  });
});

it('gives the account in the text and the JSON', () => {
  const run = (...args) => cli(['check', repository(one(ROAD), one(WITH_WELL)), '--base', 'HEAD', ...args]).stdout;
  expect(run()).toContain('What this change does:\n  “NT H1”: adds “WellSt”');
  expect(JSON.parse(run('--format', 'json')).changes[0].deeds).toMatchObject([{ kind: 'adds', labels: ['WellSt'] }]);
});
