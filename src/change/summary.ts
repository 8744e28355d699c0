import { byText, groupBy } from '../collections.js';
import type { SystemSummary } from '../finding.js';
import type { Change } from './change.js';

/** What a change does, by system and in plain data. */
export function summarise({ routes, files }: Change): SystemSummary[] {
  const bySystem = groupBy(routes, ({ before, after }) => (after ?? before).system.code);
  const summaries = [...bySystem].map(([system, changes]) => {
    const summary: SystemSummary = { system, added: [], removed: [], renamed: [], edited: 0 };
    for (const { kind, before, after } of changes) {
      const from = before?.system.code === system ? before.listName : `${before?.listName} (${before?.system.code})`;
      if (kind === 'removed') summary.removed.push(from);
      else if (kind === 'added' || kind === 'split') summary.added.push(after.listName);
      else if (kind !== 'edited' && from !== after.listName) summary.renamed.push({ from, to: after.listName });
      else if (files.has(after.file)) summary.edited++;
    }
    return summary;
  });
  return summaries.sort((a, b) => byText(a.system, b.system));
}
