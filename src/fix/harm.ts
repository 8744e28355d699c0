import type { Change } from '../change/change.js';
import type { Edit, Finding } from '../finding.js';
import type { Model } from '../model/model.js';
import { displayLines } from '../parse/encoding.js';
import { isAscii } from '../words.js';

const foreignRuns = (lines: readonly string[]): string[] => lines.join('\n').match(/[^\x00-\x7f]+/g) ?? [];

/** Takes away the fixes that would do harm, whichever rule or cause offers them. The findings stay. */
export function withoutHarm(findings: readonly Finding[], model: Model, change?: Change): Finding[] {
  const known = new Map<string, Set<string>>();
  const linesIn = (side: Model, file: string) => {
    const key = `${side === model} ${file}`;
    if (!known.has(key)) known.set(key, new Set(displayLines(side.source.bytes(file) ?? Buffer.alloc(0))));
    return known.get(key) as Set<string>;
  };
  const garbled = new Set(findings.flatMap(({ rule, system }) => (rule === 'not-utf8' && system ? system : [])));

  /** Letters that may have been misread are not copied to another row. */
  const spreadsGarble = (edit: Edit) =>
    edit.kind === 'lines' &&
    !edit.added.every(isAscii) &&
    foreignRuns(edit.added).some((run) => !foreignRuns(edit.removed).includes(run));
  /** Advice is no reason to rename a route that is on the site already. */
  const renamesOldRoute = (edit: Edit) => {
    const route = edit.kind === 'move' && model.routeOf(edit.file);
    return route && (!change || change.base.names.withRoot(route.root) || change.formerly.has(route));
  };
  /** Advice is no reason to put back a row that the contributor has just rewritten. */
  const reverts = (edit: Edit) =>
    edit.kind === 'lines' &&
    edit.removed.length > 0 &&
    change?.files.has(edit.file) &&
    edit.added.some((line) => linesIn(change.base.model, edit.file).has(line) && !linesIn(model, edit.file).has(line));

  const harms = ({ rule, severity, system = '', fix, breaks }: Finding) =>
    (rule !== 'not-utf8' && garbled.has(system) && fix?.edits.some(spreadsGarble)) ||
    (severity !== 'error' &&
      !breaks &&
      fix?.safe === false &&
      fix.edits.some((edit) => renamesOldRoute(edit) || (reverts(edit) && !edit.file.endsWith('.wpt'))));
  return findings.map((finding) => (finding.fix && harms(finding) ? { ...finding, fix: undefined } : finding));
}
