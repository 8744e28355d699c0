import { describe, expect, it } from 'vitest';
import { likely } from '../../src/findings/offer.js';
import { judge } from '../../src/trial/judge.js';
import { check, fixed } from '../support/repository.js';
import { CHOPPED, CONNECTED, edited, rows, world } from '../support/world.js';

const BASE = world({ 'tach.csv': [...rows(1, 2), 'tach;NT;H2;Bus;Ely;Ely;nt.h002busely;'] });

it.each([
  ['a City that differs from the Name', edited(BASE, CHOPPED, 'Ely;nt', 'Elly;nt'), BASE],
  ['a Name that is not needed', edited(BASE, CONNECTED, ';;nt.h001', ';Coast Road;nt.h001'), BASE],
  ['a Route that is renamed in one file', edited(BASE, CHOPPED, 'H1;', 'H1A;'), BASE],
])('tells of %s, and changes nothing', async (_, head, base) => {
  expect((await check(head, base)).findings).not.toEqual([]);
  expect((await fixed(head, { base, unsafe: true })).files).toEqual(head);
});

it('renames no route that is on the site for the sake of advice', async () => {
  const odd = world({ 'tach.csv': [...rows(1), 'tach;NT;H3;;;;nt.h03;'] });
  expect((await check(odd)).findings).toMatchObject([
    {
      rule: 'root-formula',
      choices: [],
      withheld: [{ reason: 'renames-route' }],
      message: expect.stringContaining('rename the .wpt file'),
    },
  ]);
  expect((await check(odd, world())).findings).toMatchObject([{ rule: 'root-formula', choices: [{}] }]);
});

it('blames only the fix on the line of a new warning, and not all those in its file', async () => {
  const numbers = Array.from({ length: 14 }, (_, at) => at + 1);
  const entries = numbers.map((n) => `2026-01-15;Takoma;H${n === 5 ? 6 : n};nt.h${n};Route added`);
  const { findings } = await check(world({ 'tach.csv': rows(...numbers), 'updates.csv': entries }));
  expect(findings.map(({ choices }) => choices.length > 0)).toEqual(numbers.map((n) => n !== 5));
});

describe('a finding that appears after a fix', () => {
  const edit = { kind: 'lines', file: 'a.csv', line: 2, removed: [], added: [] };
  const mending = (severity, rule, ...edits) => ({
    finding: { severity, rule, file: 'a.csv', keys: ['old'] },
    offer: likely(...edits),
  });
  const [error, advice] = ['error', 'warning'].map((severity) => mending(severity, 'unknown-root', edit));
  const moving = mending('warning', 'unlisted-wpt', { kind: 'move', file: 'a.wpt', to: 'b.wpt' });
  const reshaping = mending('error', 'field-count', edit);

  it.each([
    ['in a file that the fix has put in its place', moving, { file: 'b.wpt' }, false],
    ['as an error in that file, which aborted nothing before', moving, { file: 'b.wpt', severity: 'error' }, true],
    ['in another file than that', moving, { file: 'c.wpt' }, true],
    ['in a .wpt file that an error had hidden', error, { file: 'a.wpt' }, false],
    ['in a .wpt file, after mere advice', advice, { file: 'a.wpt' }, true],
    ['in a file that could not be read before', reshaping, { file: 'a.csv' }, false],
    ['beside such a file', reshaping, { file: 'b.csv' }, true],
    ['in the rows that the fix wrote', error, { file: 'a.csv' }, true],
    ['as the next step, with a fix of its own', error, { file: 'a.csv', offers: [likely()] }, false],
    ['as advice that rests on a .wpt file', error, { file: 'a.csv', related: [{ file: 'a.wpt' }] }, false],
    ['as an error that rests on one', error, { file: 'a.csv', severity: 'error', related: [{ file: 'a.wpt' }] }, true],
    ['with a broken line, even in a .wpt file', error, { file: 'a.wpt', breaks: [{ list: 'one', line: 1 }] }, true],
  ])('%s', (_, tried, finding, isHarm) => {
    const after = { findings: [{ severity: 'warning', keys: ['new'], offers: [], ...finding }], older: [] };
    expect(judge([tried], { findings: [tried.finding], older: [] }, after).harmed.size > 0).toBe(isHarm);
  });
});

describe('a false positive that no longer matches after some fixes', () => {
  const editing = (file, root) => ({
    finding: { severity: 'warning', root, keys: [`${file} ${root}`] },
    offer: likely({ kind: 'lines', file, line: 2, removed: [], added: [] }),
  });
  const harm = { severity: 'warning', file: 'datacheckfps.csv', line: 9, root: 'nt.h002', keys: ['new'], offers: [] };
  const otherEntry = editing('datacheckfps.csv', 'nt.h003');
  const verdictOn = (...tried) =>
    judge(tried, { findings: tried.map(({ finding }) => finding), older: [] }, { findings: [harm], older: [] });

  it('is blamed on the fix that edits its route, though that was made for another route', () => {
    const copied = editing('data/NT/tach/nt.h002.wpt', 'nt.h001');
    const { objections, untraced } = verdictOn(copied, otherEntry);
    expect([[...objections.keys()], untraced]).toEqual([[copied], undefined]);
  });

  it('is not explained by a fix that rewrites another entry', () => {
    const neighbour = editing('data/NT/tach/nt.h001.wpt', 'nt.h001');
    expect(verdictOn(neighbour, otherEntry)).toMatchObject({
      objections: new Map(),
      untraced: { reason: 'brings-problem' },
    });
  });
});
