/* Systems that systems.csv does not list yet, or has commented out. They are checked apart, as if they were switched on. */

import { shownIn } from '../causes/shown.js';
import { Bag, isMost } from '../common/collections.js';
import { quote, slipFor } from '../common/words.js';
import { pathsOf } from '../findings/edit.js';
import { type Finding, isError } from '../findings/finding.js';
import { type Offer, withhold } from '../findings/offer.js';
import { stemOf } from '../model/file-tree.js';
import type { Model } from '../model/model.js';
import type { Examination } from './examination.js';

/** Whether a folder of .wpt files is a system of its own. In a folder whose name is mistyped, the files are those of another. */
function hasOnlyFiles(code: string, model: Model): boolean {
  const { tree } = model;
  const folders = tree.systemFolders.get(code) ?? [];
  const isOwn = (file: string) => file.endsWith('.wpt') && !model.ownerOf(stemOf(file));
  const meant = tree.systemFolders.get(slipFor(code, model.declared.keys()) ?? '') ?? [];
  const lacksItsFiles = meant.length === 0 && slipFor(code, model.declared.keys()) !== undefined;
  return (
    !lacksItsFiles &&
    /^[a-z][a-z\d]*$/.test(code) &&
    folders.some((folder) => model.regions.has(tree.regionOf(folder)) && tree.filesIn(folder).some(isOwn))
  );
}

/** Those that the options name or, in a change, those that it touches and does not switch off. */
export function dormantSystems({ model, change }: Examination, named?: readonly string[]): string[] {
  if (!model) return [];
  if (!change) return named?.filter((code) => model.isDormant(code)) ?? [];
  const { tree } = model;
  // A copy of another system's file under a new name is no system.
  const isSystem = (code: string) =>
    model.table('systems.csv')?.switchedOff.has(code) ||
    hasOnlyFiles(code, model) ||
    [tree.choppedFile(code), tree.connectedFile(code)].some((file) => model.systemNamedIn(file) === code);
  return [...new Set([...change.files].flatMap((file) => tree.systemOf(file) ?? []))].filter(
    (code) =>
      model.isDormant(code) &&
      !change.base.model.declared.has(code) &&
      (named?.includes(code) ?? true) &&
      isSystem(code),
  );
}

/** Nothing in such a system stops the site update yet, and the site update has no datacheck for it to accept. */
function asAdvice(finding: Finding): Finding {
  const advice = { ...finding, datachecks: undefined, falsePositive: undefined, nearMisses: undefined };
  if (!isError(finding)) return advice;
  const outlook = `This will break the site update once ${quote(finding.system ?? '')} is switched on.`;
  return { ...advice, severity: 'warning', outlook };
}

/**
 * Leaves out what comes only from comparing such a system with the live ones. Its points will be compared once it is
 * on. A clash of names is worth knowing now, unless most routes have one, as in a copy that is to replace a live system.
 */
function withoutComparisons(findings: readonly Finding[], model: Model): Finding[] {
  const compares = ({ system, related = [] }: Finding) =>
    related.some(({ file }) => (model.tree.systemOf(file) ?? system) !== system);
  const clashes = new Bag(
    findings.filter((finding) => isError(finding) && compares(finding)).map(({ system }) => system),
  );
  const isCopy = (code = '') =>
    clashes.count(code) > 1 && isMost(clashes.count(code), model.system(code)?.routes.length ?? 0);
  return findings.filter((finding) => !compares(finding) || (isError(finding) && !isCopy(finding.system)));
}

/** A check, with what a second one found in the files of the systems that it switched on. */
export function withDormant(live: Examination, dormant: Examination): Examination {
  const known = new Set([...live.findings, ...live.older].flatMap(({ keys }) => keys));
  const { tree } = dormant.model as Model;
  const own = (findings: readonly Finding[]) =>
    findings.filter(({ file, system, keys }) => tree.systemOf(file) === system && !keys.some((key) => known.has(key)));
  const leavesSystem = ({ edits, draft }: Offer, system?: string) =>
    !draft && edits.some((edit) => tree.systemOf(pathsOf(edit).at(-1) as string) !== system);
  const found = withoutComparisons(own(shownIn(dormant)), dormant.model as Model).map((finding) =>
    asAdvice(withhold(finding, (offer) => leavesSystem(offer, finding.system) && { reason: 'leaves-system' })),
  );
  // No rule is decisive there, since the site update does not read those systems.
  const crashes = dormant.crashes.filter(({ rule }) => !live.crashes.some((other) => other.rule === rule));
  // A draft says all that the notice about a system's unknown files does.
  const drafted = new Set(found.flatMap(({ offers, system }) => (offers.some(({ draft }) => draft) ? [system] : [])));
  return {
    ...live,
    crashes: [...live.crashes, ...crashes.map((crash) => ({ ...crash, decisive: false }))],
    findings: [
      ...live.findings.filter(({ rule, system }) => rule !== 'unknown-system-files' || !drafted.has(system)),
      ...found,
    ],
    older: [...live.older, ...own(shownIn({ ...dormant, findings: dormant.older })).map(asAdvice)],
  };
}
