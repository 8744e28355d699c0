import { expect, it } from 'vitest';
import { H1, northward } from '../../src/rules/example.js';
import { check, fixed, listsOf } from '../support/repository.js';
import { CHOPPED, CONNECTED, rows, world } from '../support/world.js';

const ROAD = northward('AshRd', 'ElmSt', 'OakAve');
const BASE = world({ 'tach.csv': rows(1, 2), [H1]: ROAD, 'updates.csv': [] });
const lists = listsOf({ one: ['NT H1 AshRd OakAve'] });
const withoutLine = (files, path, at) => ({ ...files, [path]: files[path].split('\n').toSpliced(at, 1).join('\n') });

it.each([
  ['both headers are lost', withoutLine(withoutLine(BASE, CHOPPED, 0), CONNECTED, 0)],
  ['only its chopped row is lost', withoutLine(BASE, CHOPPED, 1)],
])('calls no route deleted where %s, and puts that back', async (_, head) => {
  for (const options of [{ lists }, {}]) {
    const { findings } = await check(head, BASE, options);
    expect(findings.filter(({ entries, message }) => entries || /change deletes “?NT/.test(message))).toEqual([]);
  }
  expect((await fixed(head, { base: BASE, unsafe: true, lists })).files).toEqual(BASE);
});
