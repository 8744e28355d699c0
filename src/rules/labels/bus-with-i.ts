import { labelRule } from './label-rule.js';

export const busWithI = labelRule({
  id: 'bus-with-i',
  datacheck: 'excusable',
  summary: 'An Interstate in a label has the banner Bus.',
  explanation: 'Business Interstates are loops or spurs, written BL and BS. This is checked in systems of the USA.',
  pattern: /^\*?I-\d+[EWCNSewcns]?[Bb][Uu][Ss]/,
  problem: 'gives an Interstate the banner Bus',
  remedy: 'Write BL for a business loop or BS for a business spur.',
  country: 'USA',
  labels: ['I-80Bus', 'I-80BL'],
});
