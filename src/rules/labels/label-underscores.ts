import { labelRule } from './label-rule.js';

export const labelUnderscores = labelRule({
  id: 'label-underscores',
  datacheck: 'always',
  summary: 'A label has more than one underscore.',
  explanation: 'A label takes one suffix at most.',
  pattern: /_.*_/,
  problem: 'has more than one underscore',
  remedy: 'Keep one suffix.',
  labels: ['H2_N_A', 'H2_N'],
});
