import type { Family } from '../rule.js';
import { breaksLists } from './breaks-lists.js';
import { missingAltName } from './missing-alt-name.js';
import { movedLabel } from './moved-label.js';
import { unusedAltLabel, unusedAltName } from './unused-alternates.js';

export const travels: Family = {
  title: "Travellers' lists",
  rules: [breaksLists, missingAltName, movedLabel, unusedAltLabel, unusedAltName],
};
