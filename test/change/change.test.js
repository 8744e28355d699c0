import { expect, it } from 'vitest';
import { H1, H2, northward } from '../../src/rules/example.js';
import { check } from '../support/repository.js';
import { rows, TACH, TACS, world } from '../support/world.js';

async function described(base, head) {
  let described;
  await check(world(head), world(base), { rules: [{ id: 'spy', change: (change) => (described = change) }] });
  return described;
}

const LINE = northward('A', 'B', 'C', 'D', 'E', 'F');
const ONE = { [H1]: LINE };
const TWO = { 'tach.csv': rows(1, 2), [H1]: LINE.slice(0, 3), [H2]: LINE.slice(2) };
const both = { 'systems.csv': [TACH, TACS], 'tach.csv': rows(5), 'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'] };

it.each([
  ['added', ONE, { ...ONE, 'tach.csv': rows(1, 2) }, ['added  nt.h002']],
  ['removed', { ...ONE, 'tach.csv': rows(1, 2) }, ONE, ['removed nt.h002 ']],
  ['edited', ONE, { [H1]: LINE.slice(1) }, ['edited nt.h001 nt.h001']],
  ['renamed', ONE, { 'tach.csv': rows(2), [H2]: LINE }, ['renamed nt.h001 nt.h002']],
  [
    'moved to another region',
    ONE,
    { 'tach.csv': ['tach;CT;H1;;;;ct.h001;'], 'CT/tach/ct.h001.wpt': LINE },
    ['moved nt.h001 ct.h001'],
  ],
  [
    'moved to another system',
    { ...both, 'tach.csv': rows(1, 5) },
    { ...both, 'tacs.csv': [...both['tacs.csv'], 'tacs;NT;H1;;;;nt.h001;'] },
    ['moved nt.h001 nt.h001'],
  ],
  ['split', ONE, TWO, ['edited nt.h001 nt.h001', 'split nt.h001 nt.h002']],
  ['merged', TWO, ONE, ['edited nt.h001 nt.h001', 'merged nt.h002 nt.h001']],
])('a route that is %s', async (_, base, head, expected) => {
  const { routes } = await described(base, head);
  expect(routes.map(({ kind, before, after }) => [kind, before?.root, after?.root].join(' '))).toEqual(expected);
});

it.each([
  ['added', [], [TACS]],
  ['removed', [TACS], []],
  ['switched-on', [`#${TACS}`], [TACS]],
  ['switched-off', [TACS], [`#${TACS}`]],
  ['new-level', [TACS], [TACS.replace('preview', 'active')]],
])('a system: %s', async (kind, before, after) => {
  const change = await described(...[before, after].map((more) => ({ ...both, 'systems.csv': [TACH, ...more] })));
  expect(change.systems).toMatchObject([{ kind, code: 'tacs' }]);
  expect(change.routes.filter((route) => route.kind === 'removed')).toEqual([]);
});
