import { memoized } from '../common/collections.js';
import type { LineEdit } from '../findings/edit.js';
import { decodeLines } from '../parse/encoding.js';
import { withoutCr } from '../parse/rows.js';
import type { Model } from './model.js';
import type { Point } from './point.js';
import type { Route } from './system.js';

/* Reads and edits the line of a waypoint. */

const linesOf = memoized((model: Model) =>
  memoized(({ file }: Route) => decodeLines(model.source.bytes(file) ?? Buffer.alloc(0)).lines),
);

/** A point's line. Undefined where the file is not saved as plain lines. */
export function lineOf(point: Point, model: Model): string | undefined {
  const text = withoutCr(linesOf(model)(point.route)[point.line - 1] ?? '');
  return text.trimStart().startsWith(`${point.label} `) && !/[\r\0]/.test(text) ? text : undefined;
}

export function editPoint(
  point: Point,
  model: Model,
  change: (line: string) => string | string[],
): LineEdit | undefined {
  const [text, { file, line = 1 }] = [lineOf(point, model), point.at()];
  return text === undefined ? undefined : { kind: 'lines', file, line, removed: [text], added: [change(text)].flat() };
}

const ADDRESS = /\S+(?=\s*$)/;

/** The URL of a point, as it is written. */
export const addressOf = (point: Point, model: Model): string | undefined =>
  ADDRESS.exec(lineOf(point, model) ?? '')?.[0];

export const moveTo = (point: Point, model: Model, address: string | undefined): LineEdit | undefined =>
  address ? editPoint(point, model, (line) => line.replace(ADDRESS, () => address)) : undefined;
