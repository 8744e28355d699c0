import { expect, it } from 'vitest';
import { H1, point } from '../../src/rules/example.js';
import { check, listsOf } from '../support/repository.js';
import { TACH, world } from '../support/world.js';

const ROAD = [point('AshRd +Ash +*Old', 40.01), point('ElmSt +Elm', 40.02)];
const data = (level = 'active') =>
  world({ 'systems.csv': [TACH.replace('active', level)], 'tach.csv': ['tach;NT;H1;;;;nt.h001;H7,CT H8'], [H1]: ROAD });
const filter = { rules: ['unused-alt-label', 'unused-alt-name'] };
const unused = async (line, files = data()) =>
  (await check(files, undefined, { filter, lists: listsOf({ one: [line] }) })).findings.flatMap(({ message }) =>
    message.match(/(?<=“)[^”]*(?=”(,| or| of))/g),
  );

it.each([
  ['under any name and in any case', 'ct h8 *ash +ELM', ['+*Old', 'H7']],
  ['over six fields', 'NT H7 Old NT H1 ElmSt', ['+Ash', '+Elm', 'CT H8']],
  ['but not where its other label is unknown', 'NT H7 Ash Yew', ['+Ash', '+*Old', '+Elm', 'H7', 'CT H8']],
  ['nor where both are on one point', 'NT H7 Ash Old', ['+Ash', '+*Old', '+Elm', 'H7', 'CT H8']],
])('counts a line %s', async (_, line, left) => {
  expect(await unused(line)).toEqual(left);
});

it('counts no line in a devel system', async () => {
  expect(await unused('NT H7 Ash Elm', data('devel'))).toHaveLength(5);
});

it('says nothing unless it is asked, and needs the lists', async () => {
  expect((await check(data(), undefined, { lists: listsOf({ one: [] }) })).findings).toEqual([]);
  await expect(check(data(), undefined, { filter })).rejects.toThrow(/--lists/);
});
