import { expect, it } from 'vitest';
import { H1, point } from '../../src/rules/example.js';
import { check, errorsOf, fixed } from '../support/repository.js';
import { TACH, TACS, world } from '../support/world.js';

it('applies no part of a folded fix that is shown as likely, unless asked for likely ones', async () => {
  const head = world({
    'systems.csv': [TACH.replace('active', 'Active'), TACS.replace('preview', 'prevew')],
    'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'],
  });
  expect(errorsOf(await check(head))).toMatchObject([{ fix: { safe: false, edits: { length: 2 } } }]);
  expect((await fixed(head)).files).toEqual(head);
});

it('says outright what else is wrong in its own line', async () => {
  const [{ message }] = errorsOf(await check(world({ [H1]: [point('Ash +Rüd +Güm', 40), point('OakAve', 40.01)] })));
  expect(message).toMatch(/Güm.*Rüd/);
  expect(message).not.toContain('The same goes');
});
