import { append } from '../collections.js';
import type { Model } from '../model/model.js';
import { Route, type System } from '../model/system.js';
import type { Observation } from '../rules/rule.js';
import { assignBlame } from './blame.js';
import { Casebook, type Past } from './casebook.js';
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
export function diagnose(
  findings: readonly Observation[],
  model: Model,
  past: Past | undefined,
  onCrash: (error: unknown) => void,
): Observation[] {
  const symptoms = findings.filter(({ about }) => about);
  assignBlame(symptoms, model, past);
  const bySystem = new Map<System, Observation[]>();
  for (const symptom of symptoms) {
    const { about } = symptom;
    if (about) append(bySystem, about instanceof Route ? about.system : about.owner.system, symptom);
  }
  const causes = [...bySystem].flatMap(([system, shown]) => {
    try {
      const book = new Casebook(system, model, shown, past);
      for (const explain of CAUSES) explain(book);
      return book.finish();
    } catch (error) {
      onCrash(error);
      return shown;
    }
  });
  return [...findings.filter(({ about }) => !about), ...causes.map(({ about, against, ...finding }) => finding)];
}
