import { join } from 'node:path';
import { expect, it } from 'vitest';
import { writeChanges } from '../../src/snapshot/write.js';
import { cli, contents, lay } from '../support/repository.js';
import { CONNECTED, edited, world } from '../support/world.js';

const change = (from, to, before, after) => ({ from, to, before: Buffer.from(before), after: Buffer.from(after) });

it('puts everything back if a later step fails', () => {
  const files = { 'a.csv': 'a', 'b.wpt': 'b', 'c.wpt': 'c', 'gone.wpt': 'g' };
  const dir = lay(files);
  const changes = [
    change('a.csv', 'a.csv', 'a', 'A'),
    change('gone.wpt', undefined, 'g', ''),
    change('b.wpt', 'NT', 'b', 'B'),
    change('c.wpt', 'NT/c.wpt', 'c', 'c'),
  ];
  expect(() => writeChanges(dir, changes)).toThrow(/could not be written.*Nothing was changed/);
  expect(contents(dir)).toEqual(files);
});

it('finishes in spite of Ctrl-C, and leaves no file of its own', () => {
  const dir = lay(edited(world(), CONNECTED, 'nt.h001', 'nt.h01'));
  // This presses Ctrl-C as soon as the first new content lies beside its file.
  const interrupt = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    const write = fs.writeFileSync;
    fs.writeFileSync = (...args) => { write(...args); process.kill(process.pid, 'SIGINT'); };
    syncBuiltinESMExports();`;
  const preload = join(lay({ 'interrupt.mjs': interrupt }), 'interrupt.mjs');
  cli(['fix', dir], { env: { ...process.env, NODE_OPTIONS: `--import=${preload}` } });
  expect(contents(dir)).toEqual(world());
});
