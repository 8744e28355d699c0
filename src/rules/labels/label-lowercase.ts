import { labelRule } from './label-rule.js';

/** Points that wait for a name are often lettered a, b, … aa, ab. A capital would only hide that. */
const PLACEHOLDER = /^\*?(?:[a-z]{1,2}|([a-z])\1+)$/;

export const labelLowercase = labelRule({
  id: 'label-lowercase',
  offers: ['safe'],
  datacheck: 'always',
  summary: 'A label starts with a lower-case letter.',
  explanation:
    "Labels start with a capital or a digit. Travellers' lists ignore case, so the correction breaks none. A placeholder such as n or ab gets no fix, since it needs a real name.",
  pattern: /^\*?[a-z]/,
  problem: 'starts with a lower-case letter',
  corrected: (label) => (PLACEHOLDER.test(label) ? label : label.replace(/[a-z]/, (letter) => letter.toUpperCase())),
  remedy: 'Name the point after the road that it meets, starting with a capital.',
  labels: ['elmSt', 'ElmSt'],
});
