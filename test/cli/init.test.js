import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { planUpgrade } from '../../src/cli/init/plan.js';
import { digestOfWorkflow, WORKFLOWS } from '../../src/cli/init/workflows.js';
import { cli, contents, git, PROJECT, repository, scratch } from '../support/repository.js';
import { world } from '../support/world.js';

const ACTION = ['--action', 'takoma/routecheck@v1'];
const workflowsIn = (dir) => contents(join(dir, '.github/workflows'));
const fileOf = (path) => readFileSync(join(PROJECT, path), 'utf8');

function initialised(...args) {
  const dir = repository(world());
  git(dir, 'remote', 'add', 'origin', 'https://github.example/contributor/data.git');
  cli(['init', dir, ...ACTION, ...args]);
  return dir;
}

it('writes the workflows for the default branch, leaves an edited one, and says what it did', () => {
  const dir = repository(world({ '.github/workflows/routecheck-fix.yml': 'Mine' }));
  const { status, stdout } = cli(['init', ...ACTION], { cwd: join(dir, 'hwy_data') });
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^Wrote \S+routecheck.yml\n.*Left \S+fix.yml as it is. It has been edited/s),
  ]);
  expect(workflowsIn(dir)).toMatchObject({
    'routecheck.yml': fileOf('examples/workflows/routecheck.yml')
      .replace('[master]', '[main]')
      .replace(/OWNER.*/, 'takoma/routecheck@v1'),
    'routecheck-fix.yml': 'Mine',
  });
  expect(cli(['init', dir]).stdout).toContain('Nothing was changed');
});

it('writes nothing outside a data repository', () => {
  const dir = scratch();
  expect([cli(['init', dir]).status, contents(dir)]).toEqual([2, {}]);
});

it.each([
  [[], '!github.event.repository.fork'],
  [['--repository', 'takoma/data'], "github.repository == 'takoma/data'"],
])('in a clone of a fork with %j lets only a dispatch run elsewhere', (args, condition) => {
  const guarded = Object.entries(workflowsIn(initialised(...args))).filter(([, text]) => text.includes(condition));
  expect(guarded.map(([name]) => name).sort()).toEqual([
    'routecheck-alarm.yml',
    'routecheck-comment.yml',
    'routecheck-fix.yml',
    'routecheck.yml',
  ]);
});

it('writes a trial that may write nothing, and goes from it to the whole set-up and back', () => {
  const dir = initialised('--trial');
  const trial = workflowsIn(dir);
  expect(Object.keys(trial).sort()).toEqual(['routecheck-audit.yml', 'routecheck.yml']);
  for (const text of Object.values(trial)) {
    expect(text).not.toMatch(/: write/);
    expect(Object.values(parse(text).jobs)[0].steps[0]).toMatchObject({
      'continue-on-error': true,
      with: { trial: true },
    });
  }
  cli(['init', dir]);
  expect(workflowsIn(dir)).toEqual(workflowsIn(initialised()));
  cli(['init', dir, '--trial']);
  expect(workflowsIn(dir)).toEqual(trial);
});

it("upgrades the workflows as aefb60b wrote them in a fork's clone", () => {
  const old = (name) =>
    fileOf(`test/stored/${name}.txt`)
      .replace('OWNER/routecheck@main', 'takoma/routecheck@v1')
      .replace('[master]', '[main]')
      .replace('!github.event.repository.fork', "github.repository == 'contributor/data'");
  const dir = repository(
    world(
      Object.fromEntries(
        ['routecheck.yml', 'routecheck-fix.yml'].map((name) => [`.github/workflows/${name}`, old(name)]),
      ),
    ),
  );
  expect(cli(['init', dir, '--repository', 'any']).stdout).toMatch(/^Updated \S+routecheck.yml/);
  expect(workflowsIn(dir)).toEqual(workflowsIn(initialised()));
});

it('has examples that are unchanged, or else their old digests belong among the earlier ones', () => {
  const texts = [initialised(), initialised('--trial')].map(workflowsIn);
  expect(
    WORKFLOWS.map((name) =>
      [name, ...texts.flatMap((files) => (files[name] ? digestOfWorkflow(files[name]) : []))].join(' '),
    ),
  ).toMatchInlineSnapshot(`
    [
      "routecheck.yml ac09dcb2539c848a 0eb7053f1e165b99",
      "routecheck-comment.yml 6cb5794954533a8e",
      "routecheck-fix.yml 0aaf8a48d657d4f9",
      "routecheck-audit.yml 2923fa74ea535370 39c6f5903bbfb628",
      "routecheck-tidy.yml 529a327780ec340f",
      "routecheck-alarm.yml 422c9f006ce95d2b",
    ]
  `);
});

