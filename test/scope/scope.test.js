import fc from 'fast-check';
import { expect, it } from 'vitest';
import { examine, localTarget } from '../../src/check/target.js';
import { edits, keysOf, minus, mutate, NETWORK, RUNS } from '../support/mutations.js';
import { commit, repository, TODAY } from '../support/repository.js';

it("a change's findings are the difference of two whole audits", () =>
  fc.assert(
    fc.asyncProperty(edits(0, 3), edits(1, 3), fc.boolean(), async (older, newer, committed) => {
      const base = mutate(NETWORK, older);
      const dir = repository(base, mutate(base, newer));
      const head = committed ? commit(dir) : undefined;
      const from = committed ? 'main~' : 'main';
      const [before, after, change] = await Promise.all(
        [
          [undefined, from],
          [undefined, head],
          [from, head],
        ].map(async (refs) => examine(await localTarget(dir, ...refs), TODAY)),
      );
      expect([...before.crashes, ...after.crashes, ...change.crashes]).toEqual([]);
      const brought = minus(keysOf(after.findings), keysOf(before.findings));
      // A cause stands for all its symptoms, so it may carry old ones beside a new one. Nothing new is missed, and nothing wholly old is told.
      expect(minus(brought, keysOf(change.findings))).toEqual([]);
      expect(minus(keysOf(change.findings), keysOf(after.findings))).toEqual([]);
      expect(
        change.findings.filter(
          (finding) => keysOf([finding]).length && !finding.keys.some((key) => brought.includes(key)),
        ),
      ).toEqual([]);
    }),
    RUNS,
  ));
