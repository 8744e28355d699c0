/* Works out what `init` does to each workflow. Nothing here writes. */

import { listed } from '../../common/words.js';
import { branchesIn, grantsIn, type Installed, isOneFile, isTrialWorkflow, keepingPins } from './installed.js';
import { type Setup, WORKFLOWS, workflowFor } from './workflows.js';

export interface Plan {
  name: string;
  before?: Installed;
  /** The text that it is to have. Without one it is not there afterwards. */
  after?: string;
  /** Why it is not simply the present form of that workflow. */
  remark?: string;
}

const EDITED = 'It has been edited. Delete it and run init again to get the present form.';

/** The workflow as it is, but with another version of the action if one is to be set. */
function kept(before: Installed, action: string | undefined, remark?: string): Plan {
  const { name, text } = before;
  const after = action && before.action ? text.replaceAll(before.action, () => action) : text;
  return { name, before, after, remark: WORKFLOWS.includes(name) && !isOneFile(before) ? remark : undefined };
}

/** Brings up to date the workflows that are there. Each keeps its own choices, and none gets a new permission. */
export function planUpgrade(installed: readonly Installed[], setup: Setup, newAction: string | undefined): Plan[] {
  return installed.map((before) => {
    const { name, text } = before;
    if (!before.isUnedited) return kept(before, newAction, EDITED);
    const own: Setup = {
      action: newAction ?? before.action ?? setup.action,
      branches: branchesIn(text) ?? setup.branches,
      repository: setup.repository,
      step: isTrialWorkflow(text) ? 'trial' : 'fixes',
    };
    const after = keepingPins(workflowFor(name, own) ?? text, text);
    const more = grantsIn(after).filter((scope) => !grantsIn(text).includes(scope));
    return more.length
      ? kept(
          before,
          newAction,
          `Its present form needs ${listed(more.map((scope) => `"${scope}: write"`))}, which init --step grants.`,
        )
      : { name, before, after };
  });
}

/** The set-up in one file does the work of these. */
const IN_ONE_FILE = ['routecheck.yml', 'routecheck-comment.yml'];

/** Writes the workflows of a step, and removes those of later steps. One that has been edited stays. */
export function planStep(installed: readonly Installed[], setup: Setup, pin: string | undefined): Plan[] {
  const hasOneFile = installed.some(isOneFile);
  return [...new Set([...WORKFLOWS, ...installed.map(({ name }) => name)])].map((name) => {
    const before = installed.find((workflow) => workflow.name === name);
    if (before && !before.isUnedited) return kept(before, pin, EDITED);
    const wanted = !before && hasOneFile && IN_ONE_FILE.includes(name) ? undefined : workflowFor(name, setup);
    return { name, before, after: wanted && keepingPins(wanted, before?.text ?? '') };
  });
}
