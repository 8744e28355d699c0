import type { Change } from '../change/change.js';
import { append } from '../common/collections.js';
import { lower } from '../common/words.js';
import { type Finding, type Location, offersIn, type Problem, placeOf, wholeMessage } from '../findings/finding.js';
import type { Model, Part } from '../model/model.js';
import { formulaOf, type RootFormula } from '../model/root-formula.js';
import type { RouteNames } from '../model/route-names.js';
import { Listing, Route, type System, unlistedFiles } from '../model/system.js';
import type { Subject, Symptom } from '../rules/rule.js';

/** The rules whose findings can be symptoms of one cause. The first that a cause shows gives it its id. */
export const SYMPTOMS = [
  'unknown-region',
  'field-too-long',
  'empty-root',
  'duplicate-root',
  'duplicate-list-name',
  'unknown-root',
  'root-listed-twice',
  'unconnected-route',
  'missing-wpt',
] as const;
export type SymptomRule = (typeof SYMPTOMS)[number];

export interface Cause {
  at: Location;
  message: string;
  advice?: string;
  offers?: Problem['offers'];
  group?: string;
  related?: Location[];
  /** The symptoms that it explains. By default, all but an unknown region and a field's length. */
  explains?: readonly SymptomRule[];
}

/** The symptoms of rows and files that do not fit together, as against those of one wrong field. */
export const LINK_SYMPTOMS: readonly SymptomRule[] = SYMPTOMS.filter(
  (rule) => rule !== 'unknown-region' && rule !== 'field-too-long',
);

/** What a fix takes for one row, so that it is not offered to another. */
export interface Claim {
  files?: (string | undefined)[];
  root?: string;
  listName?: string;
}
const rank = ({ rule }: Finding) => SYMPTOMS.indexOf(rule as SymptomRule);

/** One system's symptoms that have no cause yet, and the evidence to weigh them with. */
export class Diagnosis {
  readonly model: Model;
  readonly names: RouteNames;
  readonly formula: RootFormula;
  /** The system as the base has it. */
  readonly before?: System;
  readonly closed: Finding[] = [];
  private readonly open = new Map<Subject, Symptom[]>();
  private readonly settled = new Set<Subject>();
  private readonly ownListings = new Map<string, Listing>();
  private readonly spare: Set<string>;
  private readonly claimed = { files: new Set<string>(), roots: new Set<string>(), listNames: new Set<string>() };

  constructor(
    readonly system: System,
    { model, names }: Part,
    symptoms: readonly Symptom[],
    readonly change?: Change,
    /** Of the names that the change puts at risk, those that travellers use. Without their lists nobody knows. */
    readonly namesInUse?: ReadonlySet<string>,
  ) {
    this.model = model;
    this.names = names;
    this.formula = formulaOf(system);
    this.before = change?.base.model.system(system.code);
    this.spare = new Set(unlistedFiles(system));
    for (const symptom of symptoms) append(this.open, symptom.about, symptom);
    for (const listing of system.listings) if (!this.open.has(listing)) this.ownListings.set(listing.root, listing);
  }

  symptom(subject: Subject, rule: SymptomRule): Symptom | undefined {
    return this.open.get(subject)?.find((symptom) => symptom.rule === rule);
  }

  shows(subject: Subject, ...rules: SymptomRule[]): boolean {
    return rules.some((rule) => this.symptom(subject, rule));
  }

  /** Whether a cause has been found for it in this round, so that its row may be about to change. */
  isSettled(subject: Subject): boolean {
    return this.settled.has(subject);
  }

  private showing(rules: SymptomRule[]): Subject[] {
    return [...this.open.keys()].filter((subject) => !this.settled.has(subject) && this.shows(subject, ...rules));
  }

  routesWith(...rules: SymptomRule[]): Route[] {
    return this.showing(rules)
      .filter((subject) => subject instanceof Route)
      .sort((a, b) => a.index - b.index);
  }

  listingsWith(...rules: SymptomRule[]): Listing[] {
    return this.showing(rules)
      .filter((subject) => subject instanceof Listing)
      .sort((a, b) => a.owner.index - b.owner.index || a.index - b.index);
  }

