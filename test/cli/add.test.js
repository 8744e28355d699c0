import { expect, it } from 'vitest';
import { H1, H2, point } from '../../src/rules/example.js';
import { cli, contents, lay, repository } from '../support/repository.js';
import { CONNECTED, rows, world } from '../support/world.js';

const ROAD = [point('AshRd', 40), point('ElmSt', 40.02), point('FirAve', 40.04), point('OakAve', 40.06)];
const BYPASS = ROAD.with(1, point('BayRd', 40.02, -100.02));
const data = (road) => world({ 'tach.csv': rows(1, 2), [H1]: road, [H2]: road, 'updates.csv': [] });

function add(...args) {
  const dir = repository(data(ROAD));
  lay(data(BYPASS), dir);
  const run = cli(['add', dir, '--base', 'HEAD', ...args]);
  const entries = contents(dir)['updates.csv'].split('\n').slice(1, -1);
  return { ...run, entries: entries.map((entry) => entry.split(';').slice(3)) };
}

it('only lists the drafts, without numbers', () => {
  expect(add()).toMatchObject({ entries: [], stdout: expect.stringMatching(/^ +1 .*H1.*\n +\+ .*\n +2 .*H2/) });
});

it('writes a draft as it is', () => {
  expect(add('2').entries).toEqual([['nt.h002', 'Relocated between AshRd and FirAve']]);
});

it('gives concurrent routes the same words', () => {
  const { entries, stdout } = add('1', '2', 'Moved onto the', 'bypass');
  expect(entries).toEqual(['nt.h001', 'nt.h002'].map((root) => [root, 'Moved onto the bypass']));
  expect(stdout).toContain('There is no draft to add.');
});

it('keeps the words to one field that is no formula, and says what could not stay', () => {
  const { entries, stdout } = add('1', '=+@Moved; then\r\n\tmoved\u202e again');
  expect(entries).toEqual([['nt.h001', 'Moved, then moved again']]);
  expect(stdout).toMatch(/\+ .*;Moved, then moved again\n.*semicolon.*\n.*Invisible.*\n.*formula/);
});

it.each(["'s-Hertogenbosch is bypassed", '"Old Road" is bypassed', 'Donau\u00adbrücke\u00a02 is bypassed'])(
  'keeps %s as it is',
  (words) => {
    expect(add('1', words).entries).toEqual([['nt.h001', words]]);
  },
);

it('lands two drafts that extend one connected row', () => {
  const base = world({ [H1]: [point('CT/NT', 40), point('NT/ST', 40.04)] });
  const dir = repository(base, {
    ...base,
    'hwy_data/CT/tach/ct.h001.wpt': [point('FirLn', 39.98), point('CT/NT', 40)].join('\n'),
    'hwy_data/ST/tach/st.h001.wpt': [point('NT/ST', 40.04), point('YewLn', 40.06)].join('\n'),
  });
  cli(['add', dir, '--base', 'HEAD', '1', '2']);
  expect(contents(dir)[CONNECTED]).toContain(';ct.h001,nt.h001,st.h001\n');
});

it.each([
  ['a number that no draft has', ['3'], 'the number 3'],
  ['words that break off', ['1', 'Moved from'], 'breaks off'],
  ['more words than the site holds', ['1', 'Moved '.repeat(300)], 'a new error'],
  ['words of which nothing can stay', ['1', '=+'], 'can stand in a field'],
])('changes nothing for %s', (_, args, reason) => {
  expect(add(...args)).toMatchObject({ status: 2, entries: [], stderr: expect.stringContaining(reason) });
});