it('pins the commit of a ref with its version, and writes nothing for a ref that is not there', () => {
  const server = scratch();
  const host = join(server, 'takoma/routecheck');
  mkdirSync(host, { recursive: true });
  repository({ 'action.yml': '' }, undefined, host);
  for (const tag of ['v1', 'v1.2.3']) git(host, 'tag', '-am', tag, tag);
  const pin = (dir, ref) =>
    cli(['init', dir, '--pin', '--action', `takoma/routecheck@${ref}`], {
      env: { ...process.env, GITHUB_SERVER_URL: `file://${server}` },
    });
  const dir = repository(world());
  expect([pin(dir, 'v2').stderr, contents(dir)]).toEqual([expect.stringContaining('no tag or branch “v2”'), world()]);
  const pages = join(dir, '.github/workflows/audit-page.yml');
  mkdirSync(dirname(pages), { recursive: true });
  writeFileSync(pages, fileOf('examples/workflows/routecheck-pages.yml'));
  pin(dir, 'v1');
  expect(readFileSync(pages, 'utf8')).toContain(`uses: takoma/routecheck@${git(host, 'rev-parse', 'HEAD')} # v1.2.3\n`);
  cli(['init', dir, '--trial']);
  expect(workflowsIn(dir)['routecheck.yml']).toContain(
    `uses: takoma/routecheck@${git(host, 'rev-parse', 'HEAD')} # v1.2.3\n`,
  );
});

const init = (dir, ...args) => cli(['init', dir, ...args]).stdout;
function rewrite(dir, name, edit) {
  const file = join(dir, '.github/workflows', name);
  writeFileSync(file, edit(readFileSync(file, 'utf8')));
}

it('keeps the action, the repository, the branches and newer pins, and says what it ends and grants', () => {
  const dir = initialised('--action', 'takoma/DataCheck@v1.0.0', '--repository', 'takoma/data', '--trial');
  rewrite(dir, 'routecheck.yml', (text) => text.replace('[main]', '[main, staging]'));
  rewrite(dir, 'routecheck-audit.yml', (text) =>
    text.replace('@v1.0.0', '@v1.10.0').replaceAll('# v7.0.0', '# v8.1.0'),
  );
  expect(init(dir)).toMatch(
    /ends the trial.*routecheck-fix.yml is granted write access, to push commits.*dependabot.yml/s,
  );
  const workflows = workflowsIn(dir);
  for (const text of Object.values(workflows)) expect(text).toContain('takoma/DataCheck@v1.10.0');
  expect(workflows['routecheck.yml']).toMatch(/\[main, staging\].*'takoma\/data'/s);
  expect(workflows['routecheck-audit.yml']).not.toContain('v7.0.0');
});

it('goes up and down the steps without a file to delete by hand', () => {
  const dir = initialised();
  init(dir, '--step', 'comments');
  const all = Object.values(workflowsIn(dir)).join();
  expect([all.includes('pull-requests: write'), all.includes('contents: write')]).toEqual([true, false]);
  init(dir, '--step', 'fixes');
  expect(workflowsIn(dir)).toEqual(workflowsIn(initialised()));
});

it.each([['--trial'], ['--step', 'comments']])('upgrades %s and changes nothing but the version', (...args) => {
  const dir = initialised(...args);
  rewrite(dir, 'routecheck-audit.yml', (text) => `# Ours\n${text}`);
  const before = JSON.stringify(workflowsIn(dir));
  init(dir, '--upgrade', '--action', 'takoma/routecheck@v2');
  expect(JSON.stringify(workflowsIn(dir))).toBe(before.replaceAll('routecheck@v1', 'routecheck@v2'));
});

it('writes the alarm from the comments step on, and an upgrade does not add it', () => {
  const hasAlarm = (dir) => 'routecheck-alarm.yml' in workflowsIn(dir);
  const dir = initialised('--step', 'comments');
  expect([hasAlarm(initialised('--trial')), hasAlarm(dir)]).toEqual([false, true]);
  rmSync(join(dir, '.github/workflows/routecheck-alarm.yml'));
  init(dir, '--upgrade');
  expect(hasAlarm(dir)).toBe(false);
});

it('leaves a workflow as it is if its present form needs a new permission', () => {
  const old = fileOf('test/stored/routecheck-fix.yml.txt');
  const installed = { name: 'routecheck-fix.yml', text: old.replace(', statuses: write', ''), isUnedited: true };
  expect(planUpgrade([installed], { action: 'takoma/routecheck@v1', branches: 'main' })).toMatchObject([
    { after: installed.text, remark: expect.stringContaining('statuses: write') },
  ]);
});

it.each(['routecheck.yml', 'checks.yml'])('promises no silence beside the one-file set-up in %s', (name) => {
  const dir = repository(
    world({ [`.github/workflows/${name}`]: fileOf('examples/workflows/routecheck-one-file.yml') }),
  );
  expect(init(dir, ...ACTION, '--trial')).toContain(`not a silent trial: ${name} may still post or fail`);
  init(dir);
  expect(workflowsIn(dir)).not.toHaveProperty(['routecheck-comment.yml']);
});

it('takes a workflow with Windows line ends for the same, and keeps them', () => {
  const dir = initialised('--trial');
  rewrite(dir, 'routecheck.yml', (text) => text.replaceAll('\n', '\r\n'));
  expect(init(dir, '--trial')).toContain('Nothing was changed');
  init(dir);
  expect(workflowsIn(dir)['routecheck.yml']).not.toMatch(/[^\r]\n|trial/);
});

it.each([
  [['--upgrade'], 'no workflow of routecheck'],
  [['--trial', '--upgrade'], 'only one of'],
  [['--pin'], 'where routecheck is hosted'],
])('refuses %j in a repository without workflows', (args, reason) => {
  expect(cli(['init', repository(world()), ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason),
  });
});
