import fc from 'fast-check';
import { expect, it } from 'vitest';
import { examine } from '../../src/check/examine.js';
import { localTarget } from '../../src/check/target.js';
import { fixOf } from '../../src/findings/finding.js';
import { edits, entryOf, keysOf, mutate, NETWORK, RUNS } from '../support/mutations.js';
import { check, lay, repository, TODAY } from '../support/repository.js';
import { CHOPPED, edited, rows, without, world } from '../support/world.js';

it('finds for a system what a whole audit does, with git and without', () =>
  fc.assert(
    fc.asyncProperty(edits(1, 3), fc.constantFrom('tach', 'tacs'), fc.boolean(), async (changes, system, inGit) => {
      const files = { ...mutate(NETWORK, changes), 'systems.csv': NETWORK['systems.csv'] };
      const dir = inGit ? repository(NETWORK, files) : lay(files);
      const whole = (await examine(await localTarget(dir), TODAY)).findings.filter(
        (finding) => finding.system === system,
      );
      const part = await examine(await localTarget(dir, undefined, undefined, true), {
        ...TODAY,
        filter: { systems: [system] },
      });
      expect(keysOf(part.findings.filter(part.isChosen)).sort()).toEqual(keysOf(whole).sort());
    }),
    RUNS,
  ));

it('does not check the files of other systems', async () => {
  const files = { ...NETWORK, 'hwy_data/ST/tacx/st.x002.wpt': 'x'.repeat(100_001) };
  expect((await check(files, undefined, { filter: { systems: ['tacs'] } })).crashes).toEqual([]);
  await expect(check(files)).rejects.toThrow(/longer than the limit/);
});

it('finds for a region what a whole audit does', () =>
  fc.assert(
    fc.asyncProperty(edits(1, 3), fc.constantFrom('NT', 'CT', 'ST'), async (changes, region) => {
      const dir = repository(NETWORK, { ...mutate(NETWORK, changes), 'regions.csv': NETWORK['regions.csv'] });
      const options = { ...TODAY, filter: { regions: [region] } };
      const whole = await examine(await localTarget(dir), options);
      const part = await examine(await localTarget(dir, undefined, undefined, true), options);
      // Only a whole audit can pair a datacheck with a false positive that names a root of another region.
      fc.pre(!whole.findings.some((finding) => entryOf(finding).length && finding.regions.length > 1));
      expect([whole.isPartial, part.isPartial]).toEqual([false, true]);
      const chosen = ({ findings, isChosen }) => keysOf(findings.filter(isChosen)).sort();
      expect(chosen(part)).toEqual(chosen(whole));
    }),
    RUNS,
  ));

it('offers a region the whole connected row of a route that has lost it, with the pieces in other regions', async () => {
  const file = 'hwy_data/_systems/tach_con.csv';
  const dir = repository(NETWORK, { ...NETWORK, [file]: NETWORK[file].replace(/^tach;H1;;;.*\n/m, '') });
  const options = { ...TODAY, filter: { regions: ['NT'] } };
  const { findings } = await examine(await localTarget(dir, undefined, undefined, true), options);
  expect(findings.map((finding) => fixOf(finding).edits[0].added)).toEqual([['tach;H1;;;st.h001,ct.h001,nt.h001']]);
});

it('takes a word without a dot for no root of the region that it spells', async () => {
  const { findings } = await check(edited(NETWORK, 'hwy_data/_systems/tacs_con.csv', 'nt.s001', 'CT'));
  expect(findings.find(({ rule }) => rule === 'unknown-root').regions).toEqual(['NT']);
});

it("takes an entry's root for dead although a system has no chopped file, unless that has the root's .wpt file", async () => {
  const updates = ['2026-01-15;Takoma;H1;nt.h001;Route added', '2026-01-15;Takoma;H9;nt.h009;Route added'];
  const { findings } = await check(without(world({ 'tach.csv': rows(1), 'updates.csv': updates }), CHOPPED));
  expect(findings.flatMap(({ rule, line }) => (rule === 'update-root' ? line : []))).toEqual([3]);
});
