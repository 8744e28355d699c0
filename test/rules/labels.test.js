import { expect, it } from 'vitest';
import { H1, northward } from '../../src/rules/example.js';
import { check } from '../support/repository.js';
import { world } from '../support/world.js';

it.each([
  ['n', false],
  ['ab', false],
  ['xxx', false],
  ['ely', true],
  ['a1', true],
])('capitalises the label %s: %s', async (label, hasFix) => {
  const [{ fix }] = (await check(world({ [H1]: northward('MainSt', label, 'OakAve') }))).findings;
  expect(fix !== undefined).toBe(hasFix);
});
