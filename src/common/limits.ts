import { CannotRun } from './failure.js';
import { count, quote } from './words.js';

export const LIMITS = {
  fileBytes: 32 * 1024 * 1024,
  lineLength: 100_000,
  files: 2_000_000,
  points: 20_000,
  otherLines: 100_000,
};

export function checkFileSize(file: string, bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new CannotRun(
    `${quote(file)} is larger than the limit of ${LIMITS.fileBytes / 1024 / 1024} MiB. Check that it is the right file.`,
  );
}

export function checkLineLength(file: string, line: number, length: number): void {
  if (length <= LIMITS.lineLength) return;
  throw new CannotRun(
    `Line ${line} of ${quote(file)} is longer than the limit of ${count(LIMITS.lineLength, 'character')}. Check that it is the right file.`,
  );
}

export function checkFileCount(files: number): void {
  if (files <= LIMITS.files) return;
  throw new CannotRun(
    `The data holds more than the limit of ${count(LIMITS.files, 'file')}. Check that this is the right folder.`,
  );
}

/** `otherLines` are the lines of a .wpt file that are neither blank nor a point. */
export function checkPointCount(file: string, points: number, otherLines: number): void {
  if (points <= LIMITS.points && otherLines <= LIMITS.otherLines) return;
  const limit =
    points > LIMITS.points ? count(LIMITS.points, 'point') : `${count(LIMITS.otherLines, 'line')} that are no points`;
  throw new CannotRun(`${quote(file)} has more than the limit of ${limit}. Check that it is the right file.`);
}
