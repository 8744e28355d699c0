import { describe, expect, it } from 'vitest';
import { point } from '../../src/rules/example.js';
import { check, cli, contents, fixed, lay } from '../support/repository.js';
import { TACH, TACS, world } from '../support/world.js';

const S1 = 'tacs;NT;S1;;;;nt.s001;';
const MISTYPED = { 'tacs.csv': [S1], 'tacs_con.csv': ['tacs;S1;;;nt.s01'] };
const graver = ({ findings }) => findings.filter(({ severity }) => severity !== 'notice');
const ONCE_ON = { severity: 'warning', message: expect.stringContaining('once “tacs” is switched on') };

describe.each([
  ['not listed', [TACH]],
  ['commented out', [TACH, `#${TACS}`]],
])('a system that is %s', (_, lines) => {
  const data = (files) => world({ 'systems.csv': lines, ...files });

  it('gets a warning and its fix for what would abort, when a change touches it', async () => {
    expect(graver(await check(data(MISTYPED), data()))).toMatchObject([{ rule: 'unknown-root', ...ONCE_ON }]);
    expect((await fixed(data(MISTYPED), { base: data() })).files).toEqual(data({ 'tacs.csv': [S1] }));
  });

  it('is left alone by an audit, unless that names it', async () => {
    expect(graver(await check(data(MISTYPED)))).toEqual([]);
    expect(graver(await check(data(MISTYPED), undefined, { filter: { systems: ['tacs'] } }))).toMatchObject([ONCE_ON]);
  });

  it('gets its connected file from the command line', () => {
    const dir = lay(data({ 'tacs.csv': [S1], 'tacs_con.csv': null }));
    expect(cli(['check', dir, '--systems', 'tacs']).stdout).toMatch(
      /tacs.csv:1: warning.*\n {2}“.*tacs_con.csv” does not/,
    );
    expect(cli(['fix', dir, '--systems', 'tacs', '--unsafe']).status).toBe(0);
    expect(contents(dir)).toEqual(data({ 'tacs.csv': [S1] }));
  });

  it('answers only for what the change brings', async () => {
    const head = data({ ...MISTYPED, 'NT/tacs/nt.s001.wpt': [point('AshRd', 40), point('YewLn', 40.01)] });
    const result = await check(head, data(MISTYPED));
    expect([graver(result), result.older]).toEqual([[], 0]);
  });

  it('adds no line to datacheck.log', async () => {
    const head = data({ 'tacs.csv': [S1], 'NT/tacs/nt.s001.wpt': [point('AshRd', 40), point('YewLn', 40.4)] });
    const result = await check(head, data());
    expect([graver(result), result.datachecks]).toEqual([[], []]);
  });

  it('takes the blame for a name that it shares with a live route', async () => {
    const live = { 'tach.csv': ['tach;NT;S1;;;;nt.old;'] };
    expect(graver(await check(data({ ...live, 'tacs.csv': [S1] }), data(live)))).toMatchObject([
      { rule: 'duplicate-list-name', file: 'hwy_data/_systems/tacs.csv', ...ONCE_ON },
    ]);
  });
});

it('says nothing of the rows of a system that the change switches off', async () => {
  const base = world({ 'systems.csv': [TACH, TACS], 'tacs.csv': [S1] });
  const { findings } = await check(world({ 'systems.csv': [TACH, `#${TACS}`], ...MISTYPED }), base);
  expect(findings.filter(({ rule }) => rule === 'unknown-root')).toEqual([]);
});

it("does not take a copy of a system's file for a system", async () => {
  const copy = { ...world(), 'hwy_data/_systems/backup.csv': world()['hwy_data/_systems/tach.csv'] };
  expect(graver(await check(copy, world()))).toEqual([]);
});
