import { groupBy } from '../common/collections.js';
import type { LineEdit } from '../findings/edit.js';
import { BOM, fromBytes, linesWithEnds, toBytes } from './encoding.js';

const BOM_BYTES = toBytes(BOM);

const endOf = (line = '') => /\r?\n$/.exec(line)?.[0];

/** A file's lines with one character per byte, each with a line end and the first without the byte order mark. */
export function editableLines(content: Buffer): { lines: string[]; mark: string; unterminated: boolean } {
  const whole = content.toString('latin1');
  const mark = whole.startsWith(BOM_BYTES) ? BOM_BYTES : '';
  const lines = linesWithEnds(whole.slice(mark.length));
  const unterminated = lines.length > 0 && !endOf(lines.at(-1));
  if (unterminated) lines[lines.length - 1] += endOf(lines.at(-2)) ?? '\n';
  return { lines, mark, unterminated };
}

export const dropsMark = (edits: readonly LineEdit[]): boolean =>
  edits.some(({ line, removed }) => line === 1 && removed[0]?.startsWith(BOM));

/** Gives the bytes of an edit's new lines: with the line end of that place, and with carried-over letters as they were saved. */
export function encoderFor(lines: readonly string[], edits: readonly LineEdit[]): (edit: LineEdit) => string[] {
  const asSaved = new Map<string, string>();
  for (const { line, removed, recode } of edits) {
    const old = recode ? '' : lines.slice(line - 1, line - 1 + removed.length).join('');
    for (const run of old.match(/[\x80-\xff]+/g) ?? []) asSaved.set(fromBytes(run), run);
  }
  return ({ added, line, recode }) => {
    const end = endOf(lines[line - 1] ?? lines.at(-1)) ?? '\n';
    return added.map(
      (text) => text.replace(/[^\x00-\x7f]+/g, (run) => (!recode && asSaved.get(run)) || toBytes(run)) + end,
    );
  };
}

/** Applies line edits and keeps every other byte: the byte order mark, each line's own end and a missing final newline. */
export function applyLineEdits(content: Buffer, edits: readonly LineEdit[]): Buffer {
  const { lines, mark, unterminated } = editableLines(content);
  const encode = encoderFor(lines, edits);
  const byLine = groupBy(edits, ({ line }) => Math.min(line, lines.length + 1));
  const output: string[] = [];
  for (let line = 1; line <= lines.length + 1; ) {
    const here = byLine.get(line) ?? [];
    const replacement = here.find(({ removed }) => removed.length);
    for (const edit of here) if (!edit.removed.length) output.push(encode(edit).join(''));
    output.push(...(replacement ? encode(replacement) : lines.slice(line - 1, line)));
    line += replacement?.removed.length ?? 1;
  }
  const text = output.join('');
  return Buffer.from((dropsMark(edits) ? '' : mark) + (unterminated ? text.replace(/\r?\n$/, '') : text), 'latin1');
}
