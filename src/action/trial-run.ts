/* With the input `trial`, a run leaves no trace but its job summary. */

import { getInput, info } from '@actions/core';
import { explainFailure } from '../common/failure.js';
import { logLine } from '../common/words.js';

/** A mistyped value counts as a trial, since that can do no harm. */
export const isTrial = (): boolean => !/^(false|)$/i.test(getInput('trial'));

const ANNOTATION = /^::(error|warning|notice)(?: [^\n]*?)?::/gm;

/** Turns every annotation into a line of the log, those of libraries too, and lets no fault fail the job. */
export function keepHarmless(): void {
  const write = process.stdout.write.bind(process.stdout) as (text: unknown, ...rest: unknown[]) => boolean;
  process.stdout.write = (text: unknown, ...rest: unknown[]) =>
    write(typeof text === 'string' ? text.replace(ANNOTATION, '$1: ') : text, ...rest);
  process.on('uncaughtException', (error) => {
    info(logLine(explainFailure(error)));
    process.exit();
  });
  process.on('exit', () => {
    process.exitCode = 0;
  });
}

/** The lines above a trial's report. `wouldComment` is undefined where there is no pull request. */
export function trialBanner(wouldFail: boolean, wouldComment?: boolean): string {
  const comment = wouldComment
    ? ', and the comment below would have been posted'
    : ', and no comment would have been posted';
  return `> **This is a trial: nothing is posted, and the job passes.** Outside a trial it would have ${wouldFail ? 'failed' : 'passed'}${wouldComment === undefined ? '' : comment}.\n\n`;
}
