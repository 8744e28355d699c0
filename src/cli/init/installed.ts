/* Reads the workflows of ours that a repository has, and the choices that they hold. */
import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { only } from '../../common/collections.js';
import { isUnedited, WORKFLOWS } from './workflows.js';

export const FOLDER = '.github/workflows';

export interface Installed {
  name: string;
  /** With plain line ends. It is empty for what is no plain file. */
  text: string;
  hasCrlf: boolean;
  /** It is as some release of `init` wrote it. */
  isUnedited: boolean;
  /** What follows "uses:" in routecheck's step. */
  action?: string;
}

export const entryAt = (dir: string, path: string) => lstatSync(join(dir, path), { throwIfNoEntry: false });

const withoutComments = (text: string) => text.replace(/(^|\s)#.*/gm, '$1');
const usesIn = (text: string) => [...text.matchAll(/^[ -]*uses: +(\S+@.*?) *$/gm)].map(([, uses]) => uses as string);
export const nameOfAction = (uses: string): string => uses.split('@', 1).join('');

/** The version in a ref, or in the comment after a commit. */
export const versionOf = (uses: string): number[] =>
  /[@ ]v(\d+(?:\.\d+)*)(?: |$)/.exec(uses)?.[1]?.split('.').map(Number) ?? [];

/** A tag such as v1 follows the latest release, so no release of that major version is newer. */
export function isNewer(uses: string, other: string): boolean {
  const [ours, theirs] = [versionOf(uses), versionOf(other)];
  const at = theirs.findIndex((part, index) => ours[index] !== undefined && ours[index] !== part);
  return at >= 0 && (ours[at] as number) > (theirs[at] as number);
}

/** A workflow is ours if it has the name of one that `init` writes, or uses the same action as those, or one named routecheck. */
export function installedIn(dir: string): Installed[] {
  const names = entryAt(dir, FOLDER) ? readdirSync(join(dir, FOLDER)).filter((name) => /\.ya?ml$/.test(name)) : [];
  const all = names.map((name) => {
    const saved = entryAt(dir, `${FOLDER}/${name}`)?.isFile() ? readFileSync(join(dir, FOLDER, name), 'utf8') : '';
    const text = saved.replaceAll('\r\n', '\n');
    const others = usesIn(text).filter((uses) => !uses.startsWith('actions/'));
    return {
      name,
      text,
      others,
      hasCrlf: text !== saved,
      isUnedited: WORKFLOWS.includes(name) && isUnedited(name, text),
    };
  });
  const known = all
    .flatMap(({ name, others }) => (name.startsWith('routecheck') && only(others)) || [])
    .map(nameOfAction);
  const isOurs = (uses: string) => known.includes(nameOfAction(uses)) || /routecheck/i.test(nameOfAction(uses));
  return all
    .map(({ others, ...workflow }) => ({ ...workflow, action: others.find(isOurs) }))
    .filter(({ name, action }) => action !== undefined || WORKFLOWS.includes(name));
}

export const isTrialWorkflow = (text: string): boolean => /\btrial: *["']?true/.test(withoutComments(text));

/** The set-up in one file checks and comments, in place of two workflows. */
export const isOneFile = ({ text, isUnedited }: Installed): boolean =>
  !isUnedited && /\bpull_request_target\b/.test(withoutComments(text));

/** What a workflow may write, such as "contents". */
export const grantsIn = (text: string): string[] => withoutComments(text).match(/[\w-]+(?=: write\b)/g) ?? [];

export const repositoryIn = (text: string): string | undefined => /github\.repository == '([\w./-]+)'/.exec(text)?.[1];
export const branchesIn = (text: string): string | undefined => /branches: \[([^\]]*)\]/.exec(text)?.[1];

/** The new text of a workflow, with the other actions at the versions that it has if those are not older. */
export function keepingPins(wanted: string, present: string): string {
  return wanted.replace(/(?<=uses: )actions\/\S+@.*/g, (ours) => {
    const theirs = usesIn(present).find((uses) => nameOfAction(uses) === nameOfAction(ours));
    return theirs && isNewer(theirs, ours) ? theirs : ours;
  });
}
