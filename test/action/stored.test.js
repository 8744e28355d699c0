import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { PERSON } from '../support/github.js';
import { cli, contents, git, PROJECT, repository } from '../support/repository.js';
import { runAction, standIn } from '../support/runner.js';
import { CHOPPED, edited, rows, world } from '../support/world.js';

/** What release 1.0 wrote, at 10221ea. */
const FOLDER = join(PROJECT, 'test/stored/1.0');
const stored = (name) => readFileSync(join(FOLDER, name), 'utf8');
const WORKFLOWS = Object.fromEntries(
  readdirSync(FOLDER)
    .filter((name) => name.endsWith('.yml.txt'))
    .map((name) => [`.github/workflows/${name.slice(0, -'.txt'.length)}`, stored(name)]),
);

it('upgrades the workflows of 1.0 with no new permission, and knows each as unedited', () => {
  const dir = repository(world(WORKFLOWS));
  cli(['init', dir, '--upgrade', '--action', 'takoma/routecheck@v1.1.0']);
  for (const [path, text] of Object.entries(WORKFLOWS))
    expect(contents(dir)[path]).toBe(text.replace('routecheck@v1', 'routecheck@v1.1.0'));
  expect(cli(['init', dir]).stdout).toMatch(/^(?!.*edited).*Updated \S+fix.yml.*Wrote \S+alarm.yml/s);
});

it('reads a report of 1.0', () => {
  const args = ['--format', 'json', '--earlier', join(FOLDER, 'audit.json')];
  const { findings, mended } = JSON.parse(cli(['check', join(PROJECT, 'examples/takoma'), ...args]).stdout);
  expect([findings.length, findings.filter((finding) => finding.new), mended]).toEqual([4, [], []]);
});

it("keeps the meaning of the numbers in a comment of 1.0, and numbers today's choice after them", async (context) => {
  const road = northward('MainSt', 'ElmSt', 'OakAve');
  const base = world({ 'tach.csv': rows(1, 2), [H1]: road, [H2]: road, ...WORKFLOWS });
  const github = await standIn(context, base);
  github.push({
    ...edited(base, `hwy_data/${H1}`, '40.02', '40.0203'),
    'hwy_data/NT/tach/nt.h003.wpt': `${point('FirLn', 41)}\n${point('IvyCt', 41.01)}\n`,
  });
  github.fork();
  const state = stored('state-line.txt').replace('HEAD', github.pull.head.sha);
  github.add(github.comments, { body: `<!-- routecheck:summary v1 -->\nOld\n\n${state}` });
  const say = (body) =>
    runAction(github, 'issue_comment', {
      payload: {
        action: 'created',
        issue: { number: 7, user: PERSON, pull_request: {} },
        comment: { id: github.nextId++, body, user: PERSON },
      },
      inputs: { suggestions: false },
      env: { GITHUB_SERVER_URL: github.url },
    });
  await say('/routecheck add 2');
  expect(git(github.forkDir, 'show', `patch-1:${CHOPPED}`)).toContain('nt.h003');
  expect(github.comments[0].body).toMatch(/Likely fix 1\b.*Choice [3-9]/s);
  await say('/routecheck fix 1');
  expect(git(github.forkDir, 'show', `patch-1:hwy_data/${H2}`)).toContain('40.0203');
});
