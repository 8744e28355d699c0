import { labelRule } from './label-rule.js';

export const labelSlashes = labelRule({
  id: 'label-slashes',
  datacheck: 'always',
  summary: 'A label has more than one slash.',
  explanation: 'A label names at most two routes of a junction.',
  pattern: /\/.*\//,
  problem: 'has more than one slash',
  remedy: 'Name only the two most important routes.',
  labels: ['H2/H3/H4', 'H2/H3'],
});
