import { labelRule } from './label-rule.js';

export const labelLooksHidden = labelRule({
  id: 'label-looks-hidden',
  offers: ['likely'],
  datacheck: 'excusable',
  summary: 'A visible label looks like that of a hidden point.',
  explanation:
    'An X and six digits is how shaping points are named. Without a + in front, the point is shown to travellers.',
  pattern: /^X\d{6}$/,
  problem: 'looks like a shaping point, but has no + to hide it',
  corrected: (label) => `+${label}`,
  labels: ['X123456', '+X123456'],
});