  /** Where the connected file lists this very row, rather than another row with the same root. */
  listingOf(route: Route): Listing | undefined {
    return this.losesRoot(route) ? undefined : this.ownListings.get(route.root);
  }

  /** Another row of this system has the same root, and the better claim to it. */
  losesRoot(route: Route): boolean {
    return (this.symptom(route, 'duplicate-root')?.against as Route | undefined)?.system === this.system;
  }

  /** The files in the system's folders that no row lists and no fix has claimed. */
  get spareFiles(): ReadonlySet<string> {
    return this.spare;
  }

  pathFor(region: string, root: string): string {
    return this.system.tree.waypointFile(region, this.system.code, root);
  }

  /** Whether no row lists this file, in this or any other system. */
  isUnused(file: string): boolean {
    const owner = this.system.tree.systemOf(file);
    if (owner === this.system.code) return this.spare.has(file);
    return !this.claimed.files.has(file) && !this.model.routeOf(file);
  }

  isNew(file: string): boolean {
    return this.change !== undefined && !this.change.base.model.tree.has(file);
  }

  /** Whether no row has this root, and no fix has claimed it. */
  isFreeRoot(root: string): boolean {
    return !this.names.withRoot(lower(root)) && !this.claimed.roots.has(lower(root));
  }

  isFreeName(listName: string): boolean {
    return !this.names.named(listName) && !this.claimed.listNames.has(lower(listName));
  }

  claim({ files = [], root, listName }: Claim): void {
    for (const file of files) if (file !== undefined && !this.spare.delete(file)) this.claimed.files.add(file);
    if (root !== undefined) this.claimed.roots.add(lower(root));
    if (listName !== undefined) this.claimed.listNames.add(lower(listName));
  }

  /** Replaces the symptoms of these rows and roots with the one finding that explains them. */
  explain(
    subjects: readonly (Subject | undefined)[],
    { at, message, advice, offers, group, related = [], explains = LINK_SYMPTOMS }: Cause,
  ): void {
    const symptoms: Finding[] = [];
    for (const subject of subjects) {
      if (!subject) continue;
      const all = this.open.get(subject) ?? [];
      const explained = (symptom: Finding) => explains.includes(symptom.rule as SymptomRule);
      symptoms.push(...all.filter(explained));
      this.open.set(
        subject,
        all.filter((symptom) => !explained(symptom)),
      );
      this.settled.add(subject);
    }
    const [lead] = symptoms.sort((a, b) => rank(a) - rank(b));
    if (!lead) return;
    const seen = new Set([placeOf(at)]);
    const places = [...related, ...symptoms.flatMap((symptom) => [symptom, ...(symptom.related ?? [])])]
      .filter((place) => !seen.has(placeOf(place)) && seen.add(placeOf(place)))
      .map(({ file, line, column, endColumn, note }) => ({ file, line, column, endColumn, note }));
    const { rule, severity, system, root } = lead;
    const keys = symptoms.flatMap((symptom) => symptom.keys);
    const roots = symptoms.flatMap((symptom) => symptom.root ?? []);
    const older = symptoms.every((symptom) => symptom.older);
    this.closed.push({
      rule,
      severity,
      system,
      root,
      ...at,
      message,
      advice,
      keys,
      older,
      roots,
      related: places,
      offers: offersIn({ offers }),
      group,
    });
  }

  /** Every symptom, with its cause where one was found. Those left on one row are told as one. */
  finish(): Finding[] {
    for (const [subject, symptoms] of [...this.open]) {
      const linked = symptoms
        .filter(({ rule }) => LINK_SYMPTOMS.includes(rule as SymptomRule))
        .sort((a, b) => rank(a) - rank(b));
      const [lead] = linked;
      if (!lead || linked.length < 2) continue;
      const told = linked.filter(({ rule }) => !(rule === 'duplicate-list-name' && lead.rule === 'duplicate-root'));
      const { file, line, column, endColumn } = lead;
      this.explain([subject], {
        at: { file, line, column, endColumn },
        message: told.map(wholeMessage).join(' '),
        group: told.every(({ group }) => group) ? told.map(({ rule, group }) => `${rule} ${group}`).join() : undefined,
      });
    }
    return [...this.closed, ...[...this.open.values()].flat()];
  }
}
