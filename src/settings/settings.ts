import { parseDocument } from 'yaml';
import type { Change } from '../change/change.js';
import { CannotRun } from '../failure.js';
import { type Finding, SEVERITIES, type Severity } from '../finding.js';
import type { Model } from '../model/model.js';
import type { Result } from '../result.js';
import { RULES, ruleWithId } from '../rules/index.js';
import { SETTINGS_FILE } from '../snapshot/snapshot.js';
import { nearest, quote } from '../words.js';

interface Exception {
  rules?: string[];
  systems?: string[];
  roots?: string[];
}

export interface Settings {
  rules: Map<string, Severity | 'off'>;
  exceptions: Exception[];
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

function mapping(value: unknown, where: string, keys: readonly string[], what = 'setting'): Map<string, unknown> {
  if (value === null || value === undefined) return new Map();
  if (!(value instanceof Map)) return fail(`what stands ${where} has to be lines of the form "key: value".`);
  return new Map([...value].map(([key, entry]) => [oneOf(key, keys, what, where), entry]));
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
  const entry = mapping(value, where, ['rules', 'systems', 'roots', 'reason']);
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

export function parseSettings(text: string): Settings {
  const document = parseDocument(text);
  const [error] = document.errors;
  if (error) fail(`this is not valid YAML. ${error.message.split('\n', 1).join('').replace(/:$/, '.')}`);
  const top = mapping(document.toJS({ mapAsMap: true }), 'at the top', ['version', 'rules', 'exceptions']);
  const version = top.get('version') ?? VERSION;
  if (Number(version) !== VERSION)
    fail(
      `"version" is ${quote(String(version))}, but this routecheck reads version ${VERSION}. ${Number(version) > VERSION ? 'Update routecheck' : `Write "version: ${VERSION}"`}.`,
    );
  const levels = [...mapping(top.get('rules'), 'under "rules"', RULE_IDS, 'rule')];
  const exceptions = top.get('exceptions') ?? [];
  return {
    rules: new Map(levels.map(([id, level]) => [id, oneOf(level, LEVELS, 'severity', `for "${id}"`)])),
    exceptions: Array.isArray(exceptions)
      ? exceptions.map(exception)
      : fail('"exceptions" has to be a list, with a dash before each one.'),
  };
}

const DEFAULTS: Settings = { rules: new Map(), exceptions: [] };

export function readSettings({ source }: Model): Settings {
  const bytes = source.bytes(SETTINGS_FILE);
  return bytes ? parseSettings(bytes.toString()) : DEFAULTS;
}

function attempt(model: Model): Settings | CannotRun {
  try {
    return readSettings(model);
  } catch (error) {
    if (error instanceof CannotRun) return error;
    throw error;
  }
}

/**
 * The base's settings, and why those that a change brings cannot be read. A change that repairs the settings is checked
 * with the defaults, or it could never pass.
 */
export function settingsOf({ base, head, files }: Change): { settings: Settings; settingsProblem?: string } {
  const before = attempt(base.model);
  const after = files.has(SETTINGS_FILE) ? attempt(head.model) : before;
  if (!(after instanceof CannotRun)) return { settings: before instanceof CannotRun ? DEFAULTS : before };
  if (before instanceof CannotRun) throw after;
  return { settings: before, settingsProblem: after.message };
}

export function applySettings<T extends Finding>(
  findings: readonly T[],
  { rules, exceptions }: Settings,
  scope: Result['scope'],
): T[] {
  const admits = (list: readonly string[] | undefined, value = '') => !list || list.includes(value);
  return findings.flatMap((finding) => {
    const chosen = rules.get(finding.rule) ?? (scope === 'change' ? ruleWithId(finding.rule)?.inChange : undefined);
    const severity = finding.minor && chosen !== 'off' ? finding.severity : (chosen ?? finding.severity);
    const excepted = exceptions.some(
      (entry) =>
        admits(entry.rules, finding.rule) && admits(entry.systems, finding.system) && admits(entry.roots, finding.root),
    );
    if (severity === 'off' || excepted) return [];
    return [severity === finding.severity ? finding : { ...finding, severity }];
  });
}
