import { labelRule } from './label-rule.js';

export const invalidFirstChar = labelRule({
  id: 'invalid-first-char',
  offers: ['likely'],
  datacheck: 'always',
  summary: 'A label starts with _, / or (.',
  explanation: 'After the * of a closed point, a label starts with a letter or a digit.',
  pattern: /^\**[_/(]/,
  problem: 'starts with a character that belongs inside a label',
  corrected: (label) => label.replace(/^(\**)[_/]+/, '$1'),
  remedy: 'Start it with a letter or a digit.',
  info: (label) => label.replace(/^\*+/, '').charAt(0),
  labels: ['_ElmSt', 'ElmSt'],
});
