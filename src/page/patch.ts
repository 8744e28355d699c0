/* Puts fixes together into one patch for `git apply`. All text here has one character per byte. */

import { groupBy } from '../common/collections.js';
import { type Claims, compatible } from '../findings/edit.js';
import { PATCH_CONTEXT, type PageFix, type Splices } from '../report/page/format.js';

type Splice = Splices['splices'][number];
/** A line as it was and as it will be. One that comes or goes has only one of the two. */
type Row = [before: string | undefined, after: string | undefined];

const SIDES = [0, 1] as const;

/** The fixes that can be made together, the earlier ones first. */
const claimsFor = ({ edited, whole }: PageFix): Claims => ({
  whole: whole.files,
  lines: edited.flatMap(({ file, splices }) =>
    splices.map(({ at, removed }) => ({ file, first: at, length: removed })),
  ),
});

/** Splices share a hunk where their unchanged lines would meet. */
function hunksOf(splices: readonly Splice[]): { start: number; end: number; splices: Splice[] }[] {
  const hunks: ReturnType<typeof hunksOf> = [];
  for (const splice of splices.toSorted((a, b) => a.at - b.at || a.removed - b.removed)) {
    const [start, end] = [Math.max(0, splice.at - PATCH_CONTEXT), splice.at + splice.removed + PATCH_CONTEXT];
    const last = hunks.at(-1);
    if (last && start <= last.end) {
      last.end = Math.max(last.end, end);
      last.splices.push(splice);
    } else hunks.push({ start, end, splices: [splice] });
  }
  return hunks;
}

const signed = (sign: string, line: string | undefined) =>
  line === undefined ? '' : `${sign}${line}${line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n'}`;

function filePatch(parts: readonly Splices[]): string {
  const { heading, mark, unterminated } = parts[0] as Splices;
  const lines: Splices['lines'] = Object.fromEntries(parts.flatMap((part) => Object.entries(part.lines)));
  let [text, growth] = [heading, 0];
  for (const { start, end, splices } of hunksOf(parts.flatMap((part) => part.splices))) {
    const rows: Row[] = [];
    let next = start;
    const passTo = (stop: number, isKept: boolean) => {
      for (; next < stop && next in lines; next++) rows.push([lines[next], isKept ? lines[next] : undefined]);
    };
    for (const { at, removed, added } of splices) {
      passTo(at, true);
      passTo(at + removed, false);
      for (const line of added) rows.push([undefined, line]);
    }
    passTo(end, true);
    // The byte order mark stays at the very start, and a missing line end stays missing at the very end.
    const [removed = 0, added = 0] = SIDES.map((side) => {
      const own = rows.filter((row) => row[side] !== undefined);
      const [first, last] = [own[0], own.at(-1)];
      if (first && start === 0) first[side] = mark + first[side];
      if (last && next - 1 === unterminated) last[side] = last[side]?.replace(/\r?\n$/, '');
      return own.length;
    });
    text += `@@ -${start + Math.sign(removed)},${removed} +${start + growth + Math.sign(added)},${added} @@\n`;
    for (const [before, after] of rows)
      text += before === after ? signed(' ', before) : signed('-', before) + signed('+', after);
    growth += added - removed;
  }
  return text;
}

/** A fix that edits the same line or file as an earlier one is left out. */
export function patchOf(
  fixes: readonly PageFix[],
  acceptances: readonly Splices[] = [],
): { bytes: Uint8Array<ArrayBuffer>; leftOut: Set<PageFix> } {
  const chosen = compatible(fixes, claimsFor);
  const edits = [...chosen.flatMap(({ edited }) => edited), ...acceptances];
  const files = [...groupBy(edits, ({ file }) => file).values()];
  const text = [...files.map(filePatch), ...chosen.map(({ whole }) => whole.patch)].join('');
  const leftOut = new Set(fixes);
  for (const fix of chosen) leftOut.delete(fix);
  return { bytes: Uint8Array.from(text, (char) => char.charCodeAt(0)), leftOut };
}
