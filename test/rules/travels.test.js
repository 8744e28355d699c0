import { describe, expect, it } from 'vitest';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { check, fixed, listsOf, rulesOf } from '../support/repository.js';
import { rows, TACH, world } from '../support/world.js';

const ROAD = northward('A', 'B +Old', 'C', 'D', 'NT/CT');
const FILES = {
  'tach.csv': ['tach;NT;H1;;;;nt.h001;H7', 'tach;CT;H1;;;;ct.h001;'],
  'tach_con.csv': ['tach;H1;;;nt.h001,ct.h001'],
  [H1]: ROAD,
  'CT/tach/ct.h001.wpt': [point('NT/CT', 40.05), point('E', 40.06)],
  'updates.csv': [],
  'systemupdates.csv': [],
};
const BASE = world(FILES);
const lists = listsOf({
  one: ['NT H1 A B', 'nt h1 *old +c', 'NT H7 A C', 'NT H1 D CT H1 E', 'NT H1 A Gone'],
  two: ['NT H1 B D'],
});
const SOUTH = { 'tach.csv': [FILES['tach.csv'][1]], 'tach_con.csv': ['tach;H1;;;ct.h001'], [H1]: null };
const RENAMED = {
  'tach.csv': ['tach;NT;H2;;;;nt.h001;H7', 'tach;CT;H2;;;;ct.h001;H1'],
  'tach_con.csv': ['tach;H2;;;nt.h001,ct.h001'],
};
const ALL = 'one:1 one:2 one:3 one:4 two:1';

const breaking = async (files) =>
  (await check(world({ ...FILES, ...files }), BASE, { lists })).findings.filter(({ breaks }) => breaks);
const told = ({ breaks }) => breaks.map(({ list, line }) => `${list}:${line}`).join(' ');

describe('one warning for each cause, with just the lines that stop being read', () => {
  it.each([
    [
      'a label renamed',
      { [H1]: northward('A', 'Bee +Old', 'C', 'D', 'NT/CT') },
      'one:1 two:1',
      true,
      /^2 travellers use “B”, which this change renames to “Bee”/,
    ],
    [
      'an alternate label dropped',
      { [H1]: northward('A', 'B', 'C', 'D', 'NT/CT') },
      'one:2',
      true,
      /alternate label that this change removes from “B”/,
    ],
    ['a point removed', { [H1]: ROAD.toSpliced(2, 1) }, 'one:2 one:3', false, /keep the point/],
    ['a label used twice', { [H1]: [point('d', 40), ...ROAD] }, 'one:4 two:1', false, /twice/],
    [
      'two labels on one point',
      { [H1]: [point('A +B', 40.01), point('Old', 40.02), ...ROAD.slice(2)] },
      'one:1',
      false,
      /on the same point/,
    ],
    [
      'two points that become one',
      { [H1]: [point('A', 40.01), point('B +Old +C', 40.025), ...ROAD.slice(3)] },
      'one:2',
      false,
      /on the same point/,
    ],
    ['a route cut back', { [H1]: ROAD.slice(1) }, 'one:1 one:3', false, /“A”, which this change removes/],
    ['an alternate name dropped', { 'tach.csv': [...rows(1), FILES['tach.csv'][1]] }, 'one:3', true, /“NT H7”/],
    ['a route renamed', RENAMED, 'one:1 one:2 one:4 two:1', true, /renames to “NT H2”/],
    [
      'a route split',
      {
        'tach.csv': [...FILES['tach.csv'], ...rows(2)],
        'tach_con.csv': [...FILES['tach_con.csv'], 'tach;H2;;;nt.h002'],
        [H1]: ROAD.slice(1),
        [H2]: ROAD.slice(0, 2),
      },
      'one:1 one:3',
      false,
      /to “NT H2”/,
    ],
    [
      'a connected route parted',
      { 'tach_con.csv': ['tach;H1;;North;nt.h001', 'tach;H1;;Centre;ct.h001'] },
      'one:4',
      false,
      /different connected routes/,
    ],
    ['a system switched off', { 'systems.csv': [`#${TACH}`] }, ALL, false, /switches off/],
    ['a system back in devel', { 'systems.csv': [TACH.replace('active', 'devel')] }, ALL, false, /back to devel/],
  ])('%s', async (_, files, lines, mends, message) => {
    const findings = await breaking(files);
    expect(findings).toMatchObject([
      { severity: 'warning', line: expect.any(Number), message: expect.stringMatching(message) },
    ]);
    expect([told(findings[0]), findings[0].fix !== undefined]).toEqual([lines, mends]);
    if (!mends) return;
    const { result } = await fixed(world({ ...FILES, ...files }), { base: BASE, lists, unsafe: true });
    expect(result.findings.filter(({ breaks }) => breaks)).toEqual([]);
  });
});

