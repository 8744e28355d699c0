import type { Change } from '../change/change.js';
import { quote } from '../common/words.js';
import type { Fix } from '../findings/edit.js';
import type { Finding } from '../findings/finding.js';
import type { Part } from '../model/model.js';
import type { Table } from '../model/table.js';
import { isInHeader, routeInHeader } from '../model/table.js';
import { BOM } from '../parse/encoding.js';
import type { TopLevelFile } from '../parse/schema.js';
import { TOP_LEVEL } from '../parse/schema.js';
import { addHeader } from '../rules/files/missing-header.js';
import type { Subject } from '../rules/rule.js';
import type { Diagnosis } from './diagnosis.js';

/** One file has lost its header, so its first route is skipped and the other file misses it. */
export function lostHeader(diagnosis: Diagnosis): void {
  const examine = (table: Table | undefined, orphans: Subject[]) => {
    if (!table || !routeInHeader(table)) return;
    diagnosis.explain(
      orphans.filter(({ root }) => isInHeader(table, root)),
      {
        at: { file: table.file, line: 1 },
        message: `${quote(table.name)} has no header. Its first line is always skipped, so the row ${quote(table.header)} is missed. Add a header above it.`,
        fix: addHeader(table),
        explains: ['unknown-root', 'unconnected-route'],
      },
    );
  };
  examine(diagnosis.system.chopped, diagnosis.listingsWith('unknown-root'));
  examine(diagnosis.system.connected, diagnosis.routesWith('unconnected-route'));
}

/** In a change, a header that a fix puts back has the words that it had. */
export function withOldHeaders(findings: readonly Finding[], { base, head }: Change): Finding[] {
  return findings.map((finding) => {
    const [edit, ...others] = finding.fix?.edits ?? [];
    if (edit?.kind !== 'lines' || others.length || edit.line !== 1 || edit.removed.length || edit.added.length !== 1)
      return finding;
    const tableIn = ({ model }: Part) =>
      model.system(finding.system ?? '')?.tables.find(({ file }) => file === edit.file) ??
      (edit.file in TOP_LEVEL ? model.table(edit.file as TopLevelFile) : undefined);
    const old = tableIn(base);
    if (!old || routeInHeader(old) || edit.added[0] !== tableIn(head)?.schema.header) return finding;
    return { ...finding, fix: { ...(finding.fix as Fix), edits: [{ ...edit, added: [old.header.replace(BOM, '')] }] } };
  });
}
