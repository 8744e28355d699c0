import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { examine } from '../../src/check/examine.js';
import { localTarget } from '../../src/check/target.js';
import { edits, entryOf, keysOf, minus, mutate, NETWORK, RUNS } from '../support/mutations.js';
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
      // Only a change has the systems checked that are not switched on.
      const live = change.findings.filter(({ system }) => !system || !change.model.isDormant(system));
      // A change knows of renamed labels, and so may tell of a false positive together with its datacheck.
      const entries = new Set(change.findings.flatMap(entryOf));
      const apart = after.findings.filter(({ file, line }) => file !== 'datacheckfps.csv' || !entries.has(line));
      const brought = minus(keysOf(apart), keysOf(before.findings));
      // A cause stands for all its symptoms, so it may carry old ones beside a new one. Nothing new is missed, and nothing wholly old is told.
      expect(minus(brought, keysOf(change.findings))).toEqual([]);
      expect(minus(keysOf(live), keysOf(after.findings))).toEqual([]);
      expect(
        live.filter((finding) => keysOf([finding]).length && !finding.keys.some((key) => brought.includes(key))),
      ).toEqual([]);
    }),
    RUNS,
  ));

describe('the other systems that a change to the rows of a long system is compared with', () => {
  const CHOPPED = 'hwy_data/_systems/tach.csv';
  const CONNECTED = 'hwy_data/_systems/tach_con.csv';
  const swapped = (file, from, to) => ({ [file]: NETWORK[file].replace(from, to) });
  /** tacs has routes only in NT, and tacx only in ST. */
  async function comparedWith(...parts) {
    const dir = repository(NETWORK, Object.assign({ ...NETWORK }, ...parts));
    const { change } = await examine(await localTarget(dir, 'main'), TODAY);
    return ['nt.s001', 'st.x001'].flatMap((root) => change.head.names.withRoot(root)?.system.code ?? []);
  }
  const newCity = swapped(CHOPPED, 'H2;;;', 'H2;;;Ely');

  it('are those of the region whose row changes', async () => {
    expect(await comparedWith(newCity)).toEqual(['tacs']);
  });

  it('include those of a root that a connected row loses', async () => {
    expect(await comparedWith(swapped(CONNECTED, 'st.h001,', ''))).toEqual(['tacx']);
  });

  it('include those of a region in which a file changes', async () => {
    const relabelled = swapped('hwy_data/ST/tach/st.h001.wpt', 'BayDr', 'BayRd');
    expect(await comparedWith(newCity, relabelled)).toEqual(['tacs', 'tacx']);
  });

  it("are those of all its regions where the system's own line changes", async () => {
    expect(await comparedWith(swapped('systems.csv', 'active', 'preview'))).toEqual(['tacs', 'tacx']);
  });
});

it('keeps to the false positives of a system that has files and no rows', async () => {
  const file = 'hwy_data/_systems/tacx.csv';
  const base = { ...NETWORK, [file]: NETWORK[file].replace(/^tacx;ST;X1;.*\n/m, '') };
  const dir = repository(base, { ...base, [file]: base[file].replace(/^tacx;.*\n/m, '') });
  const { findings } = await examine(await localTarget(dir, 'main'), TODAY);
  expect(findings.map(({ rule }) => rule)).toEqual(['no-rows']);
});
