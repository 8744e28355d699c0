import { labelRule } from './label-rule.js';

export const labelLowercase = labelRule({
  id: 'label-lowercase',
  datacheck: 'always',
  summary: 'A label starts with a lower-case letter.',
  explanation: "Labels start with a capital or a digit. Travellers' lists ignore case, so the correction breaks none.",
  pattern: /^\*?[a-z]/,
  problem: 'starts with a lower-case letter',
  corrected: (label) => label.replace(/[a-z]/, (letter) => letter.toUpperCase()),
  labels: ['elmSt', 'ElmSt'],
});
