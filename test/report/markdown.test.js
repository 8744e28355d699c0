import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { quote } from '../../src/common/words.js';
import { json } from '../../src/report/json.js';
import { markdown } from '../../src/report/markdown.js';
import { text } from '../../src/report/text.js';
import { H1, northward, point } from '../../src/rules/example.js';
import { check } from '../support/repository.js';
import { many, resultOf } from '../support/results.js';
import { rows, TACH, TACS, world } from '../support/world.js';

const render = (source) => new MarkdownIt({ html: true, linkify: true }).render(source);

describe('text stays text', () => {
  const pieces = [
    '@octocat',
    '#1',
    '`',
    '```',
    '“',
    '”',
    '<img src=x>',
    '</details>',
    '[a](http://a.example)',
    'www.a.example',
    '\n',
    '\r',
    '::error::',
    '##[error]',
    '|',
    '**',
    '\\',
    ' ',
    '<!--',
    ':+1:',
    '\x1b[2J',
  ];
  const hostile = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(''));
  const carrying = (value, scope, copies = 1) => {
    const fix = {
      safe: true,
      edits: [
        { kind: 'lines', file: value, line: 1, removed: [value], added: [value] },
        { kind: 'move', file: `x${value}`, to: value },
      ],
    };
    const finding = {
      rule: 'a-rule',
      severity: 'error',
      file: value,
      line: 1,
      system: value,
      message: `The value ${quote(value)} is wrong.`,
      related: [{ file: value, note: value }],
      fix,
      falsePositive: value,
      excerpt: value,
      breaks: [{ list: value, line: 1 }],
      nearMisses: [value],
      keys: [],
    };
    return resultOf(Array(copies).fill(finding), {
      scope,
      changes: [
        {
          system: value,
          level: value,
          deeds: [
            { kind: 'relabels', from: value, to: `x${value}`, routes: [value], files: [value] },
            { kind: 'edits-lines', added: [value], removed: [], routes: [], files: [value] },
          ],
        },
      ],
      otherChanges: [{ kind: 'adds-row', cells: Array(5).fill(value), routes: [], files: ['updates.csv'] }],
    });
  };
  const options = { seed: 4, numRuns: 300 };

  it('in Markdown', () => {
    fc.assert(
      fc.property(hostile, fc.constantFrom('change', 'audit'), fc.constantFrom(1, 4), (value, scope, copies) => {
        const outsideCode = render(markdown(carrying(value, scope, copies), { failOn: 'error' })).replace(
          /<code[^>]*>.*?<\/code>/gs,
          '',
        );
        expect(outsideCode).not.toMatch(/@octocat|#1|:\+1:|<img|<a |<!--/);
        expect(outsideCode.split('</details').length).toBe(outsideCode.split('<details').length);
        expect(outsideCode).toContain('<h3>What this change does</h3>');
      }),
      options,
    );
  });

  it('in a log', () => {
    fc.assert(
      fc.property(hostile, (value) => {
        for (const log of [text(carrying(value), false), json(carrying(value))])
          expect(log).not.toMatch(/^\s*::|##\[|[\r\x1b]/m);
      }),
      options,
    );
  });
});

describe('Markdown', () => {
  it('puts the verdict first, and folds notices away', () => {
    const html = render(markdown(resultOf(many(60), { older: 2 }), { failOn: 'error' }));
    expect(html).toMatch(
      /^<h2>❌ This change would break the site update<\/h2>\n<p>routecheck found 3 errors, 47 warnings and 10 notices/,
    );
    expect(/<summary>10 notices.*?<\/details>/s.exec(html)[0].match(/<td><code>/g)).toHaveLength(10);
    expect(html).toContain('2 older problems');
  });

  it('orders by harm, gives advice once, and gathers the lines to copy', () => {
    const far = Array.from({ length: 339 }, (_, at) => ({
      rule: 'long-segment',
      severity: 'warning',
      file: 'a.wpt',
      line: at + 1,
      message: `It is ${at} miles to “P${at}”. Check it.`,
      keys: [],
      falsePositive: `a;P${at}`,
    }));
    const lost = {
      rule: 'breaks-lists',
      severity: 'warning',
      file: 'z.wpt',
      message: 'Lost.',
      keys: [],
      breaks: [{ list: 'one', line: 3 }],
    };
    const report = markdown(resultOf([...far, lost]), { failOn: 'error' });
    expect(report).toMatch(
      /breaks 1 line in one traveller's list.*Lost\..*Check it\..*339 lines for datacheckfps\.csv.*a;P0\na;P1\n/s,
    );
    expect(report.match(/Check it/g)).toHaveLength(1);
    expect(report).toContain('| It is 338 miles to `P338`. |');
    expect(report.replace(/<details>.*?<\/details>/gs, '').split(/\s+/).length).toBeLessThan(150);
  });

  it('heads with the worst news, and puts first what hits most travellers', async () => {
    const hitting = (file, travellers) => ({
      rule: 'breaks-lists',
      severity: 'warning',
      file,
      message: 'Lost.',
      keys: [],
      breaks: Array.from({ length: travellers }, (_, at) => ({ list: `t${at}`, line: 1 })),
    });
    expect(markdown(resultOf([hitting('a.wpt', 2), hitting('b.wpt', 39)]), { failOn: 'error' })).toMatch(
      /^## ⚠️ This change breaks 39 lines in the lists of 39 travellers\n.*b\.wpt.*a\.wpt/s,
    );
    const emptied = await check(world({ 'systems.csv': [] }), world());
    expect(markdown(emptied, { failOn: 'error' })).toMatch(/^## ⚠️ This change takes 1 system off the site/);
  });

  it("tells how to see older problems, and keeps a diff's + apart from a label's", async () => {
    const files = (lon) => world({ [H1]: [point('mainSt', 40.01), point('+X13', 40.02, lon), point('B', 40.03)] });
    const report = markdown(await check(files(260), files(-100.001)), { failOn: 'error' });
    expect(report).toContain('`routecheck check --systems tach`');
    expect(report).toContain('+ +X13 ');
  });

  it('tells of a row that moves in words, and names what a change does', async () => {
    const base = world({ 'tach.csv': rows(1, 2, 3, 4), [H1]: northward('A', 'B') });
    const head = world({
      'systems.csv': [TACH, TACS],
      'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'],
      'tach.csv': rows(1, 9, 2, 3, 4),
      [H1]: northward('A', 'B', 'C'),
      'systemupdates.csv': [],
    });
    const report = markdown(await check(head, base), { failOn: 'error' });
    for (const part of [
      'Move line 3 of `tach.csv` to just below line 6',
      '`NT H1`: extends an end from `B` to `C` (0.7 mi)',
      'adds the system, as `preview`',
      'comes in at the level preview',
    ])
      expect(report).toContain(part);
  });

  it('lets the map give way first', async () => {
    const result = await check(world({ [H1]: northward('A', 'b', 'C') }), world());
    const whole = markdown(result, { failOn: 'error' });
    const short = markdown(result, { failOn: 'error', budget: whole.indexOf('<details><summary>Map') + 10 });
    expect(whole).toMatch(/openstreetmap\.org\/\?mlat=40\.02&mlon=-100.*```geojson/s);
    expect(short.trim()).toBe(whole.slice(0, whole.indexOf('<details><summary>Map')).trim());
  });

  it('keeps to its budget in bytes, errors first, and says what it left out', () => {
    const report = markdown(resultOf(many(50_000)), { failOn: 'error', budget: 20_000, rest: 'See the report.' });
    const shown = report.match(/\.wpt` line 1/g).length;
    expect(Buffer.byteLength(report)).toBeLessThanOrEqual(20_000);
    expect(report.match(/^- ❌/gm)).toHaveLength(3);
    expect(report).toContain(
      `**There is no room here for a further ${(50_000 - shown).toLocaleString('en-US')} notices.** See the report.`,
    );
  });
});
