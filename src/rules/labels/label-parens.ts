import { labelRule } from './label-rule.js';

export const labelParens = labelRule({
  id: 'label-parens',
  offers: ['likely'],
  datacheck: 'always',
  summary: "A label's parentheses do not pair up.",
  explanation: 'A label has at most one pair of parentheses, and the opening one comes first.',
  pattern: /\([^)]*(?:$|\()|^[^(]*\)|\).*[()]/,
  problem: 'does not have one matching pair of parentheses',
  corrected: (label) => label.replace(/^([^()]+\([^()_]+)(_[^()]*)?$/, '$1)$2'),
  remedy: 'Use one ( and then one ).',
  labels: ['H2(14', 'H2(14)'],
});
