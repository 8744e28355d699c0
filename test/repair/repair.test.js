import fc from 'fast-check';
import { expect, it } from 'vitest';
import { edits, keysOf, minus, mutate, NETWORK, RUNS } from '../support/mutations.js';
import { check, contents, errorsOf, fixed } from '../support/repository.js';
import { CHOPPED, edited, without } from '../support/world.js';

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

it('offers no fix in an audit that leaves a missing file missing under another root, which the guard would refuse', async () => {
  const broken = edited(without(NETWORK, 'hwy_data/NT/tach/nt.h001busely.wpt'), CHOPPED, 'nt.h001busely', 'nt.h02');
  expect(errorsOf(await check(broken)).map(({ fix }) => fix)).toEqual([undefined]);
  expect((await fixed(broken, { unsafe: true })).files).toEqual(broken);
});
