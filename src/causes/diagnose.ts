import type { Change } from '../change/change.js';
import { groupBy } from '../common/collections.js';
import type { Finding } from '../findings/finding.js';
import type { Part } from '../model/model.js';
import { isSymptom } from '../rules/rule.js';
import type { Runner } from '../rules/runner.js';
import { assignBlame, systemOf } from './blame.js';
import { Diagnosis } from './diagnosis.js';
import { exactDuplicates } from './exact-duplicates.js';
import { leftovers } from './leftovers.js';
import { longFields } from './long-fields.js';
import { lostHeader } from './lost-header.js';
import { missingChoppedRow } from './missing-chopped-row.js';
import { missingConnectedRow } from './missing-connected-row.js';
import { repeatedRoute } from './repeated-route.js';
import { sharedName } from './shared-name.js';
import { untidyRoots } from './untidy-roots.js';
import { wrongFileDeleted } from './wrong-file-deleted.js';
import { wrongRegion } from './wrong-region.js';
import { wrongRoot } from './wrong-root.js';

/** Each closes the symptoms that it can explain. The narrow explanations come first, and those that delete rows late. */
const CAUSES = [
  lostHeader,
  untidyRoots,
  wrongRegion,
  longFields,
  wrongFileDeleted,
  wrongRoot,
  exactDuplicates,
  leftovers,
  sharedName,
  missingConnectedRow,
  missingChoppedRow,
  repeatedRoute,
];

/** Turns the symptoms among the findings into one finding for each cause, with its fix. */
export function diagnose(
  findings: readonly Finding[],
  runner: Runner,
  part: Part,
  change?: Change,
  namesInUse?: ReadonlySet<string>,
): Finding[] {
  const symptoms = assignBlame(findings.filter(isSymptom), part.names, change);
  const causes = [...groupBy(symptoms, ({ about }) => systemOf(about))].flatMap(([system, shown]) => {
    const findCauses = () => {
      const diagnosis = new Diagnosis(system, part, shown, change, namesInUse);
      for (const explain of CAUSES) explain(diagnosis);
      return diagnosis.finish();
    };
    return runner.advise<Finding[]>('diagnosis', findCauses, shown);
  });
  const plain = causes.map((cause) => ({ ...cause, about: undefined, against: undefined }));
  return [...findings.filter((finding) => !isSymptom(finding)), ...plain];
}
