import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { H1, H2, point } from '../../src/rules/example.js';
import { afterOffer } from '../support/offers.js';
import { check, cli, lay } from '../support/repository.js';
import { moved, rows, world } from '../support/world.js';

const data = (root) =>
  world({
    'tach.csv': [...rows(1, 2, 3), `tach;NT;H4;;;;${root};`],
    [H1]: [point('H4', 40.0201), point('YewLn', 40.05)],
    [`NT/tach/${root}.wpt`]: [point('AshRd', 40), point('H1', 40.02), point('OakAve', 40, -100.001)],
    'updates.csv': [`2026-06-01;Takoma;H4;${root};Route added`],
    'datacheckfps.csv': [`${root};AshRd;H1;OakAve;SHARP_ANGLE;177.81`],
    'nmpfps.log': `nt.h001 H4 (40.0201,-100) NMP ${root} H1 (40.02,-100)\n${root} H1 (40.02,-100) NMP nt.h001 H4 (40.0201,-100)\n`,
  });

it('takes the entries of a new route along to its new root, in the one fix', async () => {
  const base = world({ 'tach.csv': rows(1, 2, 3), [H1]: [point('H4', 40.0201), point('YewLn', 40.05)] });
  const { findings } = await check(data('nt.h04'), base);
  expect(findings).toMatchObject([{ rule: 'root-formula' }]);
  expect(findings[0].choices[0].edits.map(({ file }) => file)).toEqual(
    expect.arrayContaining(['updates.csv', 'datacheckfps.csv', 'nmpfps.log']),
  );
  expect(await afterOffer(0, data('nt.h04'), base)).toEqual(data('nt.h004'));
});

it('renames no file that a symbolic link leads to', async () => {
  const dir = lay(
    moved(world({ 'tach.csv': rows(1, 2), [H2]: null }), `hwy_data/${H1}`, 'hwy_data/NT/tach/nt.h01.wpt'),
  );
  symlinkSync('nt.h01.wpt', join(dir, 'hwy_data', H2));
  cli(['fix', dir, '--unsafe']);
  expect(existsSync(join(dir, 'hwy_data', H2))).toBe(true);
});
