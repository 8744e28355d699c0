import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LIMITS } from '../../src/common/limits.js';
import { likely, saying } from '../../src/findings/offer.js';
import { verdictOf } from '../../src/findings/result.js';
import { text } from '../../src/report/text.js';
import { H1, northward, point } from '../../src/rules/example.js';
import { RULES } from '../../src/rules/index.js';
import { NETWORK, RUNS } from '../support/mutations.js';
import { check, errorsOf, rulesOf } from '../support/repository.js';
import { world } from '../support/world.js';

const TWO_POINTS = `${northward('BayRd', 'FirLn').join('\n')}\n`;
const withFiles = (files, paths) => ({ ...files, ...Object.fromEntries(paths.map((path) => [path, TWO_POINTS])) });

it.each(['nt.H50.wpt', 'NT.h050.wpt', 'nt.h050.WPT'])(
  'drafts no rows for %s, which no row could list',
  async (name) => {
    const { findings } = await check(withFiles(world(), [`hwy_data/NT/tach/${name}`]), world());
    expect(findings).toMatchObject([{ rule: 'unlisted-wpt', severity: 'notice', rows: undefined }]);
  },
);

const odd = (...usual) => {
  const mark = fc.constantFrom(...' .-_+()[$*\'"#%&;,é∞İ0H', '..', '.wpt', '_con');
  const marked = fc
    .tuple(fc.constantFrom(...usual), fc.nat(9), mark)
    .map(([text, at, char]) => text.slice(0, at) + char + text.slice(at));
  return fc.oneof(
    fc.constantFrom(...usual),
    marked,
    fc.constantFrom(...usual).map((text) => text.toUpperCase()),
  );
};
const system = odd('tach', 'tacz', 'constructor', '__proto__');
const path = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(odd('NT', 'ST'), system, odd('nt.h050', 'nt.h001bus', 'st.h001', 'nt.', 'h5'))
      .map((parts) => `hwy_data/${parts.join('/')}.wpt`),
  },
  { weight: 1, arbitrary: system.map((code) => `hwy_data/_systems/${code}x.csv`) },
);

it('fails nobody, and loses no advice, for the name of a file, a folder or a system that nothing lists', () =>
  fc.assert(
    fc.asyncProperty(fc.array(path, { minLength: 1, maxLength: 3 }), async (paths) => {
      expect(errorsOf(await check(withFiles(NETWORK, paths), NETWORK))).toEqual([]);
    }),
    RUNS,
  ));

it('gives its verdict beside a file without rows that is past the limits', async () => {
  const endless = Array.from({ length: LIMITS.points + 1 }, (_, at) => point(`P${at}`, 41)).join('\n');
  const result = await check({ ...world(), 'hwy_data/NT/tach/nt.h050.wpt': endless }, world(), { rules: RULES });
  expect([verdictOf(result, 'error'), rulesOf(result)]).toEqual(['passed', ['unlisted-wpt']]);
  expect(text(result, false)).toMatch(/lacks some fixes and drafts, but its verdict stands.*limit of 20,000 points/);
});

it('goes on without a fix whose trial throws, and says so', async () => {
  const unusable = { kind: 'lines', file: `hwy_data/${H1}`, line: 1, removed: [], added: [5] };
  const faulty = {
    id: 'faulty',
    severity: 'warning',
    waypoints: ({ file }, report) =>
      report({ file, subject: file, message: 'It is odd.', offers: [saying('Mend it.', likely(unusable))] }),
  };
  const result = await check(world({ [H1]: northward('mainSt', 'OakAve') }), undefined, { rules: [...RULES, faulty] });
  expect(result.findings.filter(({ fix }) => fix)).toMatchObject([{ rule: 'label-lowercase' }]);
  expect([verdictOf(result, 'error'), result.crashes]).toMatchObject(['passed', [{ rule: 'trial', decisive: false }]]);
});
