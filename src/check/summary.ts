import { byText } from '../collections.js';
import type { SystemSummary } from '../finding.js';
import type { RouteChanges } from '../model/route-changes.js';
import type { Route } from '../model/system.js';

/** What a change does, by system. `edited` are the head's routes whose .wpt file changes. */
export function summarise({ added, removed, successions }: RouteChanges, edited: readonly Route[]): SystemSummary[] {
  const summaries = new Map<string, SystemSummary>();
  const of = ({ system: { code } }: Route) => {
    const summary = summaries.get(code) ?? { system: code, added: [], removed: [], renamed: [], edited: 0 };
    summaries.set(code, summary);
    return summary;
  };
  const told = new Set(added);
  for (const route of added) of(route).added.push(route.listName);
  for (const route of removed) of(route).removed.push(route.listName);
  for (const { from, to } of successions) {
    const where = from.system.code === to.system.code ? '' : ` (${from.system.code})`;
    if (from.listName + where === to.listName) continue;
    of(to).renamed.push({ from: from.listName + where, to: to.listName });
    told.add(to);
  }
  for (const route of edited) if (!told.has(route)) of(route).edited++;
  return [...summaries.values()].sort((a, b) => byText(a.system, b.system));
}