it('drafts the entry for a deleted route once, and is a notice when it is there', async () => {
  const entry = '2026-06-01;(Takoma) North Takoma;H1;;Route deleted';
  const { findings } = await check(world({ ...FILES, ...SOUTH }), BASE, { lists });
  expect(findings).toMatchObject([{ rule: 'breaks-lists', fix: { edits: [{ added: [entry] }] } }]);
  expect(await breaking({ ...SOUTH, 'updates.csv': [entry] })).toMatchObject([{ severity: 'notice', fix: undefined }]);
});

it('keeps no name or label where a line would mean another stretch', async () => {
  expect(await breaking({ ...RENAMED, [H1]: northward('B', 'A +Old', 'C', 'D', 'NT/CT') })).toMatchObject([
    { fix: undefined },
  ]);
  expect(await breaking({ [H1]: ROAD.with(2, point('Cee', 40.033)) })).toMatchObject([{ fix: undefined }]);
});

it('tells of labels that change places, whose lines still parse', async () => {
  const { findings } = await check(world({ ...FILES, [H1]: northward('A', 'B +Old', 'D', 'C', 'NT/CT') }), BASE, {
    lists,
  });
  expect(findings).toMatchObject([
    { rule: 'missing-update', severity: 'notice' },
    {
      rule: 'moved-label',
      severity: 'notice',
      breaks: undefined,
      message: expect.stringMatching(/^2 travellers.*0\.7 miles/),
    },
  ]);
});

it('is silent on a name that nobody uses, and as before without lists', async () => {
  const head = world({ ...FILES, ...RENAMED });
  expect(rulesOf(await check(head, BASE, { lists: listsOf({ one: ['NT H7 A B'] }) }))).not.toContain(
    'missing-alt-name',
  );
  expect(rulesOf(await check(head, BASE, { lists: () => undefined }))).toContain('missing-alt-name');
});

it('does not ask for the lists when no line could break', async () => {
  const head = world({ ...FILES, [H1]: [point('New', 40), ...ROAD.with(2, point('Cee +C', 40.0301))] });
  expect(await check(head, BASE, { lists: () => expect.unreachable() })).toMatchObject({
    findings: [{ rule: 'missing-update' }],
    crashes: [],
  });
});

it('does not count a line that the base could not read either', async () => {
  const unread = listsOf({ one: ['NT H1 Gone C', 'NT H1 C Gone', 'NT H1 C C'] });
  const { findings } = await check(world({ ...FILES, [H1]: ROAD.toSpliced(2, 1) }), BASE, { lists: unread });
  expect(findings.filter(({ breaks }) => breaks)).toEqual([]);
});

it('puts the old name in place of the old root that was typed for it', async () => {
  const points = northward('A', 'B');
  const renamed = (altName) => world({ 'tach.csv': [`tach;NT;H2;;;;nt.h002;${altName}`], [H2]: points });
  const base = world({ 'tach.csv': ['tach;NT;H1;Trk;;;nt.h001trk;'], 'NT/tach/nt.h001trk.wpt': points });
  for (const lists of [undefined, listsOf({ one: ['NT H1Trk A B'] })])
    expect((await fixed(renamed('nt.h001trk'), { base, lists, unsafe: true })).files).toEqual(renamed('H1Trk'));
});
