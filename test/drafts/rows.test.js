import { describe, expect, it } from 'vitest';
import { H1, point } from '../../src/rules/example.js';
import { check, cli, contents, fixed, lay, repository, rulesOf } from '../support/repository.js';
import { rows, TACH, TACS, track, world } from '../support/world.js';

const ROAD = [point('AshRd', 45), point('ElmSt', 45.02)];
const LISTED = { 'tach.csv': rows(1, 2, 9), 'updates.csv': [] };
const uploaded = (root, more = {}) => world({ ...LISTED, [`NT/tach/${root}.wpt`]: ROAD, ...more });
const textsOf = ({ findings }) => findings.flatMap(({ rows = [] }) => rows.map(({ text }) => text));

describe('a file in a listed system', () => {
  it.each([
    ['the formula', rows(1), 'nt.h004busgle', 'H4;Bus;Gle'],
    ['a suffix', rows(1), 'nt.h004a', 'H4A;;'],
    ['a department', ['tach;NT;D1;-94;;;nt.d000194;'], 'nt.d024094', 'D240;-94;'],
    ['a prefix that roots leave out', ['tach;NT;NTLp1;;;;nt.lp0001;'], 'nt.lp0088', 'NTLp88;;'],
    ['zeros and hyphens', ['tach;NT;K08-05;;;;nt.k0805;'], 'nt.k0912', 'K09-12;;'],
    ['an Abbreviation that is also a word', rows(1), 'nt.h001alt', 'H1;Alt;'],
  ])('is read by %s', async (_, listed, root, fields) => {
    const base = { 'tach.csv': listed };
    expect(textsOf(await check(uploaded(root, base), world({ ...LISTED, ...base })))[0]).toBe(
      `tach;NT;${fields};;${root};`,
    );
  });

  it('is spelt as a crossing route labels it, and otherwise gets no row for a name', async () => {
    const crossing = (label) => ({ [H1]: [point(label, 45), point('BayRd', 45, -100.02)] });
    const drafted = async (label) =>
      textsOf(await check(uploaded('nt.birtpk', crossing(label)), world({ ...LISTED, ...crossing(label) })));
    expect((await drafted('BirTpk_S'))[0]).toBe('tach;NT;BirTpk;;;;nt.birtpk;');
    expect(await drafted('OldRd')).toEqual([]);
  });

  it('gets the choices and no row where its root has two readings', async () => {
    const base = { 'tach.csv': ['tach;NT;H1-2;;;;nt.h0012;', 'tach;NT;H13;;;;nt.h0013;'] };
    expect((await check(uploaded('nt.h0045', base), world({ ...LISTED, ...base }))).findings).toMatchObject([
      { rows: undefined, draft: undefined, message: expect.stringMatching(/“H4-5”, or for the Route “H45”/) },
    ]);
  });

  it('is a notice whose draft only add commits, in its place and with the City given', () => {
    const dir = repository(world(LISTED), uploaded('nt.h002ely'));
    const run = (...args) => cli([args[0], dir, '--base', 'HEAD', ...args.slice(1)]);
    expect(run('fix', '--unsafe').stdout).toContain('Nothing was changed');
    expect(run('add', '1')).toMatchObject({ status: 2, stderr: expect.stringContaining('The City is blank') });
    run('add', '1', 'Ely');
    expect(contents(dir)).toEqual(
      uploaded('nt.h002ely', { 'tach.csv': rows(1, 2, 9).toSpliced(2, 0, 'tach;NT;H2;;Ely;Ely;nt.h002ely;') }),
    );
  });

  it('is one warning with a likely fix once it is announced, and takes its City from the entry', async () => {
    const entry = { 'updates.csv': ['2026-06-01;Takoma;H 2 Business (St Louis);nt.h002busstl;Route added'] };
    const [base, head] = [world(LISTED), uploaded('nt.h002busstl', entry)];
    expect((await check(head, base)).findings).toMatchObject([
      { rule: 'missing-rows', severity: 'warning', fix: { safe: false } },
    ]);
    const listed = { 'tach.csv': rows(1, 2, 9).toSpliced(2, 0, 'tach;NT;H2;Bus;StL;St Louis;nt.h002busstl;') };
    expect((await fixed(head, { base, unsafe: true })).files).toEqual(
      uploaded('nt.h002busstl', { ...entry, ...listed }),
    );
  });

  it.each([
    [5, 5],
    [6, 1],
  ])('is one of %i that get %i findings', async (length, findings) => {
    const files = Array.from({ length }, (_, at) => [`NT/tach/nt.h01${at}.wpt`, track(`nt.h01${at}`)]);
    const result = await check(world({ ...LISTED, ...Object.fromEntries(files) }), world(LISTED));
    expect([result.findings.length, textsOf(result).length]).toEqual([findings, length * 2]);
  });
});

describe('a system that has only its files', () => {
  const FILES = { 'NT/tacs/nt.s001.wpt': [...ROAD, point('AshRd', 45.04)] };
  const HEADER_ONLY = { 'tacs.csv': [], 'tacs_con.csv': null };
  const ROWS = ['tacs;NT;S1;;;;nt.s001;', 'tacs;S1;;;nt.s001'];

  it.each([
    ['no line in systems.csv', {}, [...ROWS, '#tacs;TAK;;;;devel']],
    ['a header-only chopped file', HEADER_ONLY, [...ROWS, '#tacs;TAK;;;;devel']],
    ['a line that is commented out', { 'systems.csv': [TACH, `#${TACS}`] }, ROWS],
    ['a line that switches it on', { 'systems.csv': [TACH, TACS] }, ROWS],
  ])('gets one draft, and its waypoints checked, with %s', async (_, more, texts) => {
    const result = await check(world({ ...FILES, ...more }), world());
    expect(textsOf(result)).toEqual(texts);
    expect(rulesOf(result).filter((rule) => !/missing-file|no-rows|missing-system-update/.test(rule))).toEqual([
      'duplicate-label',
    ]);
  });

  it('can be named by --systems', () => {
    expect(cli(['check', lay(world(FILES)), '--systems', 'tacs']).stdout).toMatch(/drafted both.*duplicate-label/s);
  });

  it('is not drafted anew where a change has only lost its rows', async () => {
    const listed = { 'systems.csv': [TACH, TACS], ...FILES };
    expect(
      textsOf(await check(world({ ...listed, ...HEADER_ONLY }), world({ ...listed, 'tacs.csv': [ROWS[0]] }))),
    ).toEqual([]);
  });
});
