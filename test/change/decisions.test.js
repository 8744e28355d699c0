import { expect, it } from 'vitest';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { check } from '../support/repository.js';
import { rows, world } from '../support/world.js';

const LINE = northward('A', 'B', 'C', 'D', 'E', 'F');
const ELSEWHERE = [point('G', 41.01), point('H', 41.02), point('I', 41.03)];

it.each([
  [4, { renamed: [{ from: 'NT H1', to: 'NT H2' }] }],
  [3, { removed: ['NT H1'], added: ['NT H2'] }],
])('a new route with %i of the six points of one that goes', async (kept, expected) => {
  const head = world({ 'tach.csv': rows(2), [H2]: [...LINE.slice(0, kept), ...ELSEWHERE] });
  expect((await check(head, world({ [H1]: LINE }))).changes).toMatchObject([expected]);
});

it('of two routes that move a shared point apart, the one that moves it further has left', async () => {
  const at = (lat) => [point('A', 40.01), point('B', lat), point('C', 40.03)];
  const both = (one, two) => world({ 'tach.csv': rows(1, 2), [H1]: at(one), [H2]: at(two) });
  const { findings } = await check(both(40.0201, 40.0203), both(40.02, 40.02));
  expect(findings.filter(({ rule }) => rule === 'parted-point')).toMatchObject([
    { root: 'nt.h002', message: expect.stringMatching(/in “NT H2”, but not in “NT H1”/) },
  ]);
});

it.each([
  ['with no namesake', 'H7', true],
  ['beside a namesake in another region, which it may continue', 'H1', false],
])('a connected row for a new route %s', async (_, name, safe) => {
  const root = `ct.h00${name[1]}`;
  const head = world({
    'tach.csv': [...rows(1), `tach;CT;${name};;;Ely;${root};`],
    'tach_con.csv': ['tach;H1;;;nt.h001'],
  });
  expect((await check(head)).findings[0]).toMatchObject({ rule: 'unconnected-route', fix: { safe } });
});
