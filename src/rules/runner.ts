import { CannotRun, reasonOf } from '../common/failure.js';
import { type Finding, offersIn } from '../findings/finding.js';
import type { AdvisoryStep, Crash } from '../findings/result.js';
import { NotLoaded } from '../snapshot/snapshot.js';
import type { Hooks, Observation, Report, Rule, Symptom } from './rule.js';

export const codeOf = (rule: Rule): string => rule.id.toUpperCase().replaceAll('-', '_');

export function findingOf(rule: Rule, observation: Observation): Finding & Partial<Symptom> {
  const { file, line, column, endColumn, message, system, root, related, group, about, against } = observation;
  const keys = observation.logged
    ? observation.logged.map(({ root, labels = [] }) => [root, labels[0], labels[1], labels[2], codeOf(rule)].join(';'))
    : [`${rule.id} ${observation.subject}`];
  const datachecks = observation.logged?.map(({ info = '' }, at) => `${keys[at]};${info}`);
  const falsePositive = rule.datacheck === 'excusable' ? datachecks?.[0] : undefined;
  const severity = observation.minor ? 'notice' : rule.severity;
  return {
    rule: rule.id,
    severity,
    minor: observation.minor,
    keys,
    file,
    line,
    column,
    endColumn,
    message,
    system,
    root,
    related,
    offers: offersIn(observation),
    group,
    about,
    against,

    advice: observation.advice,
    within: observation.within,
    breaks: observation.breaks,

    relabels: observation.relabels,
    nearMisses: observation.nearMisses,
    position: observation.position,
    datachecks,
    falsePositive,
  };
}

type Hook = (subject: unknown, report: Report, context: unknown) => void;

/** Calls rules and collects what they find. A rule that throws is recorded, and the others go on. */
export class Runner {
  readonly findings: Finding[] = [];
  readonly crashes = new Map<string, Crash>();
  private readonly bound: { [H in keyof Hooks]?: { rule: Rule; hook: Hook; report: Report }[] } = {};

  constructor(readonly rules: readonly Rule[]) {}

  run<H extends keyof Hooks>(name: H, subject: Parameters<Hooks[H]>[0], context?: Parameters<Hooks[H]>[2]): void {
    this.bound[name] ??= this.rules
      .filter((rule) => rule[name])
      .map((rule) => ({ rule, hook: rule[name] as Hook, report: this.reportFor(rule) }));
    for (const { rule, hook, report } of this.bound[name] ?? []) {
      try {
        hook(subject, report, context);
      } catch (error) {
        this.crashed(rule, error);
      }
    }
  }

  private reportFor(rule: Rule): Report {
    return (observation) => void this.findings.push(findingOf(rule, observation));
  }

  /** Advice never costs the verdict. If the step throws, that is recorded and `instead` takes the place of its result. */
  advise<T>(step: AdvisoryStep, work: () => T, instead: T): T {
    try {
      return work();
    } catch (error) {
      this.crashed({ id: step, severity: 'notice' }, error);
      return instead;
    }
  }

  crashed({ id, severity }: Pick<Rule, 'id' | 'severity'>, error: unknown): void {
    if (error instanceof NotLoaded || (error instanceof CannotRun && severity === 'error')) throw error;
    if (!this.crashes.has(id))
      this.crashes.set(id, { rule: id, decisive: severity === 'error', reason: reasonOf(error) });
  }
}
