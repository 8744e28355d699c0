import { describe, expect, it } from 'vitest';
import { H1, northward, point } from '../../src/rules/example.js';
import { cli, contents, lay, repository } from '../support/repository.js';
import { CHOPPED, edited, TACH, TACS, world } from '../support/world.js';

const FILES = world({
  'regions.csv': ['NT;North Takoma;TAK;NA;State', 'CT;Central Takoma;TAK;NA;State', 'PA;Pennsylvania;USA;NA;State'],
  'systems.csv': [TACH, TACS],
  'tach.csv': ['tach;CT;H1;;;;ct.h001;', 'tach;NT;H1;;;;nt.h001;', 'tach;PA;H2;;Ely;;pa.h002ely;'],
  'tach_con.csv': ['tach;H1;;;ct.h001,nt.h001', 'tach;H2;;;pa.h002ely'],
  'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'],
  [H1]: northward('AshRd', 'mainSt', 'OakAve'),
  'NT/tacs/nt.s001.wpt': [point('AshRd', 42), point('YewLn', 42.2)],
  'updates.csv': ['2026-01-15;Takoma;H9;ct.h009;Route added', '2026-02-30;(USA) Pennsylvania;H8;;Route deleted'],
});
const report = (...args) => JSON.parse(cli(['check', ...args, '--format', 'json'], { cwd: lay(FILES) }).stdout);

it('gives each finding its regions and its level', () => {
  const found = report().findings.map(({ rule, region, regions, level }) => [rule, regions ?? region, level]);
  expect(found).toEqual([
    ['label-lowercase', 'NT', 'active'],
    ['visible-distance', 'NT', 'preview'],
    ['abbrev-no-city', 'PA', 'active'],
    ['disconnected-route', ['CT', 'NT'], 'active'],
    ['update-date', 'PA', undefined],
    ['update-root', 'CT', undefined],
  ]);
});

it.each([
  ['--regions ct', ['disconnected-route', 'update-root']],
  ['hwy_data/CT', ['disconnected-route', 'update-root']],
  ['--regions usa', ['abbrev-no-city', 'update-date']],
  ['hwy_data/PA/tach', ['abbrev-no-city']],
  ['hwy_data/PA/tach/pa.h002ely.wpt', ['abbrev-no-city']],
  ['--levels PREVIEW,devel', ['visible-distance']],
  ['--rules LABEL_LOWERCASE,Update-Root', ['label-lowercase', 'update-root']],
  ['--regions NT --levels active', ['label-lowercase', 'disconnected-route']],
])('%s chooses %j', (args, rules) => {
  expect(report(...args.split(' ')).findings.map(({ rule }) => rule)).toEqual(rules);
});

it.each([
  ['--systems PA', /not a system, but a region.*--regions/],
  ['--regions tach', /not a region, but a system.*--systems/],
  ['--rules active', /--levels/],
  ['--regions pensylvania', /nearest is “Pennsylvania”/],
  ['--rules sharp-angel', /nearest is “sharp-angle”/],
  ['--levels live', /active, preview and devel/],
])('%s is refused with the right option', (args, message) => {
  expect(cli(['check', lay(FILES), ...args.split(' ')])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

describe('outside the choice', () => {
  const broken = edited(FILES, CHOPPED, 'pa.h002ely;', 'pa.h002ely');

  it('an error does not fail the check, but is mentioned', () => {
    expect(cli(['check', lay(broken), '--regions', 'CT'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Outside this choice, 1 error would break the site update.'),
    });
  });

  it('nothing is fixed, and nothing stands in the way of a fix', () => {
    const dir = repository(world(), broken);
    cli(['fix', dir, '--base', 'main', '--rules', 'label-lowercase']);
    expect(contents(dir)).toEqual(edited(broken, `hwy_data/${H1}`, 'mainSt', 'MainSt'));
  });
});
