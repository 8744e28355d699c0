import type { Edit } from '../findings/edit.js';
import { type Finding, isError, placeOf } from '../findings/finding.js';
import { ruleWithId } from '../rules/index.js';

const reshapes = ({ rule }: Finding) => ruleWithId(rule)?.reshapes;
const isBasic = (finding: Finding) =>
  isError(finding) || (finding.severity === 'warning' && ruleWithId(finding.rule)?.suppressesAdvice);
const placesOf = (finding: Finding) => [finding, ...(finding.related ?? [])].map(placeOf);

/** Each rule and place at which a warning has consequences. What is only a notice may be meant, and explains nothing. */
function explainedBy(finding: Finding): string[] {
  const rules = (finding.severity !== 'notice' && ruleWithId(finding.rule)?.explains) || [];
  return rules.flatMap((rule) =>
    [finding, ...(finding.related ?? [])].flatMap(({ file, line = 0 }) =>
      (file.endsWith('.wpt') ? [line - 1, line, line + 1] : [line]).map(
        (near) => `${rule} ${placeOf({ file, line: near })}`,
      ),
    ),
  );
}

const foreignRuns = (lines: readonly string[]): string[] => lines.join('\n').match(/[^\x00-\x7f]+/g) ?? [];

/** Whether an edit copies letters other than ASCII from elsewhere. In a file that is not UTF-8 they may have been misread. */
const bringsLetters = (edit: Edit) =>
  edit.kind === 'lines' && foreignRuns(edit.added).some((run) => !foreignRuns(edit.removed).includes(run));

/**
 * Leaves out advice that rests on a line that has a graver or more basic finding, and fixes that would edit a line or
 * file which has to be put into shape first. Both come back, if they still hold, once the first problem is fixed.
 */
export function withoutKnockOns(findings: readonly Finding[], older: readonly Finding[] = []): Finding[] {
  const [errors, basic] = [isError, isBasic].map((test) => new Set(findings.filter(test).flatMap(placesOf)));
  const brokenRoots = new Set(findings.filter(isError).flatMap(({ root, roots }) => roots ?? root ?? []));
  const explained = new Set(findings.flatMap(explainedBy));
  const explainedRules = new Set(findings.flatMap(({ rule }) => ruleWithId(rule)?.explains ?? []));
  const isKnockOn = (finding: Finding) =>
    (explainedRules.has(finding.rule) &&
      !finding.standsAlone &&
      placesOf(finding).some((place) => explained.has(`${finding.rule} ${place}`))) ||
    [finding, finding.related?.[0] ?? finding]
      .map(placeOf)
      .some((place) => (isBasic(finding) ? errors : basic)?.has(place)) ||
    (finding.severity === 'notice' && brokenRoots.has(finding.root ?? ''));

  const reshaping = [...findings, ...older].filter(reshapes);
  const misshapen = new Set(
    reshaping.map((finding) => (reshapes(finding) === 'file' ? finding.file : placeOf(finding))),
  );
  const garbled = new Set(
    [...findings, ...older].flatMap(({ rule, system }) => (rule === 'not-utf8' && system ? system : [])),
  );
  const spreadsGarble = ({ rule, system = '', fix }: Finding) =>
    rule !== 'not-utf8' && garbled.has(system) && fix?.edits.some(bringsLetters);
  const mustWait = (finding: Finding) =>
    reshapes(finding) !== 'file' &&
    finding.fix?.edits.some(
      (edit) =>
        misshapen.has(edit.file) ||
        (!reshapes(finding) && edit.kind === 'lines' && edit.removed.length > 0 && misshapen.has(placeOf(edit))),
    );
  return findings
    .filter((finding) => (!basic?.size && !explained.size) || isError(finding) || finding.breaks || !isKnockOn(finding))
    .map((finding) => (mustWait(finding) || spreadsGarble(finding) ? { ...finding, fix: undefined } : finding));
}
