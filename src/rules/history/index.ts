import type { Family } from '../rule.js';
import { deletedSystem } from './deleted-system.js';
import { missingSystemUpdate } from './missing-system-update.js';
import { missingUpdate } from './missing-update.js';
import { unmatchedFalsePositive } from './unmatched-false-positive.js';
import { updateDate } from './update-date.js';
import { updateRoot } from './update-root.js';
import { vanishedRows } from './vanished-rows.js';

export const history: Family = {
  title: 'Changes and their records',
  rules: [
    deletedSystem,
    missingSystemUpdate,
    missingUpdate,
    unmatchedFalsePositive,
    updateDate,
    updateRoot,
    vanishedRows,
  ],
};
