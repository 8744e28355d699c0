import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { check, fixed } from '../support/repository.js';
import { CHOPPED, CONNECTED, edited, world } from '../support/world.js';

const named = (city) => world({ 'tach.csv': [`tach;NT;H1;Bus;Abc;${city};nt.h001busabc;`] });
const savedIn = (page, files, ...paths) => ({
  ...files,
  ...Object.fromEntries(paths.map((path) => [path, iconv.encode(files[path], page)])),
});

it.each([
  ['Windows-1250', 'Łódź'],
  ['Windows-1251', 'Тверь'],
  ['Windows-1254', 'Muğla'],
  ['Shift-JIS', '横浜'],
  ['MacRoman', 'Köln'],
  ['CP850', 'Málaga'],
])('reads %s by the other file, or by the base', async (page, city) => {
  const sound = named(city);
  expect((await fixed(savedIn(page, sound, CHOPPED), { unsafe: true })).files).toEqual(sound);
  expect((await fixed(savedIn(page, sound, CHOPPED, CONNECTED), { base: sound, unsafe: true })).files).toEqual(sound);
});

it('offers no edit without a witness, and copies no garbled text', async () => {
  const { findings } = await check(savedIn('Windows-1250', edited(named('Łódź'), CONNECTED, 'Łódź', ''), CHOPPED));
  expect(findings).toMatchObject([
    { rule: 'not-utf8', message: expect.stringContaining('old code page'), fix: undefined },
  ]);
});

it('takes decomposed accents for composed ones', async () => {
  expect((await check(edited(named('Köln'), CHOPPED, 'Köln', 'Köln'.normalize('NFD')))).findings).toEqual([]);
});
