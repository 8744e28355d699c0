import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { examine } from '../../src/check/examine.js';
import { localTarget } from '../../src/check/target.js';
import { draftOf } from '../../src/findings/finding.js';
import { isSafe } from '../../src/findings/offer.js';
import { present } from '../../src/present/present.js';
import { repair } from '../../src/repair/repair.js';
import { published } from '../../src/report/json.js';
import { writeChanges } from '../../src/snapshot/write.js';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
export const TODAY = { today: '2026-06-01' };

const COMMIT = 'git add -A; git commit -q --allow-empty -m Edit';

export const scratch = () => mkdtempSync(join(process.env.ROUTECHECK_SCRATCH, 'case-'));
export const git = (dir, ...args) => execFileSync('git', args, { cwd: dir, encoding: 'utf8', stdio: 'pipe' }).trim();

/** Runs a script of git commands. A test's process is large, so it starts one shell sooner than several programs. */
export const gitScript = (dir, script, env) =>
  execFileSync('sh', ['-ec', script], { cwd: dir, env, encoding: 'utf8', stdio: 'pipe' }).trim();

/** Makes a folder hold exactly these files, its .git aside. */
export function lay(files, dir = scratch()) {
  for (const name of readdirSync(dir)) if (name !== '.git') rmSync(join(dir, name), { recursive: true });
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  }
  return dir;
}

export function contents(dir, encoding = 'utf8') {
  const entries = readdirSync(dir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries
    .map((entry) => relative(dir, join(entry.parentPath, entry.name)))
    .filter((path) => !path.startsWith('.git/'));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(dir, path), encoding)]));
}

export function commit(dir, files) {
  if (files) lay(files, dir);
  return gitScript(dir, `${COMMIT}; git rev-parse HEAD`);
}

/** A repository whose main branch has `base`, and whose working tree has `head`. */
export function repository(base, head, dir = scratch()) {
  if (base) lay(base, dir);
  gitScript(dir, `git init -q -b main; ${COMMIT}`);
  return head ? lay(head, dir) : dir;
}

export const prepared = (files, base) => (base ? [repository(base, files), 'main'] : [lay(files)]);

/** A result whose findings also have what the JSON report derives from their offers. */
function withJsonKeys(result) {
  const extended = (finding) => {
    const { fix, entries, rows } = published(finding);
    return { ...finding, entries, rows, fix: fix && { ...finding.fix, ...fix }, draft: draftOf(finding) };
  };
  return { ...result, findings: result.findings.map(extended) };
}

/** Audits the files or, given a base, checks the change from it. A rule that crashes must not pass for one that is silent. */
export async function check(files, base, options) {
  const result = present(await examine(await localTarget(...prepared(files, base)), { ...TODAY, ...options }));
  if (result.crashes.length && !options?.rules) throw new Error(`A rule crashed: ${JSON.stringify(result.crashes)}`);
  return withJsonKeys(result);
}

/** Travellers' lists, from their lines or bytes by name. */
export const listsOf = (lists) => () =>
  new Map(
    Object.entries(lists).map(([name, text]) => [name, Buffer.from(Array.isArray(text) ? text.join('\n') : text)]),
  );

export const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error');
export const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);

/** The files after `routecheck fix`, and the check of them. */
export async function fixed(files, { base, unsafe = false, encoding, lists, filter } = {}) {
  const [dir, ref] = prepared(files, base);
  const { changes, remaining } = await repair(
    await localTarget(dir, ref),
    { fixes: (fix) => unsafe || isSafe(fix) },
    {
      ...TODAY,
      lists,
      filter,
    },
  );
  writeChanges(dir, changes);
  return { files: contents(dir, encoding), result: withJsonKeys(present(remaining)), dir };
}

export function cli(args, options) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(PROJECT, 'dist/cli/index.js'), ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...options,
  });
  return { status, stdout, stderr };
}
