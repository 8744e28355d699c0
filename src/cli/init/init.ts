import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CannotRun, reasonOf } from '../../common/failure.js';
import { oneOf } from '../../common/option-values.js';
import { quote } from '../../common/words.js';
import { gitOrNothing, hasGit } from '../../snapshot/git.js';
import {
  branchesIn,
  entryAt,
  FOLDER,
  type Installed,
  installedIn,
  isNewer,
  nameOfAction,
  repositoryIn,
  versionOf,
} from './installed.js';
import { describePlans } from './messages.js';
import { pinned } from './pin.js';
import { type Plan, planStep, planUpgrade } from './plan.js';
import { type Setup, STEPS } from './workflows.js';

const PLACEHOLDER = 'OWNER/routecheck@v1';

export interface InitOptions {
  action?: string;
  repository?: string;
  trial?: boolean;
  step?: string;
  upgrade?: boolean;
  pin?: boolean;
}

function defaultBranch(dir: string): string {
  if (!hasGit()) return 'master';
  const ask = (ref: string) => gitOrNothing({ dir }, 'symbolic-ref', '--quiet', '--short', ref);
  const usual = ['master', 'main'].find((name) =>
    gitOrNothing({ dir }, 'rev-parse', '--verify', '--quiet', `refs/heads/${name}`),
  );
  const name = ask('refs/remotes/origin/HEAD')?.replace(/^origin\//, '') ?? usual ?? ask('HEAD') ?? 'master';
  return /^[a-z][\w./-]*$/i.test(name) ? name : JSON.stringify(name);
}

function checkRequest(dir: string, { action, repository, trial, step, upgrade }: InitOptions): void {
  if ([trial, step, upgrade].filter(Boolean).length > 1)
    throw new CannotRun('Give only one of --trial, --step and --upgrade.');
  if (action !== undefined && !/^[\w-]+\/[\w./-]+@[\w./-]+$/.test(action))
    throw new CannotRun(`--action is ${quote(action)}, but has to be of the form ${PLACEHOLDER}.`);
  if (repository !== undefined && !/^(any|[\w-]+\/[\w.-]+)$/.test(repository))
    throw new CannotRun(
      `--repository is ${quote(repository)}, but has to be any, or of the form TravelMapping/HighwayData.`,
    );
  if (!entryAt(dir, 'systems.csv'))
    throw new CannotRun(`${quote(dir)} holds no systems.csv. Run this in a clone of the data repository.`);
  if (['.github', FOLDER].some((path) => entryAt(dir, path)?.isDirectory() === false))
    throw new CannotRun(`Nothing was written, because ${FOLDER} is not a plain folder.`);
}

/** The action that is given, or else the newest that a workflow uses. To upgrade a pin is to follow its major version. */
async function actionFor(
  dir: string,
  installed: readonly Installed[],
  { action, pin, upgrade }: InitOptions,
): Promise<string> {
  const inUse = installed.flatMap((workflow) => workflow.action ?? []).filter((uses) => !uses.startsWith('OWNER/'));
  const chosen = action ?? inUse.find((uses) => !inUse.some((other) => isNewer(other, uses))) ?? PLACEHOLDER;
  if (!pin) return chosen;
  if (chosen.startsWith('OWNER/'))
    throw new CannotRun(
      `--pin needs to know where routecheck is hosted. Add --action ${PLACEHOLDER}, with that account in place of OWNER.`,
    );
  const [major] = versionOf(chosen);
  return pinned(upgrade && !action && major !== undefined ? `${nameOfAction(chosen)}@v${major}` : chosen, dir);
}

/** What is not given stays as the workflows have it. */
async function setupFor(dir: string, installed: readonly Installed[], options: InitOptions): Promise<Setup> {
  const earlier = (read: (text: string) => string | undefined) => installed.map(({ text }) => read(text)).find(Boolean);
  const repository = options.repository ?? earlier(repositoryIn);
  return {
    step: oneOf('--step', options.step ?? (options.trial ? 'trial' : 'fixes'), STEPS),
    action: await actionFor(dir, installed, options),
    branches: earlier(branchesIn) ?? defaultBranch(dir),
    repository: repository === 'any' ? undefined : repository,
  };
}

function carryOut(dir: string, { name, before, after }: Plan): void {
  if (after === before?.text) return;
  const file = join(dir, FOLDER, name);
  mkdirSync(dirname(file), { recursive: true });
  if (after === undefined) rmSync(file);
  else writeFileSync(file, before?.hasCrlf ? after.replaceAll('\n', '\r\n') : after);
}

/** Whether Dependabot has been told to look after the actions. */
const hasDependabot = (dir: string) =>
  ['yml', 'yaml']
    .map((ending) => `.github/dependabot.${ending}`)
    .some((path) => entryAt(dir, path)?.isFile() && readFileSync(join(dir, path), 'utf8').includes('github-actions'));

/** Writes the workflows, or brings up to date those that are there, and tells what it did. */
export async function writeWorkflows(dir: string, options: InitOptions): Promise<string[]> {
  checkRequest(dir, options);
  const installed = installedIn(dir);
  if (options.upgrade && !installed.length)
    throw new CannotRun(
      `There is no workflow of routecheck in ${FOLDER} to upgrade. Start with "routecheck init --trial".`,
    );
  const setup = await setupFor(dir, installed, options);
  const plans = options.upgrade
    ? planUpgrade(installed, setup, options.action || options.pin ? setup.action : undefined)
    : planStep(installed, setup, options.pin ? setup.action : undefined);
  try {
    for (const plan of plans) carryOut(dir, plan);
  } catch (error) {
    throw new CannotRun(`The workflows could not be written: ${reasonOf(error)}`);
  }
  return describePlans(plans, setup, hasDependabot(dir));
}
