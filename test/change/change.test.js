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
  [
    'given another root',
    ONE,
    { 'tach.csv': ['tach;NT;H1;;;;nt.h01;'], 'NT/tach/nt.h01.wpt': LINE },
    ['renamed nt.h001 nt.h01'],
  ],
  [
    'replaced by one with its only point',
    { [H1]: LINE.slice(0, 1) },
    { 'tach.csv': rows(2), [H2]: LINE },
    ['removed nt.h001 ', 'added  nt.h002'],
  ],
  [
    'renamed, while another system gains the same road',
    { ...both, ...ONE, 'tach.csv': rows(1), 'systems.csv': [TACS, TACH] },
    { ...both, 'systems.csv': [TACS, TACH], 'tach.csv': rows(2), [H2]: LINE, 'NT/tacs/nt.s001.wpt': LINE },
    ['edited nt.s001 nt.s001', 'renamed nt.h001 nt.h002'],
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

it.each([
  [4, [[`hwy_data/${H1}`, `hwy_data/${H2}`]]],
  [3, []],
])('a new file with %i of the six points of one that is deleted', async (kept, moves) => {
  const { movedFiles } = await described(ONE, { [H1]: null, [H2]: LINE.slice(0, kept) });
  expect([...movedFiles]).toEqual(moves);
});

it('knows what a route was that is renamed or moved, and of no other', async () => {
  const former = async (head) => [...(await described(ONE, head)).formerly.values()].map(({ root }) => root);
  expect(await former({ 'tach.csv': ['tach;CT;H1;;;;ct.h001;'], 'CT/tach/ct.h001.wpt': LINE })).toEqual(['nt.h001']);
  expect(await former(TWO)).toEqual([]);
});

it.each([
  ['a split', ONE, TWO, { added: ['NT H2'], split: [{ from: 'NT H1', to: 'NT H2' }], renamed: [], edited: 1 }],
  ['a merger', TWO, ONE, { renamed: [{ from: 'NT H2', to: 'NT H1', how: 'merged' }] }],
  ['a new name', ONE, { 'tach.csv': rows(2), [H2]: LINE }, { renamed: [{ to: 'NT H2', how: undefined }] }],
  ['a new root', ONE, { 'tach.csv': ['tach;NT;H1;;;;nt.h01;'], 'NT/tach/nt.h01.wpt': LINE }, { renamed: [] }],
  [
    'a new system beside an edit',
    { ...both, 'systems.csv': [TACH] },
    { ...both, 'tach.csv': rows(1, 5) },
    { status: undefined },
  ],
])('the summary of %s', async (_, base, head, summary) => {
  expect((await check(world(head), world(base))).changes[0]).toMatchObject(summary);
});
