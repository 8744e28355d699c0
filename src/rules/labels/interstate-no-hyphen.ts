import { labelRule } from './label-rule.js';

export const interstateNoHyphen = labelRule({
  id: 'interstate-no-hyphen',
  offers: ['likely'],
  datacheck: 'always',
  summary: 'An Interstate in a label lacks its hyphen.',
  explanation: 'Interstates are written I-80, not I80. This is checked in systems of the USA.',
  pattern: /^\*?(?:To)?I\d/,
  problem: 'names an Interstate without its hyphen',
  corrected: (label) => label.replace('I', 'I-'),
  country: 'USA',
  labels: ['I80', 'I-80'],
});
