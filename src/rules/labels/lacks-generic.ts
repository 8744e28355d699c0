import { labelRule } from './label-rule.js';

export const lacksGeneric = labelRule({
  id: 'lacks-generic',
  datacheck: 'excusable',
  summary: 'A label has Old and a number, but no kind of road.',
  explanation: 'A former route is named with its kind, as in OldUS30 or OldHwy30.',
  pattern: /^\*?[Oo][Ll][Dd]\d/,
  problem: 'does not say what kind of road the old one was',
  remedy: 'Put the kind before the number, as in OldUS30 or OldHwy30.',
  labels: ['Old30', 'OldH30'],
});
