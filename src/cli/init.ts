import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CannotRun, reasonOf } from '../failure.js';
import { gitOrNothing } from '../snapshot/git.js';
import { quote } from '../words.js';
import { repositoryOf } from './origin.js';

const PLACEHOLDER = 'OWNER/routecheck@main';
const FOLDER = '.github/workflows';

const WORKFLOWS = [
  'routecheck.yml',
  'routecheck-comment.yml',
  'routecheck-fix.yml',
  'routecheck-audit.yml',
  'routecheck-tidy.yml',
];
/** The condition under which the examples run. It keeps them out of contributors' forks. */
const IN_NO_FORK = '!github.event.repository.fork';

/** The package's examples lie two folders up, from the source and from the bundle alike. */
const example = (name: string) =>
  readFileSync(join(dirname(fileURLToPath(import.meta.url)), '..', '..', 'examples', 'workflows', name), 'utf8');

function defaultBranch(dir: string): string {
  const ask = (ref: string) => gitOrNothing({ dir }, 'symbolic-ref', '--quiet', '--short', ref);
  const usual = ['master', 'main'].find((name) =>
    gitOrNothing({ dir }, 'rev-parse', '--verify', '--quiet', `refs/heads/${name}`),
  );
  const name = ask('refs/remotes/origin/HEAD')?.replace(/^origin\//, '') ?? usual ?? ask('HEAD') ?? 'master';
  return /^[a-z][\w./-]*$/i.test(name) ? name : JSON.stringify(name);
}

/** Writes the workflows that are not there yet, and tells what it did. */
export function writeWorkflows(dir: string, action = PLACEHOLDER): string[] {
  if (!/^[\w-]+\/[\w./-]+@[\w./-]+$/.test(action))
    throw new CannotRun(`--action is ${quote(action)}, but has to be of the form ${PLACEHOLDER}.`);
  const entryAt = (path: string) => lstatSync(join(dir, path), { throwIfNoEntry: false });
  if (!entryAt('systems.csv'))
    throw new CannotRun(`${quote(dir)} holds no systems.csv. Run this in a clone of the data repository.`);
  if (['.github', FOLDER].some((path) => entryAt(path)?.isDirectory() === false))
    throw new CannotRun(`Nothing was written, because ${FOLDER} is not a plain folder.`);

  const [branch, repository] = [defaultBranch(dir), repositoryOf(dir)];
  const condition = repository ? `github.repository == '${repository}'` : IN_NO_FORK;
  const files = WORKFLOWS.map((name) => ({
    path: `${FOLDER}/${name}`,
    text: example(name),
    isNew: !entryAt(`${FOLDER}/${name}`),
  }));
  try {
    mkdirSync(join(dir, FOLDER), { recursive: true });
    for (const { path, text } of files.filter(({ isNew }) => isNew))
      writeFileSync(
        join(dir, path),
        text
          .replace(PLACEHOLDER, action)
          .replace(IN_NO_FORK, condition)
          .replace('[master]', () => `[${branch}]`),
        { flag: 'wx' },
      );
  } catch (error) {
    throw new CannotRun(`The workflows could not be written: ${reasonOf(error)}`);
  }
  const next = `${action === PLACEHOLDER ? 'Put the account that hosts routecheck in place of OWNER, and commit' : 'Commit'} them to ${branch}. They start by themselves ${repository ? `only in ${repository}` : 'in no fork'}.`;
  return [
    ...files.map(({ path, isNew }) => (isNew ? `Wrote ${path}` : `Left ${path} as it is`)),
    files.some(({ isNew }) => isNew) ? next : 'Nothing was changed.',
  ];
}
