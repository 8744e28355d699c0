import { logLine } from '../common/words.js';
import type { Result } from '../findings/result.js';

/** The site update's datacheck.log without its heading. */
export const datacheck = (result: Result): string => result.datachecks.map((line) => `${logLine(line)}\n`).join('');
