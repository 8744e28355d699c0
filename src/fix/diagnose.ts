import type { Change } from '../change/change.js';
import { append } from '../collections.js';
import type { Data } from '../model/model.js';
import { Route, type System } from '../model/system.js';
import type { Observation } from '../rules/rule.js';
import type { Runner } from '../rules/runner.js';
import { assignBlame } from './blame.js';
import { exactDuplicates } from './causes/exact-duplicates.js';
import { leftovers } from './causes/leftovers.js';
import { longFields } from './causes/long-fields.js';
import { lostHeader } from './causes/lost-header.js';
import { missingChoppedRow } from './causes/missing-chopped-row.js';
import { missingConnectedRow } from './causes/missing-connected-row.js';
import { repeatedRoute } from './causes/repeated-route.js';
import { sharedName } from './causes/shared-name.js';
import { untidyRoots } from './causes/untidy-roots.js';
import { wrongRegion } from './causes/wrong-region.js';
import { wrongRoot } from './causes/wrong-root.js';
import { withCodePages } from './code-page.js';
import { Diagnosis } from './diagnosis.js';
import { withoutHarm } from './harm.js';

/** Each closes the symptoms that it can explain. The narrow explanations come first, and those that delete rows late. */
const CAUSES = [
  lostHeader,
  untidyRoots,
  wrongRegion,
  longFields,
  wrongRoot,
  exactDuplicates,
  leftovers,
  sharedName,
  missingConnectedRow,
  missingChoppedRow,
  repeatedRoute,
];

/** Turns the symptoms among the findings into one finding for each cause, with its fix. */
export function diagnose(runner: Runner, data: Data, change?: Change): Observation[] {
  const { findings } = runner;
  const symptoms = findings.filter(({ about }) => about);
  assignBlame(symptoms, data.names, change);
  const bySystem = new Map<System, Observation[]>();
  for (const symptom of symptoms) {
    const { about } = symptom;
    if (about) append(bySystem, about instanceof Route ? about.system : about.owner.system, symptom);
  }
  const causes = [...bySystem].flatMap(([system, shown]) => {
    try {
      const diagnosis = new Diagnosis(system, data, shown, change);
      for (const explain of CAUSES) explain(diagnosis);
      return diagnosis.finish();
    } catch (error) {
      runner.crashed({ id: 'diagnosis', severity: 'warning' }, error);
      return shown;
    }
  });
  const all = [...findings.filter(({ about }) => !about), ...causes.map(({ about, against, ...finding }) => finding)];
  return withoutHarm(withCodePages(all, data.model, change), data.model, change);
}
