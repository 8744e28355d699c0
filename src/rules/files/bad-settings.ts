import { SETTINGS_FILE } from '../../snapshot/snapshot.js';
import type { Rule } from '../rule.js';

export const badSettings: Rule = {
  id: 'bad-settings',
  severity: 'warning',
  summary: "A change brings a mistake into routecheck's settings.",
  explanation:
    "A change's own settings do not apply to it, but after the merge a mistake in them is passed over, and named in every report.",
  example: { before: {}, bad: { [SETTINGS_FILE]: 'rule: {}\n' }, good: { [SETTINGS_FILE]: 'rules: {}\n' } },
  change(_, report, { newSlips = [] }) {
    for (const message of newSlips) report({ file: SETTINGS_FILE, subject: message, message });
  },
};
