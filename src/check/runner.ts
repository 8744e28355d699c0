import { CannotRun, reasonOf } from '../failure.js';
import type { Crash } from '../finding.js';
import type { Model } from '../model/model.js';
import type { Draft, LogEntry, Observation, Report, Rule, Scope, Subjects } from '../rules/rule.js';

export const codeOf = (rule: Rule): string => rule.id.toUpperCase().replaceAll('-', '_');

function observation(rule: Rule, draft: Draft): Observation {
  const { subject, logged, ...rest } = draft as Draft & { subject?: string };
  const finding: Observation = { rule: rule.id, severity: rule.severity, keys: [`${rule.id} ${subject}`], ...rest };
  if (!logged) return finding;
  const identity = ({ root, labels = [] }: LogEntry) => [root, labels[0], labels[1], labels[2], codeOf(rule)].join(';');
  finding.keys = logged.map(identity);
  finding.datachecks = logged.map((entry) => `${identity(entry)};${entry.info ?? ''}`);
  if (rule.datacheck === 'excusable') finding.falsePositive = finding.datachecks[0];
  return finding;
}

type Hook = (subject: unknown, report: Report, model?: Model) => void;

/** Calls rules and collects what they find. A rule that throws is recorded, and the others go on. */
export class Runner {
  findings: Observation[] = [];
  readonly crashes = new Map<string, Crash>();
  private readonly hooks = new Map<Scope, { rule: Rule; hook: Hook; report: Report }[]>();

  constructor(readonly rules: readonly Rule[]) {}

  run<S extends Scope>(scope: S, subject: Subjects[S], model?: Model): void {
    const hooks = this.hooks.get(scope) ?? this.bind(scope);
    for (let at = 0; at < hooks.length; at++) {
      const { rule, hook, report } = hooks[at] as (typeof hooks)[number];
      try {
        hook(subject, report, model);
      } catch (error) {
        this.crashed(rule.id, rule.severity === 'error', error);
      }
    }
  }

  crashed(rule: string, decisive: boolean, error: unknown): void {
    if (error instanceof CannotRun) throw error;
    if (!this.crashes.has(rule)) this.crashes.set(rule, { rule, decisive, reason: reasonOf(error) });
  }

  private bind(scope: Scope) {
    const bound = this.rules.flatMap((rule) => {
      const hook = rule[scope] as Hook | undefined;
      return hook ? [{ rule, hook, report: (draft: Draft) => void this.findings.push(observation(rule, draft)) }] : [];
    });
    this.hooks.set(scope, bound);
    return bound;
  }
}
