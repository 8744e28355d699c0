import { labelRule } from './label-rule.js';

export const invalidFinalChar = labelRule({
  id: 'invalid-final-char',
  offers: ['likely'],
  datacheck: 'always',
  summary: 'A label ends with _ or /.',
  explanation:
    'An underscore comes before a suffix, and a slash before a second route, so neither can be the last character.',
  pattern: /[_/]$/,
  problem: 'ends with a character that needs something after it',
  corrected: (label) => label.replace(/[_/]+$/, ''),
  info: (label) => label.slice(-1),
  labels: ['ElmSt_', 'ElmSt'],
});
