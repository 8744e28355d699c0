import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { isGitRequest, serveGit } from './git-server.js';
import { violations } from './openapi.js';
import { commit, git, gitScript, repository, scratch } from './repository.js';

export const BOT = { login: 'github-actions[bot]', type: 'Bot' };
export const PERSON = { login: 'contributor', id: 5, type: 'User' };
export const MAINTAINER = { login: 'maintainer', type: 'User' };
export const UPSTREAM = {
  id: 1,
  full_name: 'takoma/data',
  owner: { login: 'takoma' },
  fork: false,
  default_branch: 'main',
};
export const FORK = { id: 2, full_name: 'contributor/data', owner: { login: 'contributor' }, fork: true };
export const [WRITE_TOKEN, READ_TOKEN] = ['token-that-writes', 'token-that-reads'];

/** A stand-in for GitHub: a git remote on disk with one pull request, and the API for it on a loopback port. */
export class GitHub {
  comments = [];
  reviewComments = [];
  issues = [];
  reviews = [];
  statuses = [];
  requests = [];
  gitRequests = [];
  servesGit = true;
  violations = [];
  faults = [];
  nextId = 1;

  static async start(files, { from = FORK, branch = 'patch-1' } = {}) {
    const github = new GitHub();
    github.root = scratch();
    github.dir = join(github.root, UPSTREAM.full_name);
    mkdirSync(github.dir, { recursive: true });
    repository(files, undefined, github.dir);
    const sha = gitScript(github.dir, 'git config uploadpack.allowFilter true; git branch work; git rev-parse main');
    github.pull = {
      number: 7,
      state: 'open',
      maintainer_can_modify: true,
      head: { ref: branch, repo: from },
      base: { ref: 'main', sha, repo: UPSTREAM },
    };
    github.server = createServer((request, response) => github.serve(request, response));
    await new Promise((resolve) => github.server.listen(0, '127.0.0.1', resolve));
    github.url = `http://127.0.0.1:${github.server.address().port}`;
    return github;
  }

  stop() {
    this.server.closeAllConnections();
    this.server.close();
  }

  tip(ref) {
    return git(this.dir, 'rev-parse', ref);
  }

  commitTo(branch, files) {
    git(this.dir, 'checkout', '-q', branch);
    return commit(this.dir, files);
  }

  /** Pushes to the pull request. With `merge: false` the merge ref stays as it was. */
  push(files, { merge = true } = {}) {
    this.pull.head.sha = this.commitTo('work', files);
    const merging =
      'git checkout -q --detach main; git merge -q --no-ff -m Merge work; git update-ref refs/pull/7/merge HEAD';
    gitScript(this.dir, `git update-ref refs/pull/7/head work; ${merge ? merging : ''}`);
  }

  /** Merges the pull request, with a merge commit unless flags say otherwise. Its merge ref then goes. */
  merge(how = '--no-ff') {
    git(this.dir, 'checkout', '-q', 'main');
    git(this.dir, 'merge', '-q', how, '-m', 'Merge', 'work');
    if (how === '--squash') commit(this.dir);
    git(this.dir, 'update-ref', '-d', 'refs/pull/7/merge');
    Object.assign(this.pull, { state: 'closed', merged_at: '2026-06-01T12:00:00Z' });
  }

