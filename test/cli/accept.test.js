import { expect, it } from 'vitest';
import { H1, H2, point } from '../../src/rules/example.js';
import { cli, contents, lay } from '../support/repository.js';
import { rows, world } from '../support/world.js';

const FALSE_POSITIVES = 'datacheckfps.csv';
const ANGLE = 'nt.h001;AshRd;ElmSt;OakAve;SHARP_ANGLE;177.81';
const data = (files) =>
  world({
    'tach.csv': rows(1, 2),
    [H1]: [point('AshRd', 40), point('ElmSt', 40.02), point('OakAve', 40, -100.001)],
    [H2]: [point('H1', 40.0201), point('YewLn', 40.05)],
    ...files,
  });

it('only asks which, without numbers', () => {
  const dir = lay(data());
  expect(cli(['accept', dir]).stdout).toMatch(/^ +1 .*turns back.*\n +2 .* 11 m from.*\nWhich/);
  expect(contents(dir)).toEqual(data());
});

it('writes the files that are not there yet, and the findings go', () => {
  const dir = lay(data());
  expect(cli(['accept', dir, '1', '2']).stdout).toContain('There is no finding to accept.');
  expect(contents(dir)).toEqual({
    ...data({ [FALSE_POSITIVES]: [ANGLE] }),
    'nmpfps.log':
      'nt.h001 ElmSt (40.02,-100) NMP nt.h002 H1 (40.0201,-100)\nnt.h002 H1 (40.0201,-100) NMP nt.h001 ElmSt (40.02,-100)\n',
  });
  expect(cli(['check', dir]).stdout).toContain('No problems');
});

it.each([
  ['a number that no finding has', {}, ['1', '3'], 'the number 3'],
  [
    'a file that the lines would not work in',
    { 'nmpfps.log': Buffer.from('\ufeffx\n', 'utf16le') },
    ['2'],
    'plain text',
  ],
])('changes nothing for %s', (_, files, numbers, reason) => {
  const dir = lay({ ...data(), ...files });
  const before = contents(dir);
  expect(cli(['accept', dir, ...numbers])).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
  expect(contents(dir)).toEqual(before);
});
