import { expect, it } from 'vitest';
import { H1, northward } from '../../src/rules/example.js';
import { check, fixed, listsOf, rulesOf } from '../support/repository.js';
import { CHOPPED, CONNECTED, edited, rows, TACH, TACS, world } from '../support/world.js';

const ROAD = northward('AshRd', 'ElmSt', 'OakAve');
const FILES = world({
  'tach.csv': rows(1, 2),
  [H1]: ROAD,
  'updates.csv': ['2025-01-15;Takoma;H1;nt.h001;Route added'],
});
const BASE = edited(FILES, CHOPPED, 'Abbrev', 'abbreviation');
const lists = listsOf({ one: ['NT H1 AshRd OakAve'] });
const withoutLine = (files, path, at) => ({ ...files, [path]: files[path].split('\n').toSpliced(at, 1).join('\n') });

const HEADLESS = withoutLine(withoutLine(BASE, CHOPPED, 0), CONNECTED, 0);

it.each([
  ['both headers are lost', HEADLESS],
  ['only its chopped row is lost', withoutLine(BASE, CHOPPED, 1)],
])('announces no deletion where %s', async (_, head) => {
  for (const options of [{ lists }, {}]) {
    const { findings } = await check(head, BASE, options);
    expect(findings.filter(({ entries, message }) => entries || /change deletes “?NT/.test(message))).toEqual([]);
  }
});

it('puts two lost headers back together, as they were worded, and says nothing else', async () => {
  expect(rulesOf(await check(HEADLESS, BASE))).toEqual(['missing-header']);
  expect((await fixed(HEADLESS, { base: BASE, unsafe: true, lists })).files).toEqual(BASE);
});

it('takes a preview system that joins an active one for neither new routes nor a lost system', async () => {
  const tacs = { 'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'], 'updates.csv': [] };
  const base = world({ ...tacs, 'systems.csv': [TACH, TACS] });
  const result = await check(world({ ...tacs, 'tach.csv': [...rows(1), 'tach;NT;S1;;;;nt.s001;'] }), base);
  expect(result.findings.filter(({ severity }) => severity !== 'notice')).toEqual([]);
  expect(result.changes).toMatchObject([{ system: 'tach' }, { system: 'tacs', status: { joins: 'tach' } }]);
});
