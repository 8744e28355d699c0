import { SETTINGS_FILE } from '../../snapshot/snapshot.js';
import type { Rule } from '../rule.js';

export const badSettings: Rule = {
  id: 'bad-settings',
  severity: 'warning',
  summary: "A change brings a mistake into routecheck's settings.",
  explanation:
    "A change's own settings do not apply to it, but a mistake in them would stop every check after the merge.",
  example: { before: {}, bad: { [SETTINGS_FILE]: 'rule: {}\n' }, good: { [SETTINGS_FILE]: 'rules: {}\n' } },
  change(_, report, { settingsProblem }) {
    const message = `${settingsProblem} Once this is merged, no check can run until it is corrected.`;
    if (settingsProblem) report({ file: SETTINGS_FILE, subject: '', message });
  },
};
