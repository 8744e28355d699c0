import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';

/* The form in which an index is kept: named runs of whole numbers, most of them small. */

/** The numbers go first by their lowest byte, then by their next, and so on, which gzip packs far tighter. */
export function pack(format: string, runs: ReadonlyMap<string, Int32Array>): Buffer {
  const sizes = [...runs].map(([name, { length }]) => [name, length] as const);
  const total = sizes.reduce((sum, [, length]) => sum + length, 0);
  const planes = Buffer.alloc(total * 4);
  let at = 0;
  for (const run of runs.values())
    for (const number of run) {
      for (let plane = 0; plane < 4; plane++) planes[plane * total + at] = number >> (8 * plane);
      at++;
    }
  return gzipSync(Buffer.concat([Buffer.from(`${JSON.stringify([format, sizes])}\n`), planes]));
}

/** Bytes that are damaged, or of another format, hold no runs. gzip's checksum shows damage. */
export function unpack(format: string, saved: Buffer | undefined): Map<string, Int32Array> {
  try {
    const bytes = gunzipSync(saved ?? Buffer.alloc(0), { chunkSize: 1 << 22 });
    const start = bytes.indexOf(10) + 1;
    const [found, sizes] = JSON.parse(bytes.toString('utf8', 0, start)) as [string, [string, number][]];
    if (found !== format) return new Map();
    const numbers = new Int32Array((bytes.length - start) / 4);
    const total = numbers.length;
    for (let at = 0, from = start; at < total; at++, from++)
      numbers[at] =
        (bytes[from] as number) |
        ((bytes[from + total] as number) << 8) |
        ((bytes[from + 2 * total] as number) << 16) |
        ((bytes[from + 3 * total] as number) << 24);
    let end = 0;
    return new Map(
      sizes.map(([name, length]) => {
        end += length;
        return [name, numbers.subarray(end - length, end)];
      }),
    );
  } catch {
    return new Map();
  }
}

/** A file that cannot be read counts as none. The check is then slower, and no different. */
export function readIndex(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

/** Replaces the file in one step, since another run may be reading it. */
export function writeIndex(file: string, bytes: Buffer): void {
  const temporary = `${file}.${process.pid}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(temporary, bytes);
  renameSync(temporary, file);
}
