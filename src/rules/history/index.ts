import type { Family } from '../rule.js';
import { deletedSystem } from './deleted-system.js';
import { missingSystemUpdate } from './missing-system-update.js';
import { missingUpdate } from './missing-update.js';
import { staleLabel } from './stale-label.js';
import { systemUpdateEntry } from './system-update-entry.js';
import { unmatchedFalsePositive } from './unmatched-false-positive.js';
import { updateDate } from './update-date.js';
import { updateEntry } from './update-entry.js';
import { updateRoot } from './update-root.js';
import { vanishedRows } from './vanished-rows.js';

export const history: Family = {
  title: 'Changes and their records',
  rules: [
    deletedSystem,
    missingSystemUpdate,
    missingUpdate,
    staleLabel,
    systemUpdateEntry,
    unmatchedFalsePositive,
    updateDate,
    updateEntry,
    updateRoot,
    vanishedRows,
  ],
};
