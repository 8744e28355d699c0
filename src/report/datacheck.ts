import type { Result } from '../result.js';
import { logLine } from '../words.js';

/** The site update's datacheck.log without its heading. */
export const datacheck = (result: Result): string => result.datachecks.map((line) => `${logLine(line)}\n`).join('');
