import { groupBy } from '../collections.js';
import { CannotRun, reasonOf } from '../failure.js';
import type { Crash } from '../finding.js';
import type { Model } from '../model/model.js';
import type { Outline } from '../model/outline.js';
import type { Place } from '../model/places.js';
import { type Point, pointsOf } from '../model/point.js';
import type { Draft, Observation, Report, Rule, Scope, Subjects, WaypointFile } from '../rules/rule.js';

export const codeOf = (rule: Rule): string => rule.id.toUpperCase().replaceAll('-', '_');

/** Every observation gets every field, in one order: code that meets objects of one shape runs faster. */
function observation(rule: Rule, code: string, draft: Draft): Observation {
  const keys = draft.logged
    ? draft.logged.map(({ root, labels = [] }) => [root, labels[0], labels[1], labels[2], code].join(';'))
    : [`${rule.id} ${draft.subject}`];
  const datachecks = draft.logged?.map(({ info = '' }, at) => `${keys[at]};${info}`);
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
    datachecks,
    falsePositive: rule.datacheck === 'excusable' ? datachecks?.[0] : undefined,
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
  private readonly pickers: { bound: BoundHook; picked: Point[] }[];

  constructor(readonly rules: readonly Rule[]) {
    const groups = groupBy(this.bind('waypoints'), ({ rule }) => rule.concerns);
    this.fileHooks = [...groups].map(([concerns, hooks]) => ({ concerns, hooks }));
    this.pickers = this.bind('point').map((bound) => ({ bound, picked: [] }));
  }

  run<S extends Exclude<Scope, 'waypoints' | 'point'>>(scope: S, subject: Subjects[S], model?: Model): void {
    this.call(this.hooks.get(scope) ?? this.bind(scope), subject, model);
  }

  runOnFile(file: WaypointFile): void {
    for (const { concerns, hooks } of this.fileHooks) if (!concerns || concerns(file)) this.call(hooks, file);
  }

  pick(route: Outline): void {
    for (const { bound, picked } of this.pickers) {
      try {
        for (const point of bound.rule.picks?.(route) ?? pointsOf(route)) picked.push(point);
      } catch (error) {
        this.crashed(bound.rule.id, bound.rule.severity === 'error', error);
      }
    }
  }

  /** Runs each rule on those of the points that it has picked which have a place. */
  runOnPicked(placeOf: (point: Point) => Place | undefined): void {
    for (const { bound, picked } of this.pickers) {
      for (const point of picked.splice(0)) {
        const place = placeOf(point);
        if (place) this.call([bound], { point, place });
      }
    }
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
