import { describe, expect, it } from 'vitest';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { parseSettings } from '../../src/settings/settings.js';
import { check, rulesOf } from '../support/repository.js';
import { rows, TACH, world } from '../support/world.js';

const FILE = '.github/routecheck.yml';
const FAULTY = {
  'tach.csv': rows(1, 2),
  [H1]: northward('mainSt', 'OakAve'),
  [H2]: northward('elmSt', 'Oak_Avenue').map((line) => line.replace('-100', '-99')),
};
const seen = async (settings) =>
  (await check(world({ ...FAULTY, [FILE]: settings }))).findings.map(
    ({ severity, rule, root }) => `${severity} ${rule} ${root}`,
  );

it('reads every key of version 1, as 5cbd5e5 defined it', async () => {
  const settings = `version: 1
rules:
  label-lowercase: error
  long-underscore: off
exceptions:
  - rules: [label-lowercase]
    systems: tach
    roots: [NT.H002]
    reason: Signed that way
`;
  expect(await seen(settings)).toEqual(['error label-lowercase nt.h001']);
});

it('excepts a whole system, and takes an empty file', async () => {
  expect(await seen('exceptions:\n  - systems: [tach]\n')).toEqual([]);
  expect(await seen('# Nothing yet\n')).toHaveLength(3);
});

it('takes them from the base, so a change cannot switch off its own check', async () => {
  const off = { [FILE]: 'rules:\n  label-lowercase: off\n' };
  const faulty = { [H1]: FAULTY[H1] };
  expect(rulesOf(await check(world({ ...faulty, ...off }), world()))).toEqual(['label-lowercase']);
  expect(rulesOf(await check(world(faulty), world(off)))).toEqual([]);
});

it('warns of a mistake that a change makes in them', async () => {
  expect(rulesOf(await check(world({ [FILE]: 'rule: {}' }), world()))).toEqual(['bad-settings']);
});

it('passes over a slip, keeps the rest, and names the slip in each report until a change mends it', async () => {
  const slipped = {
    [FILE]: 'rules: { sharp-angel: off, label-lowercase: error }\nexceptions: [{ system: tach, roots: nt.h001 }]',
  };
  const head = world({ [H1]: FAULTY[H1], ...slipped });
  const notes = [expect.stringContaining('nearest is “sharp-angle”'), expect.stringContaining('nearest is “systems”')];
  for (const base of [undefined, world(slipped)])
    expect(await check(head, base)).toMatchObject({
      findings: [{ rule: 'label-lowercase', severity: 'error' }],
      notes,
    });
  expect((await check(world({ [FILE]: 'rules: {}' }), world(slipped))).notes).toEqual([]);
});

it('uses the defaults if the file cannot be read', async () => {
  const broken = { [FILE]: 'rules: { label-lowercase: off' };
  expect(await check(world({ [H1]: FAULTY[H1], ...broken }), world(broken))).toMatchObject({
    findings: [{ rule: 'label-lowercase' }],
    notes: [expect.stringContaining('default settings are used')],
  });
});

it.each([
  ['rule: {}', /“rule”.*nearest is “rules”/],
  ['rules: { sharp-angel: off }', /“sharp-angel”.*nearest is “sharp-angle”/],
  ['rules: { sharp-angle: warn }', /“warn”.*"sharp-angle".*nearest is “warning”/],
  ['exceptions: [{ system: tach }]', /“system” in exception 1.*nearest is “systems”/],
  ['exceptions: [{ rules: sharp-angle }]', /needs "systems" or "roots"/],
  ['rules: [sharp-angle]', /"key: value"/],
  ['version: 2', /Update routecheck/],
  ['rules: {', /not valid YAML/],
])('explains %s', (text, message) => {
  expect(parseSettings(text).slips).toEqual([expect.stringMatching(message)]);
});

it('takes a version in quotes and a severity in capitals', () => {
  expect(parseSettings('version: "1"\nrules:\n  SHARP_ANGLE: NOTICE\n').rules.get('sharp-angle')).toBe('notice');
  expect(parseSettings('version: one').slips[0]).toContain('Write "version: 1".');
});

describe('a rule whose severity in a change is another', () => {
  const data = (lat, more) =>
    world({
      'tach.csv': rows(1, 2),
      [H1]: [point('AshRd', 40), point('H2', 40.02)],
      [H2]: [point('H1', lat), point('YewLn', 40.05)],
      ...more,
    });
  const severities = async (more) =>
    (await Promise.all([check(data(40.0201, more)), check(data(40.0201, more), data(40.03, more))])).map(
      ({ findings }) => findings.find(({ rule }) => rule === 'near-miss').severity,
    );

  it('has each by default', async () => expect(await severities()).toEqual(['notice', 'warning']));

  it('has the one that the settings give in both', async () =>
    expect(await severities({ '.github/routecheck.yml': 'rules:\n  near-miss: notice' })).toEqual([
      'notice',
      'notice',
    ]));

  it('stays a notice in a system that nobody travels', async () =>
    expect(await severities({ 'systems.csv': [TACH.replace('active', 'devel')] })).toEqual(['notice', 'notice']));
});
