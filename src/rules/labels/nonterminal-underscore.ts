import { labelRule } from './label-rule.js';

export const nonterminalUnderscore = labelRule({
  id: 'nonterminal-underscore',
  offers: ['likely'],
  datacheck: 'always',
  summary: 'A label has a suffix before its slash.',
  explanation: 'The suffix goes at the end, after both routes.',
  pattern: /^[^/_]*_[^/]*\//,
  problem: 'has its suffix before the slash',
  corrected: (label) => label.replace(/^([^/_]+)(_[^/_]+)(\/[^_]+)$/, '$1$3$2'),
  remedy: 'Put one suffix at the end.',
  labels: ['H2_N/H3', 'H2/H3_N'],
});
