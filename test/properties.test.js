import fc from 'fast-check';
import { expect, it } from 'vitest';
import { examine, localTarget } from '../src/check/target.js';
import { RULES } from '../src/rules/index.js';
import { edits, mutate, NETWORK } from './support/mutations.js';
import { check, commit, contents, errorsOf, fixed, repository, TODAY } from './support/repository.js';

const RUNS = { seed: Number(process.env.SEED ?? 20_261_221), numRuns: Number(process.env.RUNS ?? 60) };
const ONLY_IN_A_DIFF = new Set(RULES.filter((rule) => rule.change).map(({ id }) => id));

const keysOf = (findings) => findings.filter(({ rule }) => !ONLY_IN_A_DIFF.has(rule)).flatMap(({ keys }) => keys);
const minus = (keys, taken) =>
  taken.reduce((left, key) => (left.includes(key) ? left.toSpliced(left.indexOf(key), 1) : left), keys);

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
        ].map((refs) => examine(localTarget(dir, ...refs), TODAY)),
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

it('fixes settle, and safe ones add no error', () =>
  fc.assert(
    fc.asyncProperty(edits(1, 3), fc.boolean(), async (changes, unsafe) => {
      const broken = mutate(NETWORK, changes);
      const before = errorsOf(await check(broken));
      const once = await fixed(broken, { unsafe });
      expect((await fixed(once.files, { unsafe })).files).toEqual(once.files);
      // A fix that lists a .wpt file again uncovers what was wrong in it all along.
      const uncovered = ({ file }) => file.endsWith('.wpt') && Object.values(broken).includes(String(once.files[file]));
      const after = errorsOf(once.result).filter((finding) => !uncovered(finding));
      expect(keysOf(after).length).toBeLessThanOrEqual(keysOf(before).length);
      if (!unsafe) expect(minus(keysOf(after), keysOf(before))).toEqual([]);
    }),
    RUNS,
  ));

it('fixes leave other lines, the BOM and the line ends alone', () =>
  fc.assert(
    fc.asyncProperty(edits(1, 1, 'rows'), fc.boolean(), fc.boolean(), async (changes, crlf, finalNewline) => {
      const asSaved = (path, text) =>
        path.includes('_systems')
          ? `\ufeff${(finalNewline ? text : text.replace(/\n$/, '')).replaceAll('\n', crlf ? '\r\n' : '\n')}`
          : text;
      const saved = (files) =>
        Object.fromEntries(Object.entries(files).map(([path, text]) => [path, asSaved(path, text)]));
      const broken = mutate(NETWORK, changes);
      const { files, dir } = await fixed(broken, { base: NETWORK });
      expect((await fixed(saved(broken), { base: saved(NETWORK) })).files).toEqual(saved(files));
      for (const [path, text] of Object.entries(contents(dir))) {
        const untouched = broken[path].split('\n').filter((line) => NETWORK[path].split('\n').includes(line));
        expect(untouched.filter((line) => !text.split('\n').includes(line)).length).toBeLessThanOrEqual(1);
      }
    }),
    RUNS,
  ));
