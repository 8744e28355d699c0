/* Puts the lines that accept findings into the patch, each in its place. */

import { byText } from '../common/collections.js';
import { rootOfLine, slotFor } from '../common/slots.js';
import { type AcceptanceFile, PATCH_CONTEXT, type Splices } from '../report/page/format.js';

const asBytes = (text: string) => String.fromCharCode(...new TextEncoder().encode(text));

export function acceptanceSplices({ lines, header, ...file }: AcceptanceFile, accepted: readonly string[]): Splices {
  const end = lines[0]?.endsWith('\r\n') ? '\r\n' : '\n';
  const added = [...new Set(accepted)].sort(byText).map(asBytes);
  if (!lines.length)
    return {
      ...file,
      lines: {},
      splices: [{ at: 0, removed: 0, added: [...header, ...added].map((line) => line + end) }],
    };
  const rows = lines.slice(header.length).map((line) => line.trimEnd());
  const roots = rows.map(rootOfLine);
  const splices = added.map((line) => ({
    at: header.length + slotFor(line, rows, roots),
    removed: 0,
    added: [line + end],
  }));
  const around = splices.flatMap(({ at }) => {
    const first = Math.max(0, at - PATCH_CONTEXT);
    return lines.slice(first, at + PATCH_CONTEXT).map((line, offset) => [first + offset, line]);
  });
  return { ...file, splices, lines: Object.fromEntries(around) };
}
