import { quote } from '../../common/words.js';
import { saying } from '../../findings/offer.js';
import { isHidden, type WaypointLine } from '../../parse/waypoints.js';
import { middleLabel } from '../example.js';
import type { Rule, WaypointFile } from '../rule.js';
import { onLine, relabel } from '../waypoints/lines.js';

export interface LabelRule extends Pick<Rule, 'id' | 'summary' | 'explanation' | 'datacheck' | 'offers'> {
  /** Matches the visible labels that are wrong. It takes no flags. */
  pattern: RegExp;
  /** Completes "The label X ...". */
  problem: string;
  /** The right label, where it follows mechanically. */
  corrected?(label: string): string;
  /** What to do otherwise. */
  remedy?: string;
  /** The last field of the datacheck line. */
  info?(label: string): string;
  /** The rule is for systems of this country only. */
  country?: string;
  labels: [bad: string, good: string];
}

const patterns: string[] = [];
let anyPattern: RegExp | undefined;

let latest: { file?: WaypointFile; suspects: WaypointLine[] } = { suspects: [] };

/** The visible points to whose labels some rule objects. One pass serves all the rules, as nearly every label is fine. */
function suspectsIn(file: WaypointFile): WaypointLine[] {
  anyPattern ??= new RegExp(patterns.join('|'));
  if (latest.file !== file)
    latest = { file, suspects: file.points.filter(({ label }) => !isHidden(label) && anyPattern?.test(label)) };
  return latest.suspects;
}

/** A datacheck that looks at one visible label at a time. */
export function labelRule({
  pattern,
  problem,
  corrected,
  remedy,
  info,
  country,
  labels,
  ...description
}: LabelRule): Rule {
  patterns.push(pattern.source);
  anyPattern = undefined;
  const example = middleLabel(...labels);
  if (country) example.bad['systems.csv'] = [`tach;${country};Takoma H Routes;TMblue;1;active`];
  return {
    ...description,
    severity: 'warning',
    example,
    waypoints(file, report) {
      if (country && file.country !== country) return;
      for (const entry of suspectsIn(file)) {
        const { label } = entry;
        if (!pattern.test(label)) continue;
        const right = corrected?.(label);
        const fix = right && right !== label ? relabel(file, entry, right) : undefined;
        report({
          ...onLine(file, entry),
          logged: [{ root: file.root, labels: [label], info: info?.(label) }],
          message: `The label ${quote(label)} ${problem}.`,
          advice: remedy ?? 'Choose another label.',
          offers: [saying(`Write ${quote(right ?? '')}.`, fix)],
        });
      }
    },
  };
}
