/* The one way in to a check: read and run the rules, go through the stages, and try the offers. */

import { type Finding, isError } from '../findings/finding.js';
import { withhold } from '../findings/offer.js';
import { crashOf } from '../findings/result.js';
import type { Model } from '../model/model.js';
import { Memo } from '../read/memo.js';
import type { Options } from '../read/options.js';
import { PointIndex } from '../read/point-index.js';
import { inCodes, testFor } from '../settings/filter.js';
import type { Comparison, State, Target } from '../snapshot/comparison.js';
import { withOffersTried } from '../trial/trial.js';
import { audit, auditPart } from './audit.js';
import { checkChange } from './change.js';
import { dormantSystems, withDormant } from './dormant.js';
import { type Examination, NOTHING_CHANGED } from './examination.js';

async function checkAndTry(target: State | Comparison, options: Options): Promise<Examination> {
  const { filter } = options;
  const { examination, recheck } = await (target.base
    ? checkChange(target, options)
    : (filter?.systems ? auditPart : audit)(target, options));
  const model = examination.model as Model;
  const chosen = {
    ...examination,
    filter: filter && inCodes(filter, model),
    isChosen: filter && testFor(filter, model),
  };
  const isTried = (finding: Finding) => !options.withoutFixes && (!options.onlyErrors || isError(finding));
  const findings = chosen.findings.map((finding) =>
    isTried(finding) ? finding : withhold(finding, () => ({ reason: 'untried' })),
  );
  if (options.withoutFixes) return { ...chosen, findings };
  return { ...chosen, ...(await withOffersTried({ ...chosen, findings }, target.head, recheck, chosen.isChosen)) };
}

/** Checks a target, and then the systems that it concerns but that are not switched on. */
export async function examine(target: Target, given: Options = {}): Promise<Examination> {
  if (!target) return NOTHING_CHANGED;
  const options = { memo: new Memo(), ...given, index: given.index ?? new PointIndex() };
  const live = await checkAndTry(target, options);
  try {
    // The site update does not read such a system, so it has no errors.
    const dormant = options.onlyErrors ? [] : dormantSystems(live, options.filter?.systems);
    if (!dormant.length) return live;
    return withDormant(
      live,
      await checkAndTry(target, { ...options, dormant, filter: { systems: dormant }, lists: undefined }),
    );
  } catch (error) {
    return { ...live, crashes: [...live.crashes, crashOf('switched-off', error)] };
  }
}
