import { lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CannotRun, reasonOf } from '../failure.js';
import { gitOrNothing } from '../snapshot/git.js';
import { quote } from '../words.js';
import { pinned } from './pin.js';
import type { Setup } from './workflows.js';
import { actionIn, isUnedited, WORKFLOWS, workflowFor } from './workflows.js';

const PLACEHOLDER = 'OWNER/routecheck@v1';
const FOLDER = '.github/workflows';

function defaultBranch(dir: string): string {
  const ask = (ref: string) => gitOrNothing({ dir }, 'symbolic-ref', '--quiet', '--short', ref);
  const usual = ['master', 'main'].find((name) =>
    gitOrNothing({ dir }, 'rev-parse', '--verify', '--quiet', `refs/heads/${name}`),
  );
  const name = ask('refs/remotes/origin/HEAD')?.replace(/^origin\//, '') ?? usual ?? ask('HEAD') ?? 'master';
  return /^[a-z][\w./-]*$/i.test(name) ? name : JSON.stringify(name);
}

export interface InitOptions {
  action?: string;
  repository?: string;
  trial?: boolean;
  pin?: boolean;
}

const entryAt = (dir: string, path: string) => lstatSync(join(dir, path), { throwIfNoEntry: false });

function checkRequest(dir: string, { action, repository }: InitOptions): void {
  if (action !== undefined && !/^[\w-]+\/[\w./-]+@[\w./-]+$/.test(action))
    throw new CannotRun(`--action is ${quote(action)}, but has to be of the form ${PLACEHOLDER}.`);
  if (repository !== undefined && !/^[\w-]+\/[\w.-]+$/.test(repository))
    throw new CannotRun(`--repository is ${quote(repository)}, but has to be of the form TravelMapping/HighwayData.`);
  if (!entryAt(dir, 'systems.csv'))
    throw new CannotRun(`${quote(dir)} holds no systems.csv. Run this in a clone of the data repository.`);
  if (['.github', FOLDER].some((path) => entryAt(dir, path)?.isDirectory() === false))
    throw new CannotRun(`Nothing was written, because ${FOLDER} is not a plain folder.`);
}

/** The text of a workflow that is there. What is no plain file counts as edited. */
function textOf(dir: string, name: string): string | undefined {
  const entry = entryAt(dir, `${FOLDER}/${name}`);
  return entry && (entry.isFile() ? readFileSync(join(dir, FOLDER, name), 'utf8') : '');
}

/** Brings one workflow into line with the set-up, and tells what it did. */
function install(dir: string, name: string, setup: Setup): { told: string; isChanged: boolean } | undefined {
  const [path, old, wanted] = [`${FOLDER}/${name}`, textOf(dir, name), workflowFor(name, setup)];
  if (old === wanted) return old === undefined ? undefined : { told: `${path} is up to date`, isChanged: false };
  if (old !== undefined && !isUnedited(name, old)) {
    const caution = setup.isTrial
      ? 'It is no part of the trial, and may still post or fail'
      : 'Delete it and run init again to get the present one';
    return { told: `Left ${path} as it is, since it has been edited. ${caution}.`, isChanged: false };
  }
  if (wanted === undefined) rmSync(join(dir, path));
  else writeFileSync(join(dir, path), wanted);
  return {
    told: `${wanted === undefined ? 'Removed' : old === undefined ? 'Wrote' : 'Updated'} ${path}`,
    isChanged: true,
  };
}

function nextSteps({ action, branch, repository, isTrial }: Setup): string {
  const commit = action.startsWith('OWNER/')
    ? 'Put the account that hosts routecheck in place of OWNER, and commit'
    : 'Commit';
  const trial = isTrial ? ' In this trial they post nothing and never fail. Run init without --trial to end it.' : '';
  return `${commit} them to ${branch}. They start by themselves ${repository ? `only in ${repository}` : 'in no fork'}.${trial}`;
}

/** Writes the workflows, or brings up to date those that it wrote before, and tells what it did. */
export async function writeWorkflows(dir: string, options: InitOptions): Promise<string[]> {
  checkRequest(dir, options);
  const inUse = WORKFLOWS.map((name) => actionIn(textOf(dir, name) ?? '')).find((action) =>
    action?.includes('routecheck'),
  );
  const given = options.action ?? inUse ?? PLACEHOLDER;
  const action = options.pin ? await pinned(given, dir) : given;
  const setup = { action, branch: defaultBranch(dir), repository: options.repository, isTrial: options.trial === true };
  try {
    mkdirSync(join(dir, FOLDER), { recursive: true });
    const done = WORKFLOWS.flatMap((name) => install(dir, name, setup) ?? []);
    return [
      ...done.map(({ told }) => told),
      done.some(({ isChanged }) => isChanged) ? nextSteps(setup) : 'Nothing was changed.',
    ];
  } catch (error) {
    throw new CannotRun(`The workflows could not be written: ${reasonOf(error)}`);
  }
}
