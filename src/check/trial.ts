import { groupBy } from '../collections.js';
import type { Edit, Fix } from '../edit.js';
import { CannotRun } from '../failure.js';
import type { Finding } from '../finding.js';
import { isError } from '../finding.js';
import { compatible } from '../fix/apply.js';
import { EditedSnapshot } from '../fix/edited-snapshot.js';
import { harmful, pathsOf } from '../fix/harm.js';
import { withoutKnockOns } from '../rules/knock-ons.js';
import type { Comparison, State } from '../snapshot/comparison.js';
import { load } from '../snapshot/snapshot.js';
import { examineChange } from './change.js';
import type { Options } from './options.js';
import type { Examination } from './result.js';
import { foldOf, shownIn } from './result.js';

/* Tries fixes before they are offered: each is made in memory, and the check is run again. */

/** With more fixes than this, they are only tried together. Each trial takes about a tenth of a second. */
const MAX_ALONE = 12;

export const fixOf = ({ fix }: Finding): Fix => fix as Fix;

export const editsOf = (findings: readonly Finding[]): Edit[] => findings.flatMap((finding) => fixOf(finding).edits);

/** The data with the edits made. */
export async function withEdits(edited: EditedSnapshot, edits: readonly Edit[]) {
  const paths = edits.flatMap(pathsOf);
  await load([edited.snapshot, paths]);
  return { edited: edited.with(edits), paths };
}

const keysOf = (findings: readonly Finding[]) => findings.flatMap(({ keys }) => keys);

class Trial {
  /** The keys of the findings that a reader would be shown after one of the trials. */
  readonly remaining = new Set<string>();
  private readonly original: EditedSnapshot;

  constructor(
    private readonly target: State | Comparison,
    private readonly before: Examination,
    private readonly options: Options,
  ) {
    this.original = new EditedSnapshot(target.head);
  }

  /** In an audit, the fixes are checked as a change to the audited data. */
  private async faultsOf(findings: readonly Finding[]): Promise<Set<Finding> | undefined> {
    const { base, head, changed } = this.target;
    try {
      const { edited, paths } = await withEdits(this.original, editsOf(findings));
      const comparison = {
        ...this.target,
        base: base ?? head,
        head: edited.snapshot,
        changed: new Set([...(base ? changed : []), ...paths]),
      };
      const after = await examineChange(comparison, this.options);
      for (const key of keysOf(withoutKnockOns(after.findings))) this.remaining.add(key);
      return after.crashes.length > this.before.crashes.length ? new Set() : harmful(findings, this.before, after);
    } catch (error) {
      // A fix that cannot be tried is not offered, and the verdict stands.
      if (error instanceof CannotRun) return new Set(findings);
      throw error;
    }
  }

  /** Leaves out the fixes at fault, or half of all if nothing shows which those are, until the rest pass. */
  private async passingTogether(findings: readonly Finding[]): Promise<readonly Finding[]> {
    const faults = findings.length ? await this.faultsOf(findings) : undefined;
    if (!faults) return findings;
    return this.passingTogether(
      faults.size ? findings.filter((own) => !faults.has(own)) : findings.slice(0, findings.length >> 1),
    );
  }

  /** Fixes that edit the same line take turns. */
  private async passingInTurns(findings: readonly Finding[]): Promise<Finding[]> {
    const passed: (readonly Finding[])[] = [];
    for (let waiting = findings, turn = 0; waiting.length && turn < MAX_ALONE; turn++) {
      const chosen = new Set(compatible(waiting, fixOf));
      passed.push(await this.passingTogether([...chosen]));
      waiting = waiting.filter((finding) => !chosen.has(finding));
    }
    return passed.flat();
  }

  /** The fixes that pass both as they are offered, one by one, and with the others. */
  async passing(offered: readonly Finding[]): Promise<Finding[]> {
    let findings = offered.filter((finding) => fixOf(finding).edits.every((edit) => this.original.allows(edit)));
    const offers = [...groupBy(findings, foldOf).values()];
    if (offers.length > 1 && offers.length <= MAX_ALONE) {
      findings = [];
      for (const offer of offers) findings = findings.concat(await this.passingInTurns(offer));
      if (findings.length <= 1) return findings;
    }
    return this.passingInTurns(findings);
  }
}

export const withoutFix = (finding: Finding): Finding => ({ ...finding, fix: undefined });

/** The same findings, less the fixes that fail their trial. Errors are tried apart, as they are mended first. */
export async function withFixesTried(
  target: State | Comparison,
  examination: Examination,
  options: Options,
): Promise<Examination> {
  const { findings } = examination;
  const shown = shownIn(examination);
  const offered = shown.filter(({ fix }) => fix);
  const [errors, lesser] = [offered.filter(isError), offered.filter((finding) => !isError(finding))];
  const putsOff = !target.base && lesser.length > (options.maxTried ?? Number.POSITIVE_INFINITY);
  const trial = new Trial(target, examination, {
    ...options,
    choice: undefined,
    onRound: undefined,
    nearby: examination.nearby,
    lists: target.base && options.lists,
  });
  const failed = new Set(putsOff ? errors : offered);
  for (const kind of putsOff ? [errors] : [errors, lesser])
    for (const finding of await trial.passing(kind)) failed.delete(finding);
  const revealed = trial.remaining;
  if (revealed.size) for (const key of keysOf(withoutKnockOns(findings, examination.older))) revealed.delete(key);
  const afterTrial = (finding: Finding): Finding => {
    if (finding.keys.some((key) => revealed.has(key))) return { ...withoutFix(finding), standsAlone: true };
    return failed.has(finding) ? withoutFix(finding) : finding;
  };
  return { ...examination, untried: putsOff, findings: findings.map(afterTrial) };
}
