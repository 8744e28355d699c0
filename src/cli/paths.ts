import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { CannotRun } from '../common/failure.js';
import { quote } from '../common/words.js';

/** The folder that holds the data, and the paths within it to keep to. None means all. */
export interface Selection {
  dir: string;
  paths: string[];
}

const isBare = (dir: string) => existsSync(join(dir, 'HEAD')) && existsSync(join(dir, 'objects'));
const isTop = (dir: string) =>
  ['hwy_data/_systems', 'data/_systems'].some((name) => existsSync(join(dir, name))) ||
  (existsSync(join(dir, 'systems.csv')) && existsSync(join(dir, 'regions.csv')));

function topOf(path: string): string | undefined {
  if (isTop(path) || isBare(path)) return path;
  return dirname(path) === path || existsSync(join(path, '.git')) ? undefined : topOf(dirname(path));
}

function realPath(operand: string): string {
  if (existsSync(operand)) return realpathSync(resolve(operand));
  throw new CannotRun(
    `${quote(operand)} is not a folder or a file. Name the folder that holds systems.csv, or something in it.`,
  );
}

/** Without operands it is all of the data that the current folder is in. */
export function select(operands: readonly string[]): Selection {
  const [first = realPath('.'), ...others] = operands.map(realPath);
  const dir = topOf(first) ?? (statSync(first).isDirectory() ? first : dirname(first));
  const paths = (operands.length ? [first, ...others] : []).map((path) => relative(dir, path).split(sep).join('/'));
  const outside = paths.findIndex((path) => /^\.\.(\/|$)|^\w:/.test(path));
  if (outside >= 0)
    throw new CannotRun(
      `${quote(operands[outside] ?? '')} is not in ${quote(dir)}. Check one copy of the data at a time.`,
    );
  return { dir, paths: paths.includes('') ? [] : paths };
}

export const isSelected = ({ paths }: Selection, file: string): boolean =>
  !paths.length || paths.some((path) => file === path || file.startsWith(`${path}/`));
