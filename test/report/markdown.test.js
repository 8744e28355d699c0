import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { json } from '../../src/report/json.js';
import { markdown } from '../../src/report/markdown.js';
import { text } from '../../src/report/text.js';
import { quote } from '../../src/words.js';
import { many, resultOf } from '../support/results.js';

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
  const carrying = (value, scope) => {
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
      keys: [],
    };
    return resultOf([finding], {
      scope,
      changes: [{ system: value, added: [value], removed: [], renamed: [], edited: 0 }],
    });
  };
  const options = { seed: 4, numRuns: 300 };

  it('in Markdown', () => {
    fc.assert(
      fc.property(hostile, fc.constantFrom('change', 'audit'), (value, scope) => {
        const outsideCode = render(markdown(carrying(value, scope), { failOn: 'error' })).replace(
          /<code[^>]*>.*?<\/code>/gs,
          '',
        );
        expect(outsideCode).not.toMatch(/@octocat|#1|:\+1:|<img|<a |<\/details|<!--/);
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
    expect(/<details>.*<\/details>/s.exec(html)[0].match(/<li>/g)).toHaveLength(10);
    expect(html).toContain('2 older problems');
  });

  it('keeps to its budget in bytes, errors first, and says what it left out', () => {
    const report = markdown(resultOf(many(50_000)), { failOn: 'error', budget: 20_000, rest: 'See the report.' });
    const shown = report.match(/^- /gm).length;
    expect(Buffer.byteLength(report)).toBeLessThanOrEqual(20_000);
    expect(report.match(/^- ❌/gm)).toHaveLength(3);
    expect(report).toContain(
      `</details>\n\n**There is no room here for a further ${(50_000 - shown).toLocaleString('en-US')} notices.** See the report.`,
    );
  });
});
