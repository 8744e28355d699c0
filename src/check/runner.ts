import { groupBy } from '../collections.js';
import { CannotRun, reasonOf } from '../failure.js';
import type { Crash } from '../finding.js';
import type { Model } from '../model/model.js';
import type { Draft, Observation, Report, Rule, Scope, Subjects, WaypointFile } from '../rules/rule.js';

export const codeOf = (rule: Rule): string => rule.id.toUpperCase().replaceAll('-', '_');

/** Every observation gets every field, in one order: code that meets objects of one shape runs several times as fast. */
function observation(rule: Rule, code: string, draft: Draft): Observation {
  const keys: string[] = [];
  const datachecks: string[] = [];
  if (!draft.logged) keys.push(`${rule.id} ${draft.subject}`);
  for (const { root, labels = [], info = '' } of draft.logged ?? []) {
    const key = [root, labels[0], labels[1], labels[2], code].join(';');
    keys.push(key);
    datachecks.push(`${key};${info}`);
  }
  return {
    rule: rule.id,
    severity: rule.severity,
    keys,
    file: draft.file,
    line: draft.line,
    column: draft.column,
    endColumn: draft.endColumn,
    message: draft.message,
    system: draft.system,
    root: draft.root,
    related: draft.related,
    fix: draft.fix,
    group: draft.group,
    about: draft.about,
    against: draft.against,
    datachecks: draft.logged && datachecks,
    falsePositive: rule.datacheck === 'excusable' ? datachecks[0] : undefined,
  } satisfies Record<Exclude<keyof Observation, 'fresh' | 'note' | 'parts' | 'excerpt'>, unknown>;
}

interface BoundHook {
  rule: Rule;
  hook: (subject: unknown, report: Report, model?: Model) => void;
  report: Report;
}

/** Calls rules and collects what they find. A rule that throws is recorded, and the others go on. */
export class Runner {
  findings: Observation[] = [];
  readonly crashes = new Map<string, Crash>();
  private readonly hooks = new Map<Scope, BoundHook[]>();
  private readonly fileHooks: { concerns: Rule['concerns']; hooks: BoundHook[] }[];

  constructor(readonly rules: readonly Rule[]) {
    const groups = groupBy(this.bind('waypoints'), ({ rule }) => rule.concerns);
    this.fileHooks = [...groups].map(([concerns, hooks]) => ({ concerns, hooks }));
  }

  run<S extends Exclude<Scope, 'waypoints'>>(scope: S, subject: Subjects[S], model?: Model): void {
    this.call(this.hooks.get(scope) ?? this.bind(scope), subject, model);
  }

  runOnFile(file: WaypointFile): void {
    for (const { concerns, hooks } of this.fileHooks) if (!concerns || concerns(file)) this.call(hooks, file);
  }

  crashed(rule: string, decisive: boolean, error: unknown): void {
    if (error instanceof CannotRun) throw error;
    if (!this.crashes.has(rule)) this.crashes.set(rule, { rule, decisive, reason: reasonOf(error) });
  }

  private call(hooks: readonly BoundHook[], subject: unknown, model?: Model): void {
    for (let at = 0; at < hooks.length; at++) {
      const { rule, hook, report } = hooks[at] as BoundHook;
      try {
        hook(subject, report, model);
      } catch (error) {
        this.crashed(rule.id, rule.severity === 'error', error);
      }
    }
  }

  private bind(scope: Scope): BoundHook[] {
    const bound = this.rules
      .filter((rule) => rule[scope])
      .map((rule) => {
        const code = codeOf(rule);
        const report = (draft: Draft) => void this.findings.push(observation(rule, code, draft));
        return { rule, hook: rule[scope] as BoundHook['hook'], report };
      });
    this.hooks.set(scope, bound);
    return bound;
  }
}
