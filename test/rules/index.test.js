import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { examine } from '../../src/check/examine.js';
import { localTarget } from '../../src/check/target.js';
import { offersOf } from '../../src/findings/finding.js';
import { isFix } from '../../src/findings/offer.js';
import { RULES } from '../../src/rules/index.js';
import { check, errorsOf, fixed, listsOf, prepared, rulesOf, TODAY } from '../support/repository.js';
import { world } from '../support/world.js';

describe.each(RULES)('$id', ({ id, severity, usage, offers = [], example: { before, list, bad, good } }) => {
  const lists = list && listsOf({ one: list });
  const filter = usage && { rules: [id] };
  const base = before && world(before);
  const [wrong, right] = [world({ ...before, ...bad }), world({ ...before, ...bad, ...good })];

  it('flags the wrong example, with the offers that it declares', async () => {
    const result = await check(wrong, base, { lists, filter });
    expect(result.crashes).toEqual([]);
    expect(errorsOf(result).map(({ rule }) => rule)).toEqual(severity === 'error' ? [id] : []);
    const finding = result.findings.find(({ rule }) => rule === id);
    expect(finding).toMatchObject({ severity });
    for (const { message } of result.findings) expect(message).not.toMatch(/undefined|NaN|\bnull|\[object/);
    if (finding.line) expect(wrong[finding.file].split('\n')[finding.line - 1]).toBeTruthy();
    expect(offersOf(finding).map(({ grade }) => grade)).toEqual(offers);
  });

  if (offers.some((grade) => grade !== 'choice'))
    it('mends it with its fix', async () => {
      const after = await fixed(wrong, { base, lists, filter, unsafe: !offers.includes('safe') });
      expect(rulesOf(after.result)).not.toContain(id);
      expect(errorsOf(after.result)).toEqual([]);
    });

  it('leaves it to the fix to name a value that only the fix knows', async () => {
    const { findings } = await examine(await localTarget(...prepared(wrong, base)), { ...TODAY, lists, filter });
    const data = [wrong, base ?? {}].flatMap(Object.entries).flat().join('\n');
    const namedTooSoon = findings.flatMap(({ message, advice, offers: own }) => {
      const written =
        own
          .find(isFix)
          ?.edits.flatMap(({ added, to, text }) => added ?? to ?? text)
          .join('\n') ?? '';
      const values = [...`${message} ${advice}`.matchAll(/“(.*?)”/g)].map(([, value]) => value);
      return values.filter((value) => written.includes(value) && !data.includes(basename(value, '.wpt')));
    });
    expect(namedTooSoon).toEqual([]);
  });

  it('accepts the right example', async () => {
    const result = await check(right, base, { lists, filter });
    expect(rulesOf(result)).not.toContain(id);
    expect(errorsOf(result)).toEqual([]);
  });
});

it('has unique kebab-case ids', () => {
  const ids = RULES.map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(ids.filter((id) => !/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(id))).toEqual([]);
});

it('has all 39 datachecks as warnings, 12 of them excusable', () => {
  const datachecks = RULES.filter(({ datacheck }) => datacheck);
  expect(datachecks.map(({ severity }) => severity)).toEqual(Array(39).fill('warning'));
  expect(datachecks.filter(({ datacheck }) => datacheck === 'excusable')).toHaveLength(12);
});
