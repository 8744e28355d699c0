/* Compares an audit with the JSON report of an earlier one, which any release may have written. */

import { readFileSync } from 'node:fs';
import type { Examination } from '../check/examination.js';
import { Bag } from '../common/collections.js';
import { CannotRun, reasonOf } from '../common/failure.js';
import { quote } from '../common/words.js';
import { type Reported, SEVERITIES } from '../findings/finding.js';
import type { Result } from '../findings/result.js';
import type { Model } from '../model/model.js';
import { fromUtf16 } from '../parse/encoding.js';

export interface Earlier {
  findings: Reported[];
  isPartial: boolean;
}

const textOf = (value: unknown) => (typeof value === 'string' ? value : undefined);

function findingIn(entry: Record<string, unknown> | null): Reported {
  const [rule, file, message] = [entry?.rule, entry?.file, entry?.message].map(textOf);
  const severity = SEVERITIES.find((known) => known === entry?.severity);
  if (!entry || !rule || !file || !message || !severity)
    throw new Error('a finding lacks its rule, severity, file or message');
  const regions = [entry.regions ?? entry.region].flat().flatMap((region) => textOf(region) ?? []);
  const [system, root, level] = [entry.system, entry.root, entry.level].map(textOf);
  const line = typeof entry.line === 'number' ? entry.line : undefined;
  return { rule, severity, file, line, message, system, root, regions, level, keys: [], choices: [] };
}

/** Windows PowerShell saves what a program prints as UTF-16, or with a byte order mark. */
export function readSavedJson(file: string) {
  const bytes = readFileSync(file);
  return JSON.parse((fromUtf16(bytes) ?? bytes.toString()).replace(/^\ufeff/, ''));
}

export function readEarlier(file: string): Earlier {
  try {
    const { version, scope, findings, chosen } = readSavedJson(file);
    if (version !== 1 || scope === 'change' || !Array.isArray(findings)) throw new Error('it is some other JSON');
    return { findings: findings.map(findingIn), isPartial: chosen !== undefined };
  } catch (error) {
    throw new CannotRun(`${quote(file)} cannot be read as the JSON report of an earlier audit: ${reasonOf(error)}`);
  }
}

/** A folded finding is known by its first place, as the others come and go. */
const gist = ({ message }: Reported) => message.replace(/ The same goes for .*/s, '');

/** What shows that two findings of one rule and file are the same, the surest first. A figure may change, and a release may reword. */
const LIKENESSES = [
  gist,
  (finding: Reported) => gist(finding).replace(/(“[^”]*”)|[\d.,]*\d/g, '$1'),
  ({ line, root }: Reported) => `${line} ${root}`,
];

/** A report from before findings had a region and a level gets them from today's data. */
function placed(finding: Reported, model: Model): Reported {
  const { tree, regions, declared } = model;
  if (finding.regions?.length) return finding;
  const folder = tree.regionOf(finding.file);
  const region = regions.has(folder) ? folder : model.regionOfRoot(finding.root ?? '');
  return {
    ...finding,
    regions: region ? [region] : [],
    level: finding.level ?? declared.get(finding.system ?? '')?.level,
  };
}

export function sinceEarlier(result: Result, earlier: Earlier, { model, isChosen = () => true }: Examination): Result {
  if (result.scope !== 'audit' || !model)
    throw new CannotRun('An earlier audit can only be compared with an audit, not with a change.');
  let [fresh, mended] = [result.findings, earlier.findings.map((finding) => placed(finding, model)).filter(isChosen)];
  for (const likeness of LIKENESSES) {
    const keyOf = (finding: Reported) => `${finding.rule} ${finding.file} ${likeness(finding)}`;
    const [now, then] = [new Bag(fresh.map(keyOf)), new Bag(mended.map(keyOf))];
    fresh = fresh.filter((finding) => !then.take(keyOf(finding)));
    mended = mended.filter((finding) => !now.take(keyOf(finding)));
  }
  const isNew = new Set(fresh);
  const caveat = 'The earlier audit covered only a part of the data, so whatever lies outside that counts as new.';
  return {
    ...result,
    findings: result.findings.map((finding) => (isNew.has(finding) ? { ...finding, isNew: true } : finding)),
    mended,
    notes: [...result.notes, ...(earlier.isPartial ? [caveat] : [])],
  };
}
