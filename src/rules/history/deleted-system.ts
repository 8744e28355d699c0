import { rowsOnlyIn } from '../../change/change.js';
import { count, quote } from '../../common/words.js';
import { restoreSystem } from '../../drafts/take-back.js';
import { takingBack } from '../../findings/offer.js';
import type { Rule } from '../rule.js';

const [TACH, TACS] = ['tach;TAK;Takoma H Routes;TMblue;1;active', 'tacs;TAK;Takoma S Routes;TMbrown;4;active'];

export const deletedSystem: Rule = {
  id: 'deleted-system',
  severity: 'warning',
  harms: 'travellers',
  summary: 'An active system is deleted, and nothing tells travellers.',
  explanation:
    'Its routes leave the site, and with them the travels on them. It does not count if most of the routes move to another system, or if systemupdates.csv gains an entry for it.',
  example: {
    before: { 'systems.csv': [TACH, TACS], 'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'], 'systemupdates.csv': [] },
    bad: { 'systems.csv': [TACH], 'tacs.csv': null },
    good: { 'systemupdates.csv': ['2026-03-02;Takoma;tacs;Takoma S Routes;removed'] },
  },
  change(change, report) {
    const { base, head, systems, routes } = change;
    const { tree } = head.model;
    // With its files still there, it is a row that has vanished from systems.csv.
    for (const { code, joins } of systems.filter(
      ({ kind, code, before }) => kind === 'removed' && before?.level === 'active' && !tree.has(tree.choppedFile(code)),
    )) {
      const size = base.model.system(code)?.routes.length ?? 0;
      const moved = routes.filter(({ before }) => before?.system.code === code).length;
      const announced = rowsOnlyIn(head.model, base.model, 'systemupdates.csv').some(({ cells }) => cells[2] === code);
      if (announced || joins) continue;
      report({
        file: 'systems.csv',
        system: code,
        subject: code,
        message: `This change deletes the active system ${quote(code)} and its ${count(size - moved, 'route')}, so travellers lose them. If you mean to, say so in systemupdates.csv. If not, put its line and its files back.`,
        offers: [takingBack('Put its line and its files back.', restoreSystem(code, change))],
      });
    }
  },
};
