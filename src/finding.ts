export const SEVERITIES = ['error', 'warning', 'notice'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Lines and columns count from 1; `endColumn` is the last character, not one past it. */
export interface Location {
  file: string;
  line?: number;
  column?: number;
  endColumn?: number;
  /** Why a related place matters. */
  note?: string;
}

export const placeOf = ({ file, line }: Location): string => `${file}:${line}`;

/** Puts `added` in place of `removed` at `line`. With nothing removed, it inserts above that line. */
export interface LineEdit {
  kind: 'lines';
  file: string;
  line: number;
  removed: string[];
  added: string[];
  /** Write the added text as UTF-8 even where it repeats a field that was saved in another encoding. */
  recode?: boolean;
  /** The file does not exist, and the added lines are all of it. */
  creates?: true;
}

export interface Move {
  kind: 'move';
  file: string;
  to: string;
  /** It takes the place of the file that is there. */
  replaces?: true;
}

export type Edit = LineEdit | { kind: 'write'; file: string; text: string } | Move;

export const createsFile = (edit: Edit): boolean => edit.kind === 'lines' && edit.creates === true;

export interface Fix {
  /** There is one sensible reading. Otherwise the fix is only likely. */
  safe: boolean;
  edits: Edit[];
  /** The sentence that says what to type. It goes when the fix goes. */
  says?: string;
}

export const saying = (says: string, fix: Fix | undefined): Fix | undefined => fix && { ...fix, says };

/** Rows that may be unwanted, or that need a person's words. Only `add` with the finding's number commits them. */
export interface Draft {
  edits: LineEdit[];
  /** What the contributor's words stand for. */
  asksFor: 'description' | 'City';
}

export interface ListPlace {
  list: string;
  line: number;
}

export interface Finding extends Readonly<Location> {
  readonly rule: string;
  readonly severity: Severity;
  /** Its rule has found it to be no more than a notice, which no setting raises. */
  readonly minor?: boolean;
  readonly message: string;
  /** What identifies the problem in any commit: rule and subject, never a line. A folded finding has several. */
  readonly keys: string[];
  /** The root of its row, where the keys alone would not tell it from the same slip in another row. */
  readonly within?: string;
  readonly system?: string;
  readonly root?: string;
  /** The regions of the routes that it concerns, its own first. */
  readonly regions?: readonly string[];
  /** The level of its system. */
  readonly level?: string;
  readonly related?: Location[];
  readonly fix?: Fix;
  readonly draft?: Draft;
  /** What to do, in general words. A fix's own sentence takes its place. */
  readonly advice?: string;
  /** Findings of one rule that share a group are one mistake repeated, and are shown as one. */
  readonly group?: string;
  /** The site update's datacheck.log lines for this finding, one for each key. */
  readonly datachecks?: string[];
  /** The line for datacheckfps.csv that would silence this finding. */
  readonly falsePositive?: string;
  /** The lines of travellers' lists that the site update would no longer read. */
  readonly breaks?: ListPlace[];
  /** The lines for nmpfps.log that would silence this finding. */
  readonly nearMisses?: string[];
  /** The rows that it drafts for updates.csv. */
  readonly entries?: string[];
  /** The labels that name a route which has left, and what each would be now. */
  readonly relabels?: { file: string; from: string; to?: string }[];
  /** Where on the map it is. */
  readonly position?: { lat: number; lon: number };
  /** The findings that were folded into this one, itself first. */
  readonly parts?: Finding[];
  /** The text of the line. */
  readonly excerpt?: string;
  /** The roots of all the symptoms that it explains. */
  readonly roots?: string[];
  /** It seems to follow from another finding, but is still there once that one is fixed. */
  readonly standsAlone?: boolean;
  /** The earlier audit did not have it. */
  readonly isNew?: boolean;
  /** The base has it too. */
  readonly older?: boolean;
}

/** A rule that threw. That is our fault, never the data's. */
export interface Crash {
  rule: string;
  reason: string;
  /** The rule finds errors, so without it nothing can be said to pass. */
  decisive: boolean;
}

/** What a change does to one system and its routes, by their names in travellers' lists. */
export interface SystemSummary {
  system: string;
  /** What becomes of the system itself, the level that it then has, and the system that takes over its routes. */
  status?: { kind: 'added' | 'removed' | 'switched-on' | 'switched-off' | 'new-level'; level?: string; joins?: string };
  added: string[];
  removed: string[];
  /** Those that carry on under another name. `how` is absent for a plain rename. */
  renamed: { from: string; to: string; how?: 'moved' | 'merged' }[];
  /** The added routes that were part of another. */
  split: { from: string; to: string }[];
  /** How many other routes have a changed .wpt file, and by how many miles each grows. */
  edited: number;
  lengths: { route: string; miles: number }[];
}

/** A run of segments that a route has on only one side of a change. Each position is a longitude and a latitude. */
export interface Stretch {
  route: string;
  side: 'before' | 'after';
  positions: [number, number][];
}

/** A part of the findings. One has to fit each list that is given. */
export interface Choice {
  systems?: readonly string[];
  /** A country's code stands for its regions. */
  regions?: readonly string[];
  rules?: readonly string[];
  levels?: readonly string[];
  /** Files and folders. */
  paths?: readonly string[];
}

export interface Result {
  scope: 'audit' | 'change';
  /** What the reader has narrowed the findings to. */
  chosen?: Choice;
  findings: Finding[];
  /** The datacheck.log lines, sorted. */
  datachecks: string[];
  /** Errors and warnings that the base already has in the part of the data that the change touches. */
  older: number;
  /** Their systems, if each has one. */
  olderIn?: string[];
  changes: SystemSummary[];
  stretches?: Stretch[];
  crashes: Crash[];
  /** There are too many fixes to try them all before they are asked for. Those for errors have been tried. */
  untried?: boolean;
  /** The findings of an earlier audit that are gone, if one is given. */
  mended?: Finding[];
  /** Remarks on how the check was made. */
  notes: string[];
}

export const FAIL_ON = [...SEVERITIES, 'never'] as const;
export type FailOn = (typeof FAIL_ON)[number];

/** All that a reader is told of a finding: what is wrong, and what to do. */
export const wholeMessage = ({ message, advice, fix }: Finding): string =>
  [message, fix?.says ?? advice].filter(Boolean).join(' ');

/** The same finding, with what to do made part of its message for good. */
export const spelledOut = (finding: Finding): Finding => ({
  ...finding,
  message: wholeMessage(finding),
  advice: undefined,
  fix: finding.fix && { safe: finding.fix.safe, edits: finding.fix.edits },
});

export const isError = ({ severity }: Finding): boolean => severity === 'error';

/** Whether a line in datacheckfps.csv or nmpfps.log can say that the data is right as it is. */
export const isAcceptable = ({ falsePositive, nearMisses }: Finding): boolean => Boolean(falsePositive ?? nearMisses);

export function tally(findings: readonly Finding[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, notice: 0 };
  for (const finding of findings) counts[finding.severity]++;
  return counts;
}

export function verdictOf(result: Result, failOn: FailOn): 'passed' | 'failed' | 'could-not-run' {
  const threshold = failOn === 'never' ? -1 : SEVERITIES.indexOf(failOn);
  if (result.findings.some((finding) => SEVERITIES.indexOf(finding.severity) <= threshold)) return 'failed';
  return result.crashes.some((crash) => crash.decisive) ? 'could-not-run' : 'passed';
}
