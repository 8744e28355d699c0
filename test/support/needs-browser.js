import { BROWSER } from './browser.js';

/** Says at the end of a run what it has left out. With ROUTECHECK_SKIP_NONE set, nothing may be. */
export default function setup() {
  const lack = 'There is no Chromium or Chrome on the PATH';
  if (!BROWSER && process.env.ROUTECHECK_SKIP_NONE) throw new Error(`${lack}.`);
  return () => BROWSER || console.warn(`${lack}, so the tests in test/page/ that drive the audit page were skipped.`);
}
