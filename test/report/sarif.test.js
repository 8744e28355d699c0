import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { describe, expect, it } from 'vitest';
import { sarif } from '../../src/report/sarif.js';
import { check, PROJECT } from '../support/repository.js';
import { many, resultOf } from '../support/results.js';
import { CONNECTED, edited, rows, world } from '../support/world.js';

describe('SARIF', () => {
  const { $schema, id, ...schema } = JSON.parse(
    readFileSync(join(PROJECT, 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'), 'utf8'),
  );
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

  it('is valid by the 2.1.0 schema', async () => {
    const files = edited(world({ 'tach.csv': rows(1, 2), 'NT/tach/nt.a b#.wpt': [] }), CONNECTED, 'nt.h002', 'nt.h02');
    const log = JSON.parse(sarif(await check(files)));
    expect([validate(log), validate.errors]).toEqual([true, null]);
    expect(log.runs[0].results).toMatchObject([
      {
        ruleId: 'unknown-root',
        level: 'error',
        partialFingerprints: { primaryLocationLineHash: expect.stringMatching(/^\w{16}:1$/) },
        locations: [{ physicalLocation: { region: { startLine: 3, startColumn: 11, endColumn: 17 } } }],
      },
      {
        level: 'note',
        locations: [{ physicalLocation: { artifactLocation: { uri: 'hwy_data/NT/tach/nt.a%20b%23.wpt' } } }],
      },
    ]);
  });

  it("keeps within GitHub's 25,000 results, and says so", () => {
    const [run] = JSON.parse(sarif(resultOf(many(30_000)))).runs;
    expect(run.results).toHaveLength(25_000);
    expect(run.invocations[0].toolExecutionNotifications[0].message.text).toContain('5,000 findings');
  });
});
