import fc from 'fast-check';
import { expect, it } from 'vitest';
import { likely, saying } from '../../src/findings/offer.js';
import { json } from '../../src/report/json.js';
import { text } from '../../src/report/text.js';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { RULES } from '../../src/rules/index.js';
import { edits, mutate, NETWORK, RUNS } from '../support/mutations.js';
import { check, errorsOf, fixed, listsOf } from '../support/repository.js';
import { CHOPPED, edited, rows, world } from '../support/world.js';

const offers = ({ findings }) => findings.filter(({ fix }) => fix).map(({ rule }) => rule);

/** A rule that wants the label Odd gone from each file, and offers what `remedy` makes of its line. */
const oddLabels = (remedy) => ({
  id: 'odd',
  severity: 'warning',
  waypoints({ file, root, text, points }, report) {
    for (const { label, line, start, end } of points.filter(({ label }) => label.startsWith('Odd'))) {
      const removed = [text.slice(start, end)];
      const fix = likely({ kind: 'lines', file, line, removed, added: [remedy(removed[0], root)] });
      report({ file, line, root, subject: root + label, message: 'It is odd.', offers: [saying('Fix it.', fix)] });
    }
  },
});
const BASE = world({ 'tach.csv': rows(1, 2), [H1]: northward('MainSt', 'ElmSt', 'OakAve') });
const withOdd = (...labels) =>
  world({ 'tach.csv': rows(1, 2), [H1]: northward('MainSt', 'ElmSt', 'OakAve', ...labels) });
const tried = (head, remedy, options, base = BASE) =>
  check(head, base, { rules: [...RULES, oddLabels(remedy)], ...options });

it('offers a fix that passes', async () => {
  expect(offers(await tried(withOdd('Odd'), (line) => line.replace('Odd', 'AshRd')))).toEqual(['odd']);
});

