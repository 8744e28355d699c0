import { quote } from '../../common/words.js';
import { advising, type Remedy } from '../../findings/offer.js';
import { canonical, type WaypointLine } from '../../parse/waypoints.js';
import { middleLabel } from '../example.js';
import type { Rule, WaypointFile } from '../rule.js';
import { editLine, onLine } from './lines.js';

/** Only a repeat that adds nothing can go: the whole line again, or a label twice on one line. */
function removal(file: WaypointFile, entry: WaypointLine, first: WaypointLine, label: string): Remedy | undefined {
  if (first === entry) {
    return editLine(file, entry, true, (line) => {
      const at = line.lastIndexOf(` ${label} `);
      return line.slice(0, at) + line.slice(at + label.length + 1);
    });
  }
  const same = file.text.slice(entry.start, entry.end) === file.text.slice(first.start, first.end);
  return same && entry.line === first.line + 1 && file.points.length > 2
    ? editLine(file, entry, true, () => '')
    : undefined;
}

const seenIn = new Uint32Array(1 << 14);
let round = 0;
let latest = { points: [] as readonly WaypointLine[], repeats: false };

/** Hashes a label as `canonical` would spell it, and tells whether this round has had that hash already. */
function seenBefore(label: string): boolean {
  let hash = 0;
  for (let at = 0; at < label.length; at++) {
    const code = label.charCodeAt(at);
    if (code > 43) hash = Math.imul(hash ^ (code | 32), 0x9e3779b1);
  }
  const seen = seenIn[hash >>> 18] === round;
  seenIn[hash >>> 18] = round;
  return seen;
}

/** Never false for a file with a repeated label, and far quicker than finding it. */
export function mayRepeat(points: readonly WaypointLine[]): boolean {
  if (points === latest.points) return latest.repeats;
  round++;
  const repeats = points.some(
    ({ label, altLabels }) => seenBefore(label) || (altLabels.length > 0 && altLabels.some(seenBefore)),
  );
  latest = { points, repeats };
  return repeats;
}

export const duplicateLabel: Rule = {
  id: 'duplicate-label',
  severity: 'warning',
  datacheck: 'always',
  harms: 'travellers',
  summary: 'A route uses a label twice.',
  explanation:
    "Travellers' lists name points by label, ignoring case and a leading + or *. Within a route every label, alternate ones included, has to be unique. Tell two junctions with one road apart by suffixes such as _N and _S.",
  example: middleLabel('MainSt', 'MainSt_N'),
  waypoints(file, report) {
    if (!mayRepeat(file.points)) return;
    const firstUse = new Map<string, WaypointLine>();
    const check = (entry: WaypointLine, label: string, primary: boolean) => {
      const name = canonical(label);
      const first = firstUse.get(name);
      if (!first) {
        firstUse.set(name, entry);
        return;
      }
      const loggedAs = primary ? label : canonical(first.label) === name ? first.label : name;
      report({
        ...onLine(file, entry, label, primary ? entry.start : entry.start + entry.label.length),
        logged: [{ root: file.root, labels: [loggedAs] }],
        message: `The label ${quote(label)} is used twice in this route, so travellers cannot name either point.`,
        related: first === entry ? undefined : [{ file: file.file, line: first.line, note: 'its first use' }],
        ...advising('Rename or remove one.', removal(file, entry, first, label)),
      });
    };
    for (const entry of file.points) {
      check(entry, entry.label, true);
      for (const label of entry.altLabels) check(entry, label, false);
    }
  },
};
