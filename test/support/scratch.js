import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives the whole run one temporary folder, and a git that knows nothing of the user's settings. */
export default function setup() {
  const root = mkdtempSync(join(tmpdir(), 'routecheck-test-'));
  const who = { NAME: 'routecheck', EMAIL: 'routecheck@example.invalid' };
  Object.assign(process.env, {
    ROUTECHECK_SCRATCH: root,
    XDG_CACHE_HOME: root,
    GIT_CONFIG_GLOBAL: join(root, 'none'),
    GIT_CONFIG_NOSYSTEM: '1',
  });
  for (const [key, value] of Object.entries(who))
    process.env[`GIT_AUTHOR_${key}`] = process.env[`GIT_COMMITTER_${key}`] = value;
  return () => rmSync(root, { recursive: true, force: true });
}
