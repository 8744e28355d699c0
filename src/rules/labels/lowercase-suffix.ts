import { labelRule } from './label-rule.js';

export const lowercaseSuffix = labelRule({
  id: 'lowercase-suffix',
  offers: ['safe'],
  datacheck: 'always',
  summary: "A label's suffix starts with a lower-case letter.",
  explanation: "Suffixes start with a capital. Travellers' lists ignore case, so the correction breaks none.",
  pattern: /^[^_]*_[a-z]/,
  problem: 'has a suffix that starts with a lower-case letter',
  corrected: (label) => label.replace(/_[a-z]/, (start) => start.toUpperCase()),
  labels: ['H2_n', 'H2_N'],
});
