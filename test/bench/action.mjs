import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isGitRequest, serveGit } from '../support/git-server.js';
import { ACTION_NODE } from '../support/programs.js';

const project = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8', maxBuffer: 1 << 28 }).trim();
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const UPSTREAM = { id: 1, full_name: 'owner/data', default_branch: 'master' };
const FORK = { id: 2, full_name: 'fork/data', owner: { login: 'fork' } };
/** How many merges older than the first pull request the index is. */
const AGE = 5;

/** The server shares this process, so nothing may block it. */
function timed(command, args, env) {
  const start = performance.now();
  return new Promise((resolve, reject) =>
    execFile(command, args, { env: { ...process.env, ...env }, maxBuffer: 1 << 28 }, (error, log) => {
      // Exit code 1 is a verdict. After any other failure there is nothing to time.
      if (error && error.code !== 1) reject(new Error(`${error.message}\n${log}`));
      else resolve({ seconds: (performance.now() - start) / 1000, status: error?.code ?? 0, log });
    }),
  );
}

function mirror(source, target) {
  mkdirSync(target, { recursive: true });
  git(target, 'init', '-q', '--bare', '-b', 'master');
  git(target, 'config', 'uploadpack.allowFilter', 'true');
  writeFileSync(
    join(target, 'objects/info/alternates'),
    join(git(source, 'rev-parse', '--absolute-git-dir'), 'objects'),
  );
  git(target, 'update-ref', 'refs/heads/master', git(source, 'rev-parse', 'HEAD'));
}

/** Replays the latest merged pull requests of `data` as pull requests from a fork, over loopback HTTP. */
export async function benchAction({ data, lists, scratch, pulls, peerCommand }) {
  const remote = join(scratch, 'server', UPSTREAM.full_name);
  mirror(data, remote);
  // A copy may lack some large files outside the data, and could then not be cloned.
  const lacking = git(data, 'ls-tree', '-r', '-l', '-z', 'HEAD').match(/(?<=BAD\t)[^\0]+/g) ?? [];
  git(remote, 'read-tree', 'master');
  execFileSync('git', ['update-index', '--index-info'], {
    cwd: remote,
    input: lacking.map((path) => `0 ${'0'.repeat(40)}\t${path}\n`).join(''),
  });
  const identity = ['-c', 'user.name=routecheck', '-c', 'user.email=routecheck@example.invalid'];
  git(remote, 'branch', 'whole', git(remote, ...identity, 'commit-tree', '-m', 'Whole', git(remote, 'write-tree')));
  if (lists) mirror(lists, join(scratch, 'server/owner/lists'));
  const state = {};
  const server = createServer(async (request, response) => {
    if (isGitRequest(request)) {
      state.fetches += +request.url.includes('/info/refs');
      const bytes = await serveGit(join(scratch, 'server'), request, response);
      state.bytes += bytes;
      return;
    }
    const body = Buffer.concat(await request.toArray()).toString();
    if (request.method === 'POST' && request.url.includes('/issues/')) state.comment = JSON.parse(body).body;
    const answer = /pulls\/\d+$/.test(request.url) ? state.pull : request.method === 'GET' ? [] : {};
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(answer));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}`;

  async function run(event, payload, cache) {
    Object.assign(state, { fetches: 0, bytes: 0, comment: undefined });
    writeFileSync(join(scratch, 'event.json'), JSON.stringify({ repository: UPSTREAM, ...payload }));
    const index = readdirSync(cache).reduce((sum, name) => sum + statSync(join(cache, name)).size, 0);
    const outcome = await timed(ACTION_NODE, [project('dist/action/index.js')], {
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: join(scratch, 'event.json'),
      GITHUB_REPOSITORY: UPSTREAM.full_name,
      GITHUB_REF: 'refs/heads/master',
      GITHUB_SERVER_URL: url,
      GITHUB_API_URL: url,
      GITHUB_OUTPUT: '',
      GITHUB_STEP_SUMMARY: '',
      RUNNER_TEMP: scratch,
      'INPUT_CACHE-DIR': cache,
      INPUT_COMMENT: 'always',
      INPUT_LISTS: lists ? 'owner/lists' : 'none',
    });
    const annotations = outcome.log.match(/^::(error|warning|notice) /gm)?.length ?? 0;
    return { ...outcome, ...state, annotations, mebibytes: (state.bytes + index) / 2 ** 20 };
  }

  async function peer() {
    const clone = join(scratch, 'clone');
    const steps = [
      await timed('git', ['clone', '-q', '--depth=1', '-b', 'whole', `${url}/${UPSTREAM.full_name}`, clone]),
    ];
    const [command, ...args] = peerCommand(clone);
    steps.push(await timed(command, args));
    rmSync(clone, { recursive: true });
    return steps[0].seconds + steps[1].seconds;
  }

  const merges = git(
    data,
    'log',
    '--first-parent',
    '--merges',
    '--grep=^Merge pull request #',
    `-${pulls + AGE}`,
    '--format=%H %P %s',
  )
    .split('\n')
    .map((line) => /^(\w+) (\w+) (\w+) .*?#(\d+)/.exec(line).slice(1));
  const [empty, cache] = ['empty', 'cache'].map((name) => mkdtempSync(join(scratch, name)));
  const [after, before] = merges.at(-1);
  await run('push', { before, after }, cache);

  const [warm, cold, peers] = [[], [], []];
  for (const [at, [merge, base, head, number]] of merges.slice(0, pulls).reverse().entries()) {
    // The last one has been merged by the time that the job runs.
    const merged = at === pulls - 1;
    git(remote, 'update-ref', 'refs/heads/master', merged ? merge : base);
    git(remote, 'update-ref', `refs/pull/${number}/head`, head);
    if (!merged) git(remote, 'update-ref', `refs/pull/${number}/merge`, merge);
    const pull = {
      number: Number(number),
      state: 'open',
      head: { sha: head, ref: 'patch', repo: FORK },
      base: { sha: base, ref: 'master', repo: UPSTREAM },
    };
    state.pull = merged ? { ...pull, state: 'closed', merged } : pull;
    const result = await run('pull_request_target', { pull_request: pull }, cache);
    warm.push(result);
    console.log(
      `  #${number}${merged ? ' (merged)' : ''}: exit ${result.status}, ${result.annotations} annotations, comment of ${result.comment?.length} characters; ${result.seconds.toFixed(2)} s, ${result.fetches} fetches, ${result.mebibytes.toFixed(1)} MiB`,
    );
    if (at % 4) continue;
    cold.push(await run('pull_request_target', { pull_request: pull }, empty));
    if (cold.at(-1).comment !== result.comment) throw new Error(`#${number} gets another comment without the index`);
    if (peerCommand) peers.push(await peer());
  }
  server.close();
  if (peers.length)
    console.log(`shallow clone and siteupdate: ${median(peers).toFixed(1)} s (median of ${peers.length})`);
  for (const [label, runs] of Object.entries({ 'an old index': warm, 'no index': cold })) {
    const [seconds, mebibytes] = ['seconds', 'mebibytes'].map((key) => median(runs.map((one) => one[key])));
    const share = peers.length ? ` (${(seconds / median(peers)).toFixed(2)})` : '';
    const fetches = Math.max(...runs.map((one) => one.fetches));
    console.log(
      `action with ${label}: ${seconds.toFixed(2)} s${share}, ${mebibytes.toFixed(1)} MiB, at most ${fetches} fetches`,
    );
  }
}
