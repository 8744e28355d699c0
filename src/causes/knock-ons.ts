import type { Edit } from '../findings/edit.js';
import { type Finding, isError, isGrave, placeOf } from '../findings/finding.js';
import { type Objection, type Offer, withhold } from '../findings/offer.js';
import { notUtf8 } from '../rules/files/not-utf8.js';
import { ruleWithId } from '../rules/index.js';

const reshapes = ({ rule }: Finding) => ruleWithId(rule)?.reshapes;
const isBasic = (finding: Finding) =>
  isError(finding) || (isGrave(finding) && ruleWithId(finding.rule)?.suppressesAdvice);
const placesOf = (finding: Finding) => [finding, ...(finding.related ?? [])].map(placeOf);

/** Each rule and place at which a warning has consequences. What is only a notice may be meant, and explains nothing. */
function explainedBy(finding: Finding): string[] {
  const rules = (isGrave(finding) && ruleWithId(finding.rule)?.explains) || [];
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

/** Leaves out advice that rests on a line with a graver or more basic finding. It comes back, if it holds, once that is fixed. */
export function withoutKnockOns(findings: readonly Finding[]): readonly Finding[] {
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
    (!isGrave(finding) && brokenRoots.has(finding.root ?? ''));

  if (!basic?.size && !explained.size) return findings;
  return findings.filter((finding) => isError(finding) || finding.breaks || !isKnockOn(finding));
}

/** Withholds the offers that would edit a line or a file which has to be put into shape first. */
export function withoutEarlyOffers(findings: readonly Finding[]): Finding[] {
  const misshapen = new Set(
    findings.filter(reshapes).map((finding) => (reshapes(finding) === 'file' ? finding.file : placeOf(finding))),
  );
  const garbled = new Set(findings.flatMap(({ rule, system }) => (rule === notUtf8.id && system ? system : [])));
  const mustWait = (finding: Finding, edit: Edit) =>
    reshapes(finding) !== 'file' &&
    (misshapen.has(edit.file) ||
      (!reshapes(finding) && edit.kind === 'lines' && edit.removed.length > 0 && misshapen.has(placeOf(edit))));
  const objection = (finding: Finding, { edits }: Offer): Objection | false => {
    if (edits.some((edit) => mustWait(finding, edit))) return { reason: 'waits' };
    return (
      finding.rule !== notUtf8.id &&
      garbled.has(finding.system ?? '') &&
      edits.some(bringsLetters) && { reason: 'garbled' }
    );
  };
  return findings.map((finding) =>
    finding.offers.length ? withhold(finding, (offer) => objection(finding, offer)) : finding,
  );
}
