import { parseDocument } from 'yaml';
import type { Change } from '../change/change.js';
import { CannotRun, reasonOf } from '../common/failure.js';
import { nearest, quote } from '../common/words.js';
import { type Finding, SEVERITIES, type Severity } from '../findings/finding.js';
import type { Result } from '../findings/result.js';
import type { Model } from '../model/model.js';
import { RULES, ruleWithId } from '../rules/index.js';
import type { Rule } from '../rules/rule.js';
import { SETTINGS_FILE } from '../snapshot/snapshot.js';

interface Exception {
  rules?: string[];
  systems?: string[];
  roots?: string[];
}

export interface Settings {
  rules: Map<string, Severity | 'off'>;
  exceptions: Exception[];
  /** What is wrong in the file. Each such part is passed over. */
  slips: string[];
}

const VERSION = 1;
const LEVELS = [...SEVERITIES, 'off'] as const;
const RULE_IDS = RULES.map(({ id }) => id);

function fail(problem: string): never {
  throw new CannotRun(`${SETTINGS_FILE}: ${problem}`);
}

function oneOf<T extends string>(value: unknown, choices: readonly T[], what: string, where: string): T {
  const text = String(value);
  return (
    choices.find((choice) => choice === text.toLowerCase().replaceAll('_', '-')) ??
    fail(`${quote(text)} ${where} is not a ${what}. The nearest is ${quote(nearest(text, choices))}.`)
  );
}

function pairsIn(value: unknown, where: string): [unknown, unknown][] {
  if (value === null || value === undefined) return [];
  return value instanceof Map ? [...value] : fail(`what stands ${where} has to be lines of the form "key: value".`);
}

function names(value: unknown, where: string): string[] | undefined {
  if (value === undefined) return undefined;
  const list = [value].flat();
  return list.length && list.every((name) => typeof name === 'string')
    ? list
    : fail(`${where} has to be a name or a list of names.`);
}

function exception(value: unknown, at: number): Exception {
  const where = `in exception ${at + 1}`;
  const entry = new Map(
    pairsIn(value, where).map(([key, own]) => [
      oneOf(key, ['rules', 'systems', 'roots', 'reason'], 'setting', where),
      own,
    ]),
  );
  const [rules, systems, roots] = ['rules', 'systems', 'roots'].map((key) =>
    names(entry.get(key), `"${key}" ${where}`),
  );
  if (!systems && !roots)
    fail(`exception ${at + 1} needs "systems" or "roots". To switch a rule off everywhere, use "rules" at the top.`);
  return {
    rules: rules?.map((id) => oneOf(id, RULE_IDS, 'rule', where)),
    systems,
    roots: roots?.map((root) => root.toLowerCase()),
  };
}

function topLevelOf(text: string): [unknown, unknown][] {
  const document = parseDocument(text);
  const [error] = document.errors;
  if (error) fail(`this is not valid YAML. ${error.message.split('\n', 1).join('').replace(/:$/, '.')}`);
  const pairs = pairsIn(document.toJS({ mapAsMap: true }), 'at the top');
  const version = pairs.find(([key]) => String(key).toLowerCase() === 'version')?.[1] ?? VERSION;
  if (Number(version) !== VERSION)
    fail(
      `"version" is ${quote(String(version))}, but this routecheck reads version ${VERSION}. ${Number(version) > VERSION ? 'Update routecheck' : `Write "version: ${VERSION}"`}.`,
    );
  return pairs;
}

/** A slip in the file must not stop every check. A bad key, rule or exception is passed over, and so is a file that cannot be read. */
export function parseSettings(text: string): Settings {
  const slips: string[] = [];
  const orNothing = <T>(read: () => T[], instead = 'That part is passed over.'): T[] => {
    try {
      return read();
    } catch (error) {
      slips.push(`${error instanceof CannotRun ? error.message : `${SETTINGS_FILE}: ${reasonOf(error)}.`} ${instead}`);
      return [];
    }
  };
  const top = new Map(
    orNothing(() => topLevelOf(text), 'The default settings are used.').flatMap(([key, value]) =>
      orNothing(() => [[oneOf(key, ['version', 'rules', 'exceptions'], 'setting', 'at the top'), value] as const]),
    ),
  );
  const rules = orNothing(() => pairsIn(top.get('rules'), 'under "rules"')).flatMap(([key, level]) =>
    orNothing(() => {
      const id = oneOf(key, RULE_IDS, 'rule', 'under "rules"');
      return [[id, oneOf(level, LEVELS, 'severity', `for "${id}"`)] as const];
    }),
  );
  const given = top.get('exceptions') ?? [];
  const exceptions = orNothing(() =>
    Array.isArray(given) ? given : fail('"exceptions" has to be a list, with a dash before each one.'),
  ).flatMap((value, at) => orNothing(() => [exception(value, at)]));
  return { rules: new Map(rules), exceptions, slips };
}

export const readSettings = ({ source }: Model): Settings =>
  parseSettings(source.bytes(SETTINGS_FILE)?.toString() ?? '');

/** The base's settings with those of their slips that the head still has, and the slips that the change brings. */
export function settingsOf({ base, head, files }: Change): { settings: Settings; newSlips: string[] } {
  const before = readSettings(base.model);
  const { slips } = files.has(SETTINGS_FILE) ? readSettings(head.model) : before;
  const isOld = (slip: string) => before.slips.includes(slip);
  return { settings: { ...before, slips: slips.filter(isOld) }, newSlips: slips.filter((slip) => !isOld(slip)) };
}

/** Whether a plain fact makes a notice of what is a warning elsewhere: a system in development is unfinished, and a railway is no road. */
function isLowered({ system = '' }: Finding, { datacheck, usualOnRailways }: Rule, { declared, tree }: Model): boolean {
  return (
    (datacheck !== undefined && declared.get(system)?.level === 'devel') || (usualOnRailways === true && tree.isRailway)
  );
}

/** Gives findings their severities: that of the settings file, or else that of their rule in this kind of check and data. */
export function applySettings(
  findings: readonly Finding[],
  { rules, exceptions }: Settings,
  scope: Result['scope'],
  model: Model,
): Finding[] {
  const admits = (list: readonly string[] | undefined, value = '') => !list || list.includes(value);
  return findings.flatMap((finding) => {
    const [rule, set] = [ruleWithId(finding.rule), rules.get(finding.rule)];
    const chosen = set ?? (scope === 'change' ? rule?.inChange : undefined);
    const severity = finding.minor && chosen !== 'off' ? finding.severity : (chosen ?? finding.severity);
    const excepted = exceptions.some(
      (entry) =>
        admits(entry.rules, finding.rule) && admits(entry.systems, finding.system) && admits(entry.roots, finding.root),
    );
    if (severity === 'off' || excepted) return [];
    if (!set && severity === 'warning' && rule && isLowered(finding, rule, model))
      return [{ ...finding, severity: 'notice', isLowered: true }];
    return [severity === finding.severity ? finding : { ...finding, severity }];
  });
}
