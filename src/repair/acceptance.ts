/* Puts the lines that accept findings into datacheckfps.csv and nmpfps.log. */

import { byText } from '../common/collections.js';
import { rootOfLine, slotFor } from '../common/slots.js';
import type { LineEdit } from '../findings/edit.js';
import type { Finding, Graded, Reported } from '../findings/finding.js';
import { displayLines } from '../parse/encoding.js';
import { NEAR_MISS_FILE } from '../parse/near-misses.js';
import { TOP_LEVEL } from '../parse/schema.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { contentOf } from '../snapshot/snapshot.js';

const FALSE_POSITIVE_FILE = 'datacheckfps.csv';
export const ACCEPTANCE_FILES = [FALSE_POSITIVE_FILE, NEAR_MISS_FILE];

function insertions(file: string, added: string[], bytes: Buffer | undefined, header: string[]): LineEdit[] {
  const edit = { kind: 'lines' as const, file, line: 1, removed: [] };
  const sorted = added.toSorted(byText);
  if (!sorted.length) return [];
  if (!bytes?.length) return [{ ...edit, added: [...header, ...sorted], ...(!bytes && { creates: true }) }];
  const lines = displayLines(bytes).slice(header.length);
  const roots = lines.map(rootOfLine);
  return sorted.map((line) => ({ ...edit, line: header.length + slotFor(line, lines, roots) + 1, added: [line] }));
}

export function acceptanceEdits(findings: readonly Finding[], snapshot: Snapshot): LineEdit[] {
  const falsePositives = findings.flatMap(({ falsePositive }) => falsePositive ?? []);
  const nearMisses = [...new Set(findings.flatMap((finding) => finding.nearMisses ?? []))];
  const into = (file: string, lines: string[], ...header: string[]) =>
    insertions(file, lines, contentOf(snapshot, file), header);
  return [
    ...into(FALSE_POSITIVE_FILE, falsePositives, TOP_LEVEL[FALSE_POSITIVE_FILE].header),
    ...into(NEAR_MISS_FILE, nearMisses),
  ];
}

/** Picks the findings that these stand for, as long as they would be accepted with the very same lines. */
export function sameLinesAs(chosen: readonly (Graded & Pick<Reported, 'parts'>)[]): (finding: Finding) => boolean {
  const linesOf = ({ falsePositive, nearMisses = [] }: Graded) => falsePositive ?? nearMisses.join('\n');
  const wanted = new Set(chosen.flatMap((finding) => finding.parts ?? [finding]).map(linesOf));
  return (finding) => wanted.has(linesOf(finding));
}
