import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { PointIndex } from './point-index.js';

/** A file that cannot be read gives an empty index: the check is then slower, and no different. */
export function readIndex(file: string): PointIndex {
  try {
    return new PointIndex(readFileSync(file));
  } catch {
    return new PointIndex();
  }
}

/** Replaces the file in one step, since another run may be reading it. */
export function writeIndex(file: string, index: PointIndex): void {
  const temporary = `${file}.${process.pid}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(temporary, index.toBytes());
  renameSync(temporary, file);
}
