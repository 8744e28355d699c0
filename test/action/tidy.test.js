import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'vitest';
import { H1, northward, point } from '../../src/rules/example.js';
import { FORK } from '../support/github.js';
import { git } from '../support/repository.js';
import { runAction, standIn } from '../support/runner.js';
import { CHOPPED, connectedRows, rows, world } from '../support/world.js';

const data = (label, root, more) =>
  world({
    'tach.csv': ['tach;CT;H9;;;;ct.h009;', ...rows(1), `tach;NT;H2;;;;${root};`],
    'tach_con.csv': ['tach;H9;;;ct.h009', ...connectedRows(1, 2)],
    'CT/tach/ct.h009.wpt': [point('ashRd', 42), point('YewLn', 42.01)],
    [H1]: northward('MainSt', label, 'OakAve'),
    ...more,
  });
const UNTIDY = data('elmSt', 'NT.H002', { 'updates.csv': ['2025-01-15;Takoma;H1;nt.h01;Route added'] });

async function keeper(context, files = UNTIDY) {
  const github = await standIn(context, files);
  const env = github.forkMain();
  const tidy = (inputs) => runAction(github, 'workflow_dispatch', { payload: { repository: FORK }, inputs, env });
  return { github, tidy, inFork: (...args) => git(github.forkDir, ...args) };
}

describe.concurrent('a tidy in a fork', () => {
  it("commits each rule's fixes for the chosen region to a new branch, and links to a pull request", async (context) => {
    const { expect } = context;
    const { github, tidy, inFork } = await keeper(context);
    const { status, outputs, summary } = await tidy({ tidy: 'safe', regions: 'NT' });
    expect([status, outputs.branch, outputs.commit]).toEqual([
      0,
      'routecheck/tidy-42',
      inFork('rev-parse', 'routecheck/tidy-42'),
    ]);
    expect(inFork('log', '--format=%s', '--name-only', `main..${outputs.branch}`).split(/\n+/).sort()).toEqual([
      'Apply 1 routecheck fix for label-lowercase',
      'Apply 1 routecheck fix for root-case',
      `hwy_data/${H1}`,
      CHOPPED,
    ]);
    expect(summary).toContain('/takoma/data/compare/main...contributor:routecheck/tidy-42?expand=1');
    expect(summary).not.toContain('behind');

    const again = await tidy({ tidy: 'all', regions: 'NT', rules: 'update-root' });
    expect([again.outputs.branch, inFork('rev-parse', outputs.branch)]).toEqual([
      'routecheck/tidy-42-2',
      outputs.commit,
    ]);
    expect(inFork('show', `${again.outputs.branch}:updates.csv`)).toContain('nt.h001');
    expect([inFork('rev-parse', 'main'), git(github.dir, 'branch', '--list', 'routecheck/*')]).toEqual([
      github.tip('main'),
      '',
    ]);
  });

  it('takes the branch as it is now, when an old run is run again after a sync', async (context) => {
    const { github, tidy, inFork } = await keeper(context, world());
    github.commitTo('main', UNTIDY);
    inFork('fetch', '-q', github.dir, 'main:main');
    const { outputs, summary } = await tidy({ tidy: 'safe', rules: 'root-case' });
    context
      .expect([inFork('rev-parse', `${outputs.branch}~`), summary.includes('behind')])
      .toEqual([github.tip('main'), false]);
  });

  it('pushes although the branch moves meanwhile', async (context) => {
    const { github, tidy, inFork } = await keeper(context);
    const start = github.tip('main');
    github.onRequest = () => {
      for (let step = 0; step < 6; step++) github.commitTo('main', { ...UNTIDY, 'README.md': `Step ${step}` });
      inFork('fetch', '-q', github.dir, 'main:main');
    };
    const { status, outputs } = await tidy({ tidy: 'safe', rules: 'root-case' });
    context.expect([status, inFork('rev-parse', `${outputs.branch}~`)]).toEqual([0, start]);
  });

  it.for([
    ['tries again after a time-out', '[ -e tried ] && exit 0; touch tried; echo Timeout >&2', 0, /Fetched/],
    [
      "gives the server's own reason for a refusal",
      'echo No new branches today >&2',
      2,
      /pushed\. git said: .*No new branches today/,
    ],
  ])('%s', async ([, hook, status, log], context) => {
    const { github, tidy } = await keeper(context);
    mkdirSync(join(github.forkDir, 'hooks'), { recursive: true });
    writeFileSync(join(github.forkDir, 'hooks/pre-receive'), `#!/bin/sh\n${hook}\nexit 1\n`, { mode: 0o755 });
    context.expect(await tidy({ tidy: 'safe' })).toMatchObject({ status, log: context.expect.stringMatching(log) });
  });

  it('says so if there is nothing to do, and if the fork is behind', async (context) => {
    const { github, tidy, inFork } = await keeper(context, world());
    github.commitTo('main', UNTIDY);
    context.expect((await tidy({ tidy: 'all' })).summary).toMatch(/nothing to tidy.*behind `takoma\/data`/s);
    context.expect(inFork('branch', '--list', 'routecheck/*')).toBe('');
  });
});
