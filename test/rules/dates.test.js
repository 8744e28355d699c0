import { expect, it } from 'vitest';
import { check, errorsOf, fixed } from '../support/repository.js';
import { world } from '../support/world.js';

const dated = (...dates) => world({ 'updates.csv': dates.map((date, at) => `${date};Takoma;H1;nt.h001;Step ${at}`) });

it.each([
  ['the base', ['3/4/2025', '11/2/2024'], ['2025-03-04', '2024-02-11'], true],
  ['the order that another row shows', ['3/4/25', '11/20/24'], ['2025-03-04', '2024-11-20'], false],
  ['the other order', ['3.4.2025', '20.11.2024'], ['2025-04-03', '2024-11-20'], false],
])('restores the dates of a spreadsheet by %s', async (_, typed, meant, hasBase) => {
  const base = hasBase ? dated(...meant) : undefined;
  expect(errorsOf(await check(dated(...typed), base))).toMatchObject([
    { message: expect.stringContaining('spreadsheet') },
  ]);
  expect((await fixed(dated(...typed), { base })).files).toEqual(dated(...meant));
});

it('leaves dates that can be read both ways', async () => {
  expect(errorsOf(await check(dated('3/4/2025', '11/2/2024')))).toMatchObject([{ fix: undefined }]);
});

it.each([
  ['updates.csv', 'H1;nt.h001;Step'],
  ['systemupdates.csv', 'tach;Takoma H Routes;active'],
])('restores serial numbers and rewritten dates in %s', async (file, rest) => {
  const withDates = (...dates) => world({ [file]: dates.map((date) => `${date};Takoma;${rest}`) });
  const meant = withDates('2025-01-02', '2024-11-20');
  for (const typed of [
    ['45659', '45616'],
    ['1/2/2025', '11/20/2024'],
  ])
    expect((await fixed(withDates(...typed))).files).toEqual(meant);
  expect((await check(withDates('45659', '2024-11-20'))).findings).toMatchObject([{ fix: { safe: false } }]);
});