  /** What "Commit suggestion" does. */
  commitSuggestions(suggestions) {
    git(this.dir, 'checkout', '-q', 'work');
    for (const { path, line, start_line = line, body } of suggestions.toSorted((a, b) => b.line - a.line)) {
      const text = readFileSync(join(this.dir, path), 'utf8');
      const [lines, end] = [text.split(/\r?\n/), text.includes('\r\n') ? '\r\n' : '\n'];
      const [, , replacement] = /^(`{3,})suggestion\n(.*?)^\1$/ms.exec(body);
      lines.splice(start_line - 1, line - start_line + 1, ...replacement.split('\n').slice(0, -1));
      writeFileSync(join(this.dir, path), lines.join(end));
    }
    this.push();
  }

  add(list, fields) {
    list.push({ id: this.nextId++, user: BOT, ...fields });
    return list.at(-1);
  }

  /** Makes the next requests that match fail. With `after`, they take effect first; with `drop`, the connection is cut;
   * with `silent`, it stays open and nothing comes. */
  fail(pattern, fault) {
    this.faults.push({ pattern, times: 1, ...fault });
  }

  get writes() {
    return this.requests.filter((request) => !request.startsWith('GET'));
  }

  isInDiff({ path, line, start_line = line }) {
    const hunks = [...git(this.dir, 'diff', 'main...work', '--', path).matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))? @@/gm)];
    return hunks.some(([, start, length = 1]) => +start <= start_line && line < +start + +length);
  }

  page(list, url) {
    const [page, size] = [Number(url.searchParams.get('page') ?? 1), Number(url.searchParams.get('per_page') ?? 30)];
    url.searchParams.set('page', page + 1);
    return [
      200,
      list.slice((page - 1) * size, page * size),
      list.length > page * size ? { link: `<${url}>; rel="next"` } : {},
    ];
  }

  answer(method, url, body) {
    const route = `${method} ${url.pathname.replace(`/repos/${UPSTREAM.full_name}`, '')}`;
    const id = Number(/\d+$/.exec(route)?.[0]);
    this.onRequest?.(route);
    const { head, state } = this.pull;
    if (body?.body?.length > 65_536) return [422, { message: 'Body is too long (maximum is 65536 characters)' }];
    if (route === 'GET /pulls/7' && this.forkDir && !this.lags && state === 'open') this.sync();
    if (route === 'GET /issues') return this.page(this.issues.toReversed(), url);
    if (route === 'POST /issues')
      return [201, this.add(this.issues, { number: 100 + this.issues.length, state: 'open', comments: [], ...body })];
    const issue = this.issues.find(({ number }) => route.split('/')[2] === String(number));
    if (issue && method === 'PATCH') return [200, Object.assign(issue, body)];
    if (issue) return method === 'GET' ? this.page(issue.comments, url) : [201, this.add(issue.comments, body)];
    if (route.endsWith('/permission'))
      return [200, { permission: route.includes(MAINTAINER.login) ? 'write' : 'read' }];
    if (route === `GET /repos/${FORK.full_name}`) return [200, { ...FORK, parent: UPSTREAM }];
    if (route === 'GET /pulls/7') return [200, this.pull];
    if (route === 'GET /pulls')
      return [
        200,
        [state, 'all'].includes(url.searchParams.get('state')) &&
        url.searchParams.get('head') === `${head.repo.owner.login}:${head.ref}`
          ? [this.pull]
          : [],
      ];
    if (route.startsWith('POST /statuses/'))
      return [201, this.add(this.statuses, { ...body, sha: route.split('/').at(-1) })];
    if (route === 'GET /issues/7/comments') return this.page(this.comments, url);
    if (route === 'GET /pulls/7/comments') return this.page(this.reviewComments, url);
    if (route === 'POST /issues/7/comments') return [201, this.add(this.comments, body)];
    if (route.startsWith('PATCH /issues/comments/'))
      return [
        200,
        Object.assign(
          this.comments.find((comment) => comment.id === id),
          body,
        ),
      ];
    if (route.startsWith('DELETE /pulls/comments/')) {
      this.reviewComments = this.reviewComments.filter((comment) => comment.id !== id);
      return [204];
    }
    if (route !== 'POST /pulls/7/reviews') return [404, { message: 'Not Found' }];
    if (head.sha && !body.comments.every((comment) => this.isInDiff(comment)))
      return [422, { message: 'Line could not be resolved' }];
    for (const comment of body.comments) this.add(this.reviewComments, comment);
    return [200, this.add(this.reviews, body)];
  }

  async serveGit(request, response) {
    const line = `${request.method} ${request.url}`;
    this.gitRequests.push(line);
    const fault = this.faults.find(({ pattern, times }) => times > 0 && pattern.test(line));
    if (!fault) return serveGit(this.root, request, response);
    fault.times--;
    if (fault.silent) return;
    if (fault.after) await serveGit(this.root, request, { writeHead: () => ({ write() {} }), write() {}, end() {} });
    return fault.drop ? request.socket.destroy() : response.writeHead(fault.status).end();
  }

  /** Makes the repository that the pull request comes from, with its branch. */
  fork() {
    this.forkDir = join(this.root, this.pull.head.repo.full_name);
    git(this.root, 'init', '-q', '--bare', this.forkDir);
    mkdirSync(join(this.forkDir, 'hooks'), { recursive: true });
    git(this.dir, 'push', '-q', this.forkDir, `work:refs/heads/${this.pull.head.ref}`);
  }

  /** Makes a fork with the main branch as it is now, and gives the variables of a run there. */
  forkMain() {
    this.forkDir = join(this.root, FORK.full_name);
    git(this.root, 'clone', '-q', '--bare', '--single-branch', '--branch=main', this.dir, this.forkDir);
    git(this.forkDir, 'config', 'uploadpack.allowFilter', 'true');
    return { GITHUB_REPOSITORY: FORK.full_name, GITHUB_SHA: this.tip('main') };
  }

  /** Takes up what has been pushed to the fork, as GitHub does by itself. */
  sync() {
    git(this.dir, 'checkout', '-q', '--detach', 'main');
    git(
      this.dir,
      'fetch',
      '-q',
      this.forkDir,
      `+${this.pull.head.ref}:work`,
      `+${this.pull.head.ref}:refs/pull/7/head`,
    );
    this.pull.head.sha = this.tip('work');
  }

  async serve(request, response) {
    if (isGitRequest(request) && this.servesGit) return this.serveGit(request, response);
    const text = Buffer.concat(await request.toArray()).toString();
    const [url, body] = [new URL(request.url, this.url), text ? JSON.parse(text) : undefined];
    const line = `${request.method} ${url.pathname}`;
    this.requests.push(line);
    this.authorization = request.headers.authorization;
    if (url.pathname.startsWith('/repos/')) this.violations.push(...violations(request.method, url, body));
    const fault = this.faults.find(({ pattern, times }) => times > 0 && pattern.test(line));
    const refused = request.method !== 'GET' && !this.authorization?.endsWith(WRITE_TOKEN);
    let reply = [403, { message: 'Resource not accessible by integration' }];
    if (!refused && (!fault || fault.after)) reply = this.answer(request.method, url, body);
    if (fault) {
      fault.times--;
      if (fault.silent) return;
      if (fault.drop) return request.socket.destroy();
      reply = [fault.status, { message: fault.message ?? 'Failure' }, fault.headers];
    }
    response.writeHead(reply[0], { 'content-type': 'application/json', ...reply[2] }).end(JSON.stringify(reply[1]));
  }
}
