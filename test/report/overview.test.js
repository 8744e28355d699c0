import { describe, expect, it } from 'vitest';
import { markdown } from '../../src/report/markdown.js';
import { detailed } from '../../src/report/order.js';
import { text } from '../../src/report/text.js';
import { resultOf } from '../support/results.js';

const some = (n, rule, severity, level, region, more) =>
  Array.from({ length: n }, (_, at) => ({
    rule,
    severity,
    level,
    regions: [region],
    file: `${rule}/${at}.wpt`,
    message: `A ${level} one.`,
    keys: [],
    ...more,
  }));
const fix = { safe: true, edits: [] };
const findings = (distances) => [
  ...some(distances, 'visible-distance', 'warning', 'preview', 'NT'),
  ...some(11, 'sharp-angle', 'warning', 'devel', 'NT'),
  ...some(1, 'sharp-angle', 'warning', 'active', 'NT'),
  ...some(3, 'duplicate-label', 'warning', 'preview', 'NT'),
  ...some(2, 'duplicate-label', 'warning', 'active', 'CT', { fix }),
  ...some(12, 'missing-wpt', 'error', 'devel', 'ST'),
];
const audit = (distances, more) => resultOf(findings(distances), { scope: 'audit', ...more });

it('ends the text with what aborts, what is wrong on the site, records, and systems in development', () => {
  const result = audit(1200);
  expect(text(result, false, detailed(result)).replace(/ {2,}/g, '|').split('\n').slice(-26, -2)).toEqual([
    'Would stop the site update: 12 findings, 0 with a fix',
    '|Rule|Findings|With a fix',
    '|missing-wpt (error)|12|0',
    '',
    'Wrong on the site: 6 findings, 2 with a fix',
    '|Rule|Active|Preview|With a fix',
    '|duplicate-label (warning)|2|3|2',
    '|sharp-angle (warning)|1|0|0',
    '',
    'Records and style: 1,200 findings, 0 with a fix',
    '|Rule|Findings|With a fix',
    '|visible-distance (warning)|1,200|0',
    '',
    'Systems in development: 11 findings, 0 with a fix',
    '|Rule|Findings|With a fix',
    '|sharp-angle (warning)|11|0',
    '',
    'By region',
    '|Region|Errors|On the site, active|On the site, preview|Other|With a fix',
    '|ST|12|0|0|0|0',
    '|CT|0|2|0|0|2',
    '|NT|0|1|3|1,211|0',
    '',
    expect.stringMatching(/^The details of 1,191 findings are left out/),
  ]);
});

it('opens the Markdown with the tally, and lets no rule crowd out the others', () => {
  const report = markdown(audit(1200), { failOn: 'error' });
  expect(report).toMatch(/^## .*\n\n.*\n\n\*\*Would stop the site update: 12 findings/);
  expect(report.match(/A preview one/g)).toHaveLength(13);
});

it('puts a slip in an old entry below a near miss, both above a system in development, and a dead link last', () => {
  const all = [
    ...some(1, 'update-root', 'notice', undefined, 'NT', { file: 'updates.csv' }),
    ...some(1, 'sharp-angle', 'warning', 'devel', 'NT'),
    ...some(1, 'control-character', 'warning', 'active', 'NT', { file: 'updates.csv' }),
    ...some(1, 'near-miss', 'notice', 'preview', 'NT'),
  ];
  expect(detailed(resultOf(all, { scope: 'audit' })).map(({ rule }) => rule)).toEqual([
    'near-miss',
    'control-character',
    'sharp-angle',
    'update-root',
  ]);
});

describe('the details', () => {
  it('come by tier, by harm to travellers, and by level, with every error', () => {
    const order = detailed(audit(1200)).map(({ rule, level }) => `${rule} ${level}`);
    expect([...new Set(order)]).toEqual([
      'missing-wpt devel',
      'duplicate-label active',
      'duplicate-label preview',
      'sharp-angle active',
      'visible-distance preview',
      'sharp-angle devel',
    ]);
    expect(order.lastIndexOf('missing-wpt devel')).toBe(11);
  });

  it.each([
    ['in an audit of 200', audit(171), 200],
    ['not in one of 201', audit(172), 38],
    ['for rules that are chosen', audit(1200, { chosen: { rules: [] } }), 1229],
    ['for a change', resultOf(findings(1200)), 1229],
  ])('are whole %s', (_, result, length) => {
    expect(detailed(result)).toHaveLength(length);
  });
});
