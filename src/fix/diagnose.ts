import type { Change } from '../change/change.js';
import { groupBy } from '../collections.js';
import type { Finding } from '../finding.js';
import type { Part } from '../model/model.js';
import { isSymptom } from '../rules/rule.js';
import type { Runner } from '../rules/runner.js';
import { assignBlame, systemOf } from './blame.js';
import { exactDuplicates } from './causes/exact-duplicates.js';
import { leftovers } from './causes/leftovers.js';
import { longFields } from './causes/long-fields.js';
import { lostHeader, withOldHeaders } from './causes/lost-header.js';
import { missingChoppedRow } from './causes/missing-chopped-row.js';
import { missingConnectedRow } from './causes/missing-connected-row.js';
import { repeatedRoute } from './causes/repeated-route.js';
import { sharedName } from './causes/shared-name.js';
import { untidyRoots } from './causes/untidy-roots.js';
import { wrongFileDeleted } from './causes/wrong-file-deleted.js';
import { wrongRegion } from './causes/wrong-region.js';
import { wrongRoot } from './causes/wrong-root.js';
import { withCodePages } from './code-page.js';
import { withConnectedFiles } from './connected-file.js';
import { withRestoredDates } from './dates.js';
import { Diagnosis } from './diagnosis.js';
import { withEntryRoots } from './entries.js';
import { withoutNewRoots } from './harm.js';
import { withLinks } from './links.js';
import { withNewRows } from './new-rows.js';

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
  const all = [...findings.filter((finding) => !isSymptom(finding)), ...plain];
  return completed(all, runner, part, change);
}

/** Gives findings the fixes and drafts that take more evidence than their rules have. */
function completed(findings: readonly Finding[], runner: Runner, part: Part, change?: Change): Finding[] {
  const steps: ((some: readonly Finding[]) => readonly Finding[])[] = [
    (some) => withNewRows(some, part, change),
    (some) => withLinks(withoutNewRoots(some, (change?.base ?? part).model), part),
    (some) => withCodePages(some, part.model, change),
    (some) => withConnectedFiles(some, part.model, change),
    (some) => withRestoredDates(some, part.model, change),
    (some) => (change ? withEntryRoots(withOldHeaders(some, change), change) : some),
  ];
  return [...steps.reduce((some, step) => runner.advise('drafts', () => step(some), some), findings)];
}