it.each([
  ['leaves its finding', (line) => `${line} `, /would not mend/],
  ['brings an error', (line) => line.replace('Odd', "O'Neil"), /another problem.*O'Neil/],
  ['brings a warning', (line) => line.replace('Odd', 'ElmSt'), /another problem.*used twice/],
])('withdraws a fix that %s, promises it nowhere, and records why', async (_, remedy, why) => {
  for (const base of [BASE, null]) {
    const result = await tried(withOdd('Odd'), remedy, {}, base);
    expect(result.findings).toMatchObject([{ rule: 'odd', message: 'It is odd.', fix: undefined }]);
    expect(JSON.parse(json(result)).findings[0].withheld).toMatchObject([{ why: expect.stringMatching(why) }]);
    expect(text(result, false)).not.toMatch(/fix:|Fix it|routecheck fix|1 with a fix/i);
  }
});

it('withdraws a fix that breaks a line of a list', async () => {
  const head = edited(BASE, `hwy_data/${H1}`, 'ElmSt', 'Odd +ElmSt');
  const remedy = (line) => line.replace('Odd +ElmSt', 'AshRd');
  expect(offers(await tried(head, remedy, { lists: listsOf({ one: ['NT H1 MainSt OakAve'] }) }))).toEqual(['odd']);
  expect(offers(await tried(head, remedy, { lists: listsOf({ one: ['NT H1 MainSt ElmSt'] }) }))).toEqual([]);
});

it('withdraws two fixes that are sound alone and clash together', async () => {
  expect(offers(await tried(withOdd('OddA', 'OddB'), (line) => line.replace(/Odd./, 'AshRd')))).toEqual([]);
});

it('withdraws a fix that is sound only after another', async () => {
  const remedy = (line) => line.replace('OddA', 'AshRd').replace('OddB +AshRd', 'FirLn');
  const head = edited(withOdd('OddA', 'OddB'), `hwy_data/${H1}`, 'OddB', 'OddB +AshRd');
  expect((await tried(head, remedy)).findings.filter(({ fix }) => fix)).toMatchObject([{ line: 5 }]);
});

it('among many fixes, withdraws only those of the route that is harmed', async () => {
  const many = Array.from({ length: 14 }, (_, at) => point(`Odd${at}`, 41 + at / 100));
  const head = { ...withOdd('Odd'), [`hwy_data/${H2}`]: `${many.join('\n')}\n` };
  const remedy = (line, root) => line.replace('Odd', root === 'nt.h001' ? 'ElmSt' : 'Rd');
  expect(offers(await tried(head, remedy))).toHaveLength(14);
});

it('does not offer to take back a new Route, but lets a waypoint have its old place back', async () => {
  expect(offers(await check(edited(BASE, CHOPPED, 'H1;', 'H5;'), BASE))).toEqual([]);
  const offMap = edited(BASE, `hwy_data/${H1}`, '40.02&lon=-100', '40.02&lon=260');
  expect((await fixed(offMap, { base: BASE, unsafe: true })).files).toEqual(BASE);
});

it('in any change, fixing twice equals fixing once, breaks no further line, and keeps an edit that aborts nothing', () =>
  fc.assert(
    fc.asyncProperty(edits(1, 2), async (changes) => {
      const lists = listsOf({
        one: ['NT H1 H1Bus S1', 'NT H9 CT/NT OakAve', 'ST H1 BayDr NT H1 S1', 'NT S1 H1_S H1_N'],
      });
      const [head, options] = [mutate(NETWORK, changes), { base: NETWORK, unsafe: true, lists }];
      const [before, once] = [await check(head, NETWORK, { lists }), await fixed(head, options)];
      expect(offers(once.result)).toEqual([]);
      expect((await fixed(once.files, options)).files).toEqual(once.files);
      for (const { message } of [...before.findings, ...once.result.findings])
        expect(message).not.toMatch(/undefined|NaN|null|\[object/);
      if (errorsOf(before).length) return;
      const broken = ({ findings }) => findings.flatMap(({ breaks = [] }) => breaks.map(({ line }) => line));
      expect(broken(before)).toEqual(expect.arrayContaining(broken(once.result)));
      const isGuess = ({ fix, breaks }) => !fix || (!fix.safe && !breaks);
      if (before.findings.every(isGuess) && head[CHOPPED] !== NETWORK[CHOPPED])
        expect(once.files[CHOPPED]).not.toBe(NETWORK[CHOPPED]);
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 2 },
  ));

it('shows what seemed to follow from a finding, if it outlives the fix', async () => {
  const road = northward('MainSt', 'ElmSt', 'OakAve');
  const data = (first, ...more) =>
    world({ 'tach.csv': rows(1, 2, 3), [H1]: first, [H2]: road, 'NT/tach/nt.h003.wpt': more });
  const base = data(road, point('BayRd', 40.03, -100.02), point('FirLn', 40.03, -100.01));
  const head = data(
    road.with(1, point('ElmSt', 40.0206)),
    point('BayRd', 40.03, -100.02),
    point('FirLn', 40.0301, -100.0001),
  );
  expect((await check(head, base)).findings.map(({ rule }) => rule)).toEqual(['parted-point', 'near-miss']);
});

it('offers no fix to a report that does without their trial', async () => {
  const files = world({ [H1]: northward('mainSt', 'OakAve') });
  const fixes = async (options) => (await check(files, undefined, options)).findings.map(({ fix }) => fix);
  expect([await fixes(), await fixes({ withoutFixes: true })]).toEqual([[expect.anything()], [undefined]]);
});

it("tries an audit's edit of a row within its system, where it still sees a false positive go stale", async () => {
  const connected = ['tach;H1;;North;nt.h001', 'tach;H1;;Central;ct.h001'];
  const files = (more) =>
    world({
      'tach.csv': ['tach;CT;H1;;;;ct.h001;', 'tach;NT;H1;;;;nt.h001;'],
      'tach_con.csv': connected,
      'CT/tach/ct.h001.wpt': [point('BayRd', 40), point('CT/NT', 40.01)],
      [H1]: [point('CT/NT', 40.01), point('OakAve', 40.02)],
      ...more,
    });
  const orderIn = async (more) => (await check(files(more))).findings.find(({ rule }) => rule === 'connected-order');
  expect((await orderIn({ [H1]: [point('ElmSt', 41), point('OakAve', 41.02)] })).withheld).toBeUndefined();
  expect(
    (await orderIn({ 'datacheckfps.csv': ['nt.h001;CT/NT;;;COMBINE_CON_ROUTES;ct.h001@CT/NT'] })).withheld,
  ).toMatchObject([{ reason: 'brings-problem' }]);
});
