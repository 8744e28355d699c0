import { appendFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@actions/core';
import { reasonOf } from '../common/failure.js';
import { logLine } from '../common/words.js';
import { tally } from '../findings/finding.js';
import type { Result } from '../findings/result.js';
import { annotation, chooseAnnotations } from '../github/annotations.js';
import { datacheck } from '../report/datacheck.js';
import { geojson } from '../report/geojson.js';
import { html } from '../report/html.js';
import { json } from '../report/json.js';
import { detailed } from '../report/order.js';
import type { Subject } from '../report/page/blocks.js';
import { sarif } from '../report/sarif.js';
import { text } from '../report/text.js';
import { counted } from '../report/wording.js';
import type { Inputs } from './inputs.js';

/** GitHub drops a step's summary if it is over 1 MiB. */
export const SUMMARY_BUDGET = 1_000_000;
const MAX_LOGGED = 200;

const ANNOTATORS = { error: core.error, warning: core.warning, notice: core.notice };

const page = async (result: Result, subject: Subject) => (await html(result, subject)).join('');

const FILES = {
  json: { name: 'routecheck.json', output: 'report-file', render: json },
  sarif: { name: 'routecheck.sarif', output: 'sarif-file', render: sarif },
  datacheck: { name: 'datacheck.log', output: 'datacheck-file', render: datacheck },
  geojson: { name: 'routecheck.geojson', output: 'geojson-file', render: (result: Result) => geojson(result) },
  html: { name: 'routecheck.html', output: 'html-file', render: page },
};

export async function writeOutputs(result: Result, subject: Subject, inputs: Inputs, scratch: string): Promise<void> {
  const folder = mkdtempSync(join(scratch, 'routecheck-'));
  for (const format of new Set(['json' as const, ...inputs.formats])) {
    const { name, output, render } = FILES[format];
    writeFileSync(join(folder, name), await render(result, subject));
    core.setOutput(output, join(folder, name));
  }
  for (const [severity, n] of Object.entries(tally(result.findings))) core.setOutput(`${severity}s`, n);
}

/** Returns a remark on the annotations that GitHub has no room for, if there are any. */
export function annotate(result: Result): string[] {
  const { shown, leftOut } = chooseAnnotations(result.findings);
  for (const finding of shown) {
    const { message, properties } = annotation(finding);
    ANNOTATORS[finding.severity](message, properties);
  }
  const what = counted({ ...result, findings: leftOut });
  return leftOut.length
    ? [
        `GitHub shows at most 10 annotations of each kind, which leaves out ${what}. The job summary lists more, and the JSON report all.`,
      ]
    : [];
}

export const log = (result: Result): void => core.info(text(result, false, detailed(result).slice(0, MAX_LOGGED)));

export function writeSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) appendFileSync(file, markdown);
  } catch (error) {
    core.info(logLine(`The job summary could not be written: ${reasonOf(error)}`));
  }
}
