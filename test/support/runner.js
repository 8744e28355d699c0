import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { GitHub, READ_TOKEN, UPSTREAM, WRITE_TOKEN } from './github.js';
import { ACTION_NODE } from './programs.js';
import { PROJECT, scratch } from './repository.js';

export const METADATA = parse(readFileSync(join(PROJECT, 'action.yml'), 'utf8'));

/** Starts a stand-in for one test, which fails if any request departs from GitHub's OpenAPI description. */
export async function standIn({ onTestFinished }, files, options) {
  const github = await GitHub.start(files, options);
  onTestFinished(() => {
    github.stop();
    expect(github.violations).toEqual([]);
  });
  return github;
}

export function payloadFor(github, event) {
  const { head } = github.pull;
  if (event.startsWith('pull_request')) return { pull_request: structuredClone(github.pull) };
  const run = {
    event: 'pull_request',
    head_sha: head.sha,
    head_branch: head.ref,
    head_repository: head.repo,
    pull_requests: [],
  };
  return event === 'workflow_run' ? { workflow_run: run } : {};
}

/** Runs the committed bundle as a runner does: on Node 24, with an event file, action.yml's defaults and an empty workspace. */
export async function runAction(github, event, { inputs, payload = payloadFor(github, event), env } = {}) {
  const temp = scratch();
  const [workspace, eventFile, output, summary] = ['workspace', 'event.json', 'output', 'summary'].map((name) =>
    join(temp, name),
  );
  mkdirSync(workspace);
  writeFileSync(eventFile, JSON.stringify({ repository: UPSTREAM, ...payload }));
  for (const file of [output, summary]) writeFileSync(file, '');
  const defaults = Object.fromEntries(Object.entries(METADATA.inputs).map(([name, input]) => [name, input.default]));
  const given = { ...defaults, lists: 'none', token: event === 'pull_request' ? READ_TOKEN : WRITE_TOKEN, ...inputs };
  const variables = {
    PATH: process.env.PATH,
    HOME: temp,
    GIT_TEMPLATE_DIR: '',
    GIT_CONFIG_GLOBAL: process.env.GIT_CONFIG_GLOBAL,
    NODE_COMPILE_CACHE: join(process.env.ROUTECHECK_SCRATCH, 'compiled'),
    RUNNER_TEMP: temp,
    GITHUB_WORKSPACE: workspace,
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: eventFile,
    GITHUB_OUTPUT: output,
    GITHUB_STEP_SUMMARY: summary,
    GITHUB_REPOSITORY: UPSTREAM.full_name,
    GITHUB_SHA: github.tip('main'),
    GITHUB_REF: 'refs/heads/main',
    GITHUB_RUN_ID: '42',
    GITHUB_API_URL: github.url,
    GITHUB_SERVER_URL: `file://${github.root}`,
    ...Object.fromEntries(Object.entries(given).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])),
    ...env,
  };
  const { status, log } = await new Promise((resolve) => {
    const options = { cwd: workspace, env: variables, maxBuffer: 1 << 28, timeout: 300_000 };
    execFile(ACTION_NODE, [join(PROJECT, METADATA.runs.main)], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? error?.signal ?? 0, log: stdout + stderr }),
    );
  });
  const outputs = Object.fromEntries(
    [...readFileSync(output, 'utf8').matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm)].map(([, name, , value]) => [name, value]),
  );
  expect(Object.keys(METADATA.outputs)).toEqual(expect.arrayContaining(Object.keys(outputs)));
  expect(readdirSync(workspace)).toEqual([]);
  const annotations = log.split('\n').filter((line) => /^::(error|warning|notice)/.test(line));
  return { status, log, outputs, annotations, summary: readFileSync(summary, 'utf8') };
}
