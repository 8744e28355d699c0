import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { cli, lay, PROJECT, scratch } from '../support/repository.js';
import { rows, world } from '../support/world.js';

const CT = 'CT/tach/ct.h003.wpt';
const data = (files) => lay(world({ 'tach.csv': [...rows(1, 2), 'tach;CT;H3;;;;ct.h003;'], ...files }));
const far = (lat) => [point('AshRd', 42), point('YewLn', lat)];
const THEN = {
  [H1]: northward('AshRd', 'elmSt', 'oakAve'),
  [H2]: far(42.5),
  [CT]: [point('bayDr', 39), point('FirLn', 39.01)],
};
const NOW = { [H1]: northward('AshRd', 'FirLn', 'yewLn', 'oakAve'), [H2]: [point('BayDr', 41.99), ...far(42.6)] };
const audit = (files, ...args) => cli(['check', data(files), '--format', 'json', ...args]).stdout;

function saved(text) {
  const file = join(scratch(), 'earlier.json');
  writeFileSync(file, text);
  return file;
}

function since(earlier, ...args) {
  const { findings, mended } = JSON.parse(audit(NOW, '--earlier', saved(earlier), ...args));
  return [findings.filter((finding) => finding.new), mended].map((list) =>
    list.map(({ message }) => /“(.*?)”/.exec(message)[1]).sort(),
  );
}

it('knows a finding again where its line or its figure has changed', () => {
  expect(since(audit(THEN))).toEqual([['yewLn'], ['bayDr', 'elmSt']]);
});

it('takes nothing outside the choice for mended, also in a report that has no regions', () => {
  const old = JSON.stringify(JSON.parse(audit(THEN)), (key, value) =>
    /^(region|level)/.test(key) ? undefined : value,
  );
  for (const earlier of [audit(THEN), old])
    expect(since(earlier, '--regions', 'NT', '--levels', 'active')).toEqual([['yewLn'], ['elmSt']]);
});

it('knows a finding that another release worded otherwise by its line', () => {
  expect(since(audit(NOW).replaceAll('starts with', 'begins with'))).toEqual([[], []]);
});

it('reads a report as aefb60b wrote it', () => {
  const now = world({ [H1]: [point('AshRd', 40), point('elmSt', 40.02), point('oakAve', 40.04)] });
  const { stdout } = cli(['check', lay(now), '--format', 'json', '--earlier', join(PROJECT, 'test/stored/audit.json')]);
  expect(JSON.parse(stdout)).toMatchObject({
    findings: [expect.not.objectContaining({ new: true }), { line: 3, new: true }],
    mended: [{ rule: 'sharp-angle' }],
  });
});

it('says so if the earlier audit was of a part', () => {
  const { stdout } = cli(['check', data(NOW), '--earlier', saved(audit(THEN, '--regions', 'CT'))]);
  expect(stdout).toMatch(/\(new\).*Since the earlier audit: 3 new, 1 mended.*only a part/s);
});

it.each(['', '<html>', 'null', '{"version":2,"findings":[]}', '{"version":1,"findings":[null]}'])(
  'refuses %j',
  (text) => {
    expect(cli(['check', data(NOW), '--earlier', saved(text)])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('earlier audit'),
    });
  },
);
