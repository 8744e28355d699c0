import { mkdirSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { cli, repository, scratch } from '../support/repository.js';
import { world } from '../support/world.js';

it('drops an index that has gone unused for over 60 days, and nothing else', () => {
  const home = scratch();
  const folder = join(home, 'routecheck');
  mkdirSync(folder);
  for (const [name, days] of [
    ['points-a.gz', 59],
    ['points-b.gz', 61],
    ['other', 61],
  ]) {
    const then = new Date(Date.now() - days * 86_400_000);
    writeFileSync(join(folder, name), '');
    utimesSync(join(folder, name), then, then);
  }
  cli(['check', repository(world()), '--base', 'HEAD'], { env: { ...process.env, XDG_CACHE_HOME: home } });
  expect(readdirSync(folder).sort()).toEqual(['other', 'points-a.gz']);
});
