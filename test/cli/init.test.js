import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { digestOfWorkflow, WORKFLOWS } from '../../src/cli/workflows.js';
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
    expect.stringMatching(/^Wrote \S+routecheck.yml\n.*Left \S+fix.yml as it is, since it has been edited/s),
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
      .replace('!github.event.repository.fork', "github.repository == 'contributor/data'");
  const dir = repository(
    world(
      Object.fromEntries(
        ['routecheck.yml', 'routecheck-fix.yml'].map((name) => [`.github/workflows/${name}`, old(name)]),
      ),
    ),
  );
  expect(cli(['init', dir]).stdout).toMatch(/^Updated \S+routecheck.yml/);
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
      "routecheck-fix.yml 0af544c6cf81b233",
      "routecheck-audit.yml 2923fa74ea535370 39c6f5903bbfb628",
      "routecheck-tidy.yml 529a327780ec340f",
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
  pin(dir, 'v1');
  cli(['init', dir, '--trial']);
  expect(workflowsIn(dir)['routecheck.yml']).toContain(
    `uses: takoma/routecheck@${git(host, 'rev-parse', 'HEAD')} # v1.2.3\n`,
  );
});
