/* The programs that some tests need beside Node and git. Each is undefined if it is not on the PATH. */

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const onPath = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .filter((path) => existsSync(path));

export const [BROWSER] = onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome');
export const [ACTIONLINT] = onPath('actionlint');
export const [ZIZMOR] = onPath('zizmor');
const NODE_24 = onPath('node').find((path) => `${spawnSync(path, ['--version']).stdout}`.startsWith('v24.'));
/** The Node that runs the action's bundle. */
export const ACTION_NODE = NODE_24 ?? process.execPath;

/** The command that runs another one in a network namespace of its own. */
export const ISOLATED = ['unshare', '--net', ...(process.getuid?.() === 0 ? [] : ['--map-root-user'])];
const canIsolate = () => spawnSync(ISOLATED[0], [...ISOLATED.slice(1), 'ip', 'link', 'set', 'lo', 'up']).status === 0;

/** act contacts a public address when it starts, so it is only used where it can be cut off from the network. */
export const ACT = onPath('act').find(canIsolate);

const LACKS = [
  [BROWSER, 'There is no Chromium or Chrome, so the tests that drive the audit page were skipped.'],
  [ACTIONLINT, 'There is no actionlint, so its check of the workflows was skipped.'],
  [ZIZMOR, 'There is no zizmor, so its check of the workflows was skipped.'],
  [ACT, 'There is no act, or no network namespace for it (unshare and ip), so running the workflows was skipped.'],
  [NODE_24, `There is no Node 24, so the action was tested on Node ${process.versions.node} instead.`],
].flatMap(([program, lack]) => (program ? [] : lack));

/** Says at the end of a run what it has left out. With ROUTECHECK_SKIP_NONE set, nothing may be. */
export function setup() {
  if (LACKS.length && process.env.ROUTECHECK_SKIP_NONE)
    throw new Error(`ROUTECHECK_SKIP_NONE is set, but the run would have ended with:\n${LACKS.join('\n')}`);
  return () => LACKS.length && console.warn(LACKS.join('\n'));
}
