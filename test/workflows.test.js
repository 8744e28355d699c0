import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { WORKFLOWS as WRITTEN, workflowFor } from '../src/cli/init/workflows.js';
import { ACTIONLINT, ZIZMOR } from './support/programs.js';
import { lay, PROJECT } from './support/repository.js';

const read = (path) => readFileSync(join(PROJECT, path), 'utf8');
const ACTION = parse(read('action.yml'));
const problems = (parser, name) =>
  parser({ name, content: read(name) }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

const WORKFLOWS = ['.github/workflows', 'examples/workflows'].flatMap((folder) =>
  readdirSync(join(PROJECT, folder)).map((name) => `${folder}/${name}`),
);

describe("by GitHub's own parser", () => {
  it('action.yml is valid', () => {
    expect(problems(parseAction, 'action.yml')).toEqual([]);
    expect(ACTION.runs.using).toBe('node24');
  });

  it.each(WORKFLOWS)('%s is valid, and gives the action only inputs that it has', (name) => {
    expect(problems(parseWorkflow, name)).toEqual([]);
    const steps = Object.values(parse(read(name)).jobs).flatMap((job) => job.steps ?? []);
    const inputs = steps
      .filter(({ uses }) => /routecheck@|^\.\/$/.test(uses))
      .flatMap((step) => Object.keys(step.with ?? {}));
    expect(inputs.filter((input) => !(input in ACTION.inputs))).toEqual([]);
  });
});

it.each(WORKFLOWS)('%s limits the time of every job, and a verdict serves a merge queue', (name) => {
  const { on, jobs } = parse(read(name));
  expect(Object.values(jobs).filter((job) => job.steps && !job['timeout-minutes'])).toEqual([]);
  if (jobs.check && name.startsWith('examples')) expect(on).toHaveProperty('merge_group');
});

/** Ours, the examples, and what `init --pin` writes with and without a trial. */
function lint(program, ...flags) {
  const setup = { action: `takoma/routecheck@${'a'.repeat(40)} # v1.0.0`, branches: 'main' };
  const written = ['trial', 'fixes']
    .flatMap((step) => WRITTEN.map((name) => [`${step}-${name}`, workflowFor(name, { ...setup, step })]))
    .filter(([, text]) => text);
  const dir = lay(Object.fromEntries(written));
  const files = [...WORKFLOWS, ...written.map(([name]) => join(dir, name))];
  return spawnSync(program, [...flags, ...files], { cwd: PROJECT, encoding: 'utf8' });
}

it.skipIf(!ACTIONLINT)('actionlint finds nothing in any workflow', () => {
  expect(lint(ACTIONLINT)).toMatchObject({ status: 0, stdout: '' });
});

it.skipIf(!ZIZMOR)('zizmor finds nothing in any workflow', () => {
  expect(lint(ZIZMOR, '--offline', '--strict-collection')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No findings'),
  });
});
