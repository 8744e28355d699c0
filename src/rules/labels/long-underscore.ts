import { labelRule } from './label-rule.js';

export const longUnderscore = labelRule({
  id: 'long-underscore',
  datacheck: 'always',
  summary: "A label's suffix is too long.",
  explanation:
    'After the underscore come at most three characters, or four when the last is a capital. U-turn suffixes such as _U100 may be longer.',
  pattern: /^[^_]*_(?!U\d)(?:.{5,}|.{3}[^A-Z])$/,
  problem: 'has too long a suffix',
  remedy: 'Use at most three characters after the underscore.',
  labels: ['H2_Springfield', 'H2_Spr'],
});
