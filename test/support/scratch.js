import { execFile } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** Gives the whole run one temporary folder, and a git that knows nothing of the user's settings and does no upkeep. */
export default function setup() {
  const root = mkdtempSync(join(tmpdir(), 'routecheck-test-'));
  writeFileSync(
    join(root, 'gitconfig'),
    '[core]\nfsync = none\n[pack]\nthreads = 1\n[maintenance]\nauto = false\n[receive]\nautogc = false\n',
  );
  const who = { NAME: 'routecheck', EMAIL: 'routecheck@example.invalid' };
  Object.assign(process.env, {
    ROUTECHECK_SCRATCH: root,
    XDG_CACHE_HOME: root,
    GIT_CONFIG_GLOBAL: join(root, 'gitconfig'),
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_TEMPLATE_DIR: '',
  });
  // Node would read these certificates at each of its many starts, and no test uses TLS.
  delete process.env.NODE_EXTRA_CA_CERTS;
  for (const [key, value] of Object.entries(who))
    process.env[`GIT_AUTHOR_${key}`] = process.env[`GIT_COMMITTER_${key}`] = value;
  // The last worker is still being stopped, and vitest takes it for hung if the event loop is blocked meanwhile.
  // Node's own rm takes far longer over so many files.
  return () => promisify(execFile)('rm', ['-rf', root]);
}
