import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { diffArrays } from 'diff';
import { linesWithEnds } from '../parse/encoding.js';
import type { FileChange } from '../snapshot/snapshot.js';

const CONTEXT = 3;
/** Past this many differing lines, finding the shortest diff costs more than it gives. */
const MAX_EDIT_LENGTH = 2000;
const BASE85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';

/* All text here has one character per byte, so that a patch carries any encoding unchanged. */

function pathText(path: string): string {
  const bytes = Buffer.from(path).toString('latin1');
  const escaped = bytes.replace(/[^!#-[\]-~]/g, (char) =>
    char === ' ' ? char : `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  return /[^!#-[\]-~]/.test(bytes) ? `"${escaped}"` : bytes;
}

function hunks(before: Buffer, after: Buffer): string {
  const [old, current] = [linesWithEnds(before.toString('latin1')), linesWithEnds(after.toString('latin1'))];
  const parts = diffArrays(old, current, { maxEditLength: MAX_EDIT_LENGTH }) ?? [
    { value: old, removed: true, added: false },
    { value: current, removed: false, added: true },
  ];
  const lines = parts.flatMap(({ value, added, removed }) =>
    value.map((line) => (added ? '+' : removed ? '-' : ' ') + line),
  );
  const inHunk = lines.map((_, at) =>
    lines.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1).some((line) => line[0] !== ' '),
  );
  let [output, oldLine, newLine] = ['', 0, 0];
  for (let start = 0, end = 0; start < lines.length; start = end) {
    while (end < lines.length && inHunk[end] === inHunk[start]) end++;
    const run = lines.slice(start, end);
    const [removed, added] = ['+', '-'].map((sign) => run.filter((line) => line[0] !== sign).length) as [
      number,
      number,
    ];
    const body = run.map((line) => (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`)).join('');
    if (inHunk[start])
      output += `@@ -${oldLine + +(removed > 0)},${removed} +${newLine + +(added > 0)},${added} @@\n${body}`;
    oldLine += removed;
    newLine += added;
  }
  return output;
}

/** Git's form for a file that is not text, as UTF-16 is not. */
function binary(before: Buffer, after: Buffer): string {
  const id = (bytes: Buffer) => createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
  const packed = deflateSync(after);
  let body = '';
  for (let at = 0; at < packed.length; at += 52) {
    const size = Math.min(52, packed.length - at);
    const chunk = Buffer.concat([packed.subarray(at, at + size)], Math.ceil(size / 4) * 4);
    body += String.fromCharCode(size <= 26 ? 64 + size : 70 + size);
    for (let word = 0; word < chunk.length; word += 4)
      body += [4, 3, 2, 1, 0].map((power) => BASE85[Math.floor(chunk.readUInt32BE(word) / 85 ** power) % 85]).join('');
    body += '\n';
  }
  return `index ${id(before)}..${id(after)}\nGIT binary patch\nliteral ${after.length}\n${body}\n`;
}

/** A patch for `git apply`. */
export function patch(changes: readonly FileChange[]): Buffer {
  const text = changes.map(({ from, to, isNew, before, after }) => {
    const [a, b] = [pathText(`a/${from}`), pathText(`b/${to ?? from}`)];
    if (isNew) return `diff --git ${a} ${b}\nnew file mode 100644\n--- /dev/null\n+++ ${b}\n${hunks(before, after)}`;
    if (to === undefined)
      return `diff --git ${a} ${b}\ndeleted file mode 100644\n--- ${a}\n+++ /dev/null\n${hunks(before, after)}`;
    const heading = `diff --git ${a} ${b}\n${from === to ? '' : `rename from ${pathText(from)}\nrename to ${pathText(to)}\n`}`;
    if (before.equals(after)) return heading;
    return heading + (before.includes(0) ? binary(before, after) : `--- ${a}\n+++ ${b}\n${hunks(before, after)}`);
  });
  return Buffer.from(text.join(''), 'latin1');
}

/** What stands above the hunks of a file that stays where it is. */
export function editHeading(file: string): string {
  const [a, b] = [pathText(`a/${file}`), pathText(`b/${file}`)];
  return `diff --git ${a} ${b}\n--- ${a}\n+++ ${b}\n`;
}
