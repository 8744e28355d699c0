/* Narrows a report to the systems, regions, rules, levels and paths that the reader has chosen. */

import { CannotRun } from '../common/failure.js';
import { withCodesForNames } from '../common/place-names.js';
import { capitalised, listed, nearest, quote } from '../common/words.js';
import type { Graded } from '../findings/finding.js';
import type { Filter } from '../findings/result.js';
import { stemOf } from '../model/file-tree.js';
import type { Model } from '../model/model.js';
import { LEVELS } from '../parse/schema.js';
import { RULES } from '../rules/index.js';
import { placesIn } from './places.js';

const KINDS = { systems: 'system', regions: 'region', rules: 'rule', levels: 'level' } as const;
type Kind = keyof typeof KINDS;

const normal = (code: string) => code.toLowerCase().replaceAll('_', '-');

/** For each kind, the codes that a reader may give, and those of findings that each stands for. */
function codesIn(model: Model): Record<Kind, [code: string, standsFor: string][]> {
  const plain = (codes: Iterable<string>) => [...codes].map((code): [string, string] => [code, code]);
  const regions = [...model.regions.values()];
  return {
    systems: plain(model.declared.keys()),
    regions: [...plain(model.regions.keys()), ...regions.map(({ code, country }): [string, string] => [country, code])],
    rules: plain(RULES.map(({ id }) => id)),
    levels: plain(LEVELS),
  };
}

/** The same choice, with codes for the regions and countries that it gives by name. */
export const inCodes = (filter: Filter, model: Model): Filter =>
  filter.regions ? { ...filter, regions: withCodesForNames(filter.regions, placesIn(model)) } : filter;

function unknownCode(code: string, kind: Kind, model: Model): CannotRun {
  const codes = codesIn(model);
  const other = (Object.keys(KINDS) as Kind[]).find(
    (rival) => rival !== kind && codes[rival].some(([known]) => normal(known) === normal(code)),
  );
  if (other)
    return new CannotRun(
      `${quote(code)} is not a ${KINDS[kind]}, but a ${KINDS[other]}. Choose it with --${other}, or the action's input ${other}.`,
    );
  const known = codes[kind].map(([own]) => own);
  // Codes have up to three letters, or else a hyphen.
  const names = kind === 'regions' && /^[^-]{4,}$/.test(code) ? placesIn(model).map(({ name }) => name) : undefined;
  const near = names
    ? nearest(capitalised(code), names)
    : nearest(kind === 'regions' ? code.toUpperCase() : normal(code), known);
  const hint = kind === 'levels' ? `The levels are ${listed(known)}.` : near ? `The nearest is ${quote(near)}.` : '';
  return new CannotRun(`There is no ${KINDS[kind]} ${quote(code)} for --${kind}. ${hint}`.trim());
}

/** Whether a finding is in a file or folder, or concerns a route whose file is. */
function isUnder(path: string, finding: Graded, { tree }: Model): boolean {
  const places = [finding, ...(finding.related ?? [])];
  if (places.some(({ file }) => file === path || file.startsWith(`${path}/`))) return true;
  const [top, region = '', system = finding.system, name] = path.split('/');
  const isOwn = system === finding.system && (name === undefined || stemOf(name) === finding.root);
  return top === tree.dataDir && isOwn && finding.regions?.includes(region) === true;
}

/** The codes of findings that a choice of one kind stands for. A code that is not known is the reader's slip, and stops the check. */
function codesMeant(filter: Filter, kind: Kind, model: Model): Set<string> | undefined {
  const given = inCodes(filter, model)[kind]?.flatMap((code) => {
    if (kind === 'systems' && (model.declared.has(code) || model.isDormant(code))) return code;
    const found = codesIn(model)[kind].filter(([known]) => kind !== 'systems' && normal(known) === normal(code));
    if (!found.length) throw unknownCode(code, kind, model);
    return found.map(([, own]) => own);
  });
  return given && new Set(given);
}

export const regionsIn = (filter: Filter, model: Model): Set<string> =>
  codesMeant(filter, 'regions', model) ?? new Set();

export const rulesIn = (filter: Filter, model: Model): Set<string> => codesMeant(filter, 'rules', model) ?? new Set();

/** Whether a choice names a part of the data that can be read without the rest. */
export const namesPart = ({ systems, regions }: Filter = {}): boolean => Boolean(systems ?? regions);

/** The test for a choice. */
export function testFor(filter: Filter, model: Model): (finding: Graded) => boolean {
  const meant = (kind: Kind) => {
    const codes = codesMeant(filter, kind, model);
    return (...own: (string | undefined)[]) => !codes || own.some((code) => codes.has(code ?? ''));
  };
  const [system, region, rule, level] = [meant('systems'), meant('regions'), meant('rules'), meant('levels')];
  return (finding) =>
    system(finding.system) &&
    region(...(finding.regions ?? [])) &&
    rule(finding.rule) &&
    level(finding.level) &&
    (filter.paths?.some((path) => isUnder(path, finding, model)) ?? true);
}

/** The part of the findings that these lists choose. Nothing is chosen if all are empty. */
export function filterOf(lists: Record<keyof Filter, readonly string[]>): Filter | undefined {
  const given = Object.entries(lists).filter(([, codes]) => codes.length);
  return given.length ? Object.fromEntries(given) : undefined;
}
