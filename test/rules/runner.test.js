import { describe, expect, it } from 'vitest';
import { verdictOf } from '../../src/findings/result.js';
import { H1, northward } from '../../src/rules/example.js';
import { RULES } from '../../src/rules/index.js';
import { check } from '../support/repository.js';
import { world } from '../support/world.js';

describe('a rule that crashes', () => {
  const crashing = (severity) => ({ id: 'faulty', severity, system: () => JSON.parse('{') });

  it('is reported as ours while the others finish', async () => {
    const result = await check(world({ [H1]: northward('MainSt') }), undefined, {
      rules: [crashing('notice'), ...RULES],
    });
    expect(result).toMatchObject({ findings: [{ rule: 'too-few-points' }], crashes: [{ rule: 'faulty' }] });
  });

  it.each(['table', 'system', 'waypoints', 'repository', 'change'])(
    'in its %s hook is that rule alone',
    async (hook) => {
      const faulty = { id: 'faulty', severity: 'notice', [hook]: () => JSON.parse('{') };
      const result = await check(world({ [H1]: northward('mainSt', 'OakAve') }), world(), {
        rules: [faulty, ...RULES],
      });
      expect(result).toMatchObject({ findings: [{ rule: 'label-lowercase' }], crashes: [{ rule: 'faulty' }] });
    },
  );

  it.each([
    ['warning', 'passed'],
    ['error', 'could-not-run'],
  ])('with severity %s makes sound data %s', async (severity, verdict) => {
    expect(verdictOf(await check(world(), undefined, { rules: [crashing(severity), ...RULES] }), 'error')).toBe(
      verdict,
    );
  });
});
