import { groupBy, memoized } from '../../common/collections.js';
import { type Remedy, safeIf } from '../../findings/offer.js';
import { fromBytes } from '../../parse/encoding.js';
import { canonical, type WaypointLine } from '../../parse/waypoints.js';
import type { WaypointFile } from '../rule.js';

function lineStart({ text }: WaypointFile, entry: WaypointLine): number {
  let start = entry.start;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

export const urlOf = (file: WaypointFile, entry: WaypointLine): string => file.text.slice(entry.urlStart, entry.end);

/** The opening of an observation that points at a part of the line: by default, its label. */
export function onLine(file: WaypointFile, entry: WaypointLine, part = entry.label, from = entry.start) {
  const column = fromBytes(file.text.slice(lineStart(file, entry), file.text.indexOf(part, from))).length + 1;
  const endColumn = column + Math.max(0, fromBytes(part).length - 1);
  const position = Number.isNaN(entry.lat + entry.lon) ? undefined : { lat: entry.lat, lon: entry.lon };
  return { file: file.file, line: entry.line, column, endColumn, system: file.system, root: file.root, position };
}

/** A fix that rewrites one line or, when `change` gives nothing, deletes it. */
export function editLine(
  file: WaypointFile,
  entry: WaypointLine,
  safe: boolean,
  change: (line: string) => string | string[],
): Remedy | undefined {
  const [start, lf] = [lineStart(file, entry), file.text.indexOf('\n', entry.end)];
  const line = fromBytes(file.text.slice(start, lf < 0 ? undefined : lf)).replace(/\r$/, '');
  if (line.includes('\r') || file.text[start - 1] === '\r') return undefined;
  const added = [change(line)].flat().filter(Boolean);
  return { grade: safeIf(safe), edits: [{ kind: 'lines', file: file.file, line: entry.line, removed: [line], added }] };
}

const usersIn = memoized((points: readonly WaypointLine[]) =>
  groupBy(
    points.flatMap((entry) => [entry.label, ...entry.altLabels].map((label) => ({ label, entry }))),
    ({ label }) => canonical(label),
  ),
);

/** An old label that lists would no longer match is kept as a hidden alternate. */
export function relabel(file: WaypointFile, entry: WaypointLine, label: string, keepOld = true): Remedy | undefined {
  const same = canonical(label) === canonical(entry.label);
  const taken = usersIn(file.points)
    .get(canonical(label))
    ?.some((use) => use.entry !== entry);
  if (taken || !/[A-Za-z\d]/.test(label)) return undefined;
  const kept = keepOld && !same && file.level !== 'devel' ? ` +${entry.label.replace(/^\*/, '')}` : '';
  return editLine(file, entry, same && label[0] !== '+', (line) =>
    line.replace(fromBytes(entry.label), () => label + kept),
  );
}
