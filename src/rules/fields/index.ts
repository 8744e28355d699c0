import type { Family } from '../rule.js';
import { badValue } from './bad-value.js';
import { breaksSql } from './breaks-sql.js';
import { controlCharacter } from './control-character.js';
import { fieldCount } from './field-count.js';
import { fieldTooLong } from './field-too-long.js';
import { wrongSystem } from './wrong-system.js';

export const fields: Family = {
  title: 'Fields',
  rules: [badValue, breaksSql, controlCharacter, fieldCount, fieldTooLong, wrongSystem],
};
