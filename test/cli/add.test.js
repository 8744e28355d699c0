import { expect, it } from 'vitest';
import { H1, H2, point } from '../../src/rules/example.js';
import { cli, contents, lay, repository } from '../support/repository.js';
import { rows, world } from '../support/world.js';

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

it('keeps the words to one field that is no formula', () => {
  expect(add('1', '=+"@Moved; then\r\n\tmoved\u202e again').entries).toEqual([['nt.h001', 'Moved, then moved again']]);
});

it.each([
  ['a number that no draft has', ['3'], 'the number 3'],
  ['words that break off', ['1', 'Moved from'], 'breaks off'],
  ['more words than the site holds', ['1', 'Moved '.repeat(300)], 'a new problem'],
])('changes nothing for %s', (_, args, reason) => {
  expect(add(...args)).toMatchObject({ status: 2, entries: [], stderr: expect.stringContaining(reason) });
});
