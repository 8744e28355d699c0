import { gzipSync } from 'node:zlib';
import { Bag } from '../common/collections.js';
import { VERSION } from '../common/package.js';
import { count, shorten } from '../common/words.js';
import type { Location, Reported } from '../findings/finding.js';
import type { Result } from '../findings/result.js';
import { RULES } from '../rules/index.js';
import { digest } from './json.js';
import { crashNotice } from './wording.js';

/** GitHub's limits on one upload. */
const MAX_RESULTS = 25_000;
const MAX_GZIPPED_BYTES = 10_000_000;
const MAX_RELATED = 100;

const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };

/** Square brackets make a link in a SARIF message, and braces a placeholder. */
const plain = (text: string) => ({ text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') });

const physicalLocation = ({ file, line = 1, column, endColumn }: Location) => ({
  artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' },
  region: { startLine: line, startColumn: column, endColumn: endColumn && endColumn + 1 },
});

function document(result: Result, findings: readonly Reported[]) {
  const seen = new Bag<string>();
  const leftOut = result.findings.length - findings.length;
  const notices = [
    ...(leftOut
      ? [
          `${count(leftOut, 'finding')} of the lowest severity did not fit GitHub's limits. The JSON report has them all.`,
        ]
      : []),
    ...result.crashes.map(crashNotice),
  ];
  const rules = RULES.map(({ id, severity, summary, explanation }) => ({
    id,
    shortDescription: { text: summary },
    fullDescription: { text: shorten(explanation, 1024) },
    help: { text: explanation },
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  const results = findings.map((finding) => {
    const key = finding.keys[0] ?? '';
    seen.add(key);
    const fingerprint = `${digest(key)}:${seen.count(key)}`;
    return {
      ruleId: finding.rule,
      level: LEVELS[finding.severity],
      message: plain(finding.message),
      locations: [{ physicalLocation: physicalLocation(finding) }],
      relatedLocations: finding.related?.slice(0, MAX_RELATED).map((place, id) => ({
        id,
        physicalLocation: physicalLocation(place),
        message: place.note ? plain(place.note) : undefined,
      })),
      // GitHub matches results by the first key alone.
      partialFingerprints: { primaryLocationLineHash: fingerprint, 'routecheck/v1': fingerprint },
    };
  });
  const invocation = {
    executionSuccessful: !result.crashes.length,
    toolExecutionNotifications: notices.map((text) => ({ level: 'warning', message: plain(text) })),
  };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'routecheck', version: VERSION, rules } },
        invocations: [invocation],
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  };
}

export function sarif(result: Result): string {
  for (let room = MAX_RESULTS; ; room >>= 1) {
    const text = `${JSON.stringify(document(result, result.findings.slice(0, room))).replaceAll('##[', '#\\u0023[')}\n`;
    if (text.length < MAX_GZIPPED_BYTES / 3 || gzipSync(text).length <= MAX_GZIPPED_BYTES) return text;
  }
}
