import { context } from '@actions/github';
import type { Examination } from '../check/examination.js';
import { type Location, tally } from '../findings/finding.js';
import { type Result, verdictOf } from '../findings/result.js';
import { stateOf, withState } from '../github/comment.js';
import { linksTo } from '../github/links.js';
import type { Pull } from '../github/pulls.js';
import { suggestionsFor } from '../github/suggestions.js';
import { COMMENT_BUDGET, type MarkdownOptions, markdown } from '../report/markdown.js';
import type { Numbers } from '../report/markdown-finding.js';
import { urlPath } from '../report/markdown-text.js';
import { inReportOrder } from '../report/order.js';
import type { Subject } from '../report/page/blocks.js';
import type { Target } from '../snapshot/comparison.js';
import { repositoryName, runUrl, urlOf } from './addresses.js';
import type { HeadView } from './head-view.js';
import type { Inputs } from './inputs.js';
import { numberFindings } from './numbers.js';
import { post } from './post.js';
import type { Session } from './session.js';

export const IN_REPORT =
  "The JSON file in the action's `report-file` output has them all, and so does `routecheck check`.";

/** A check's result, and where its files can be seen. */
export interface Presented {
  result: Result;
  view?: HeadView;
  /** The commit for a file that the pull request's head lacks. */
  commit: string;
}

/** The page for contributors, in the very release that the workflow uses. An action in the repository itself has no name. */
function guideUrl(): string {
  const { GITHUB_ACTION_REPOSITORY: host, GITHUB_ACTION_REF: ref } = process.env;
  return urlOf(urlPath(`${host || repositoryName()}/blob/${ref || 'HEAD'}/docs/contributors.md`));
}

/** What the audit page shows of the data. The lines of a pull request are those of its `head`. */
export function pageSubject(
  { view, commit }: Presented,
  target: Target,
  { model }: Examination,
  head?: string,
): Subject {
  const source = urlOf(urlPath(`${repositoryName()}/blob/${(view && head) ?? commit}/`));
  return { snapshot: view?.head ?? target?.head, model, source };
}

export function reportOptions(
  { tools }: Session,
  { view, commit }: Presented,
  pull?: Pull,
  merged = pull?.merged,
): MarkdownOptions {
  const name = repositoryName();
  const commitOf = ({ file }: Location) => (pull && view?.has(file) ? pull.head : commit);
  const editedIn = pull && merged ? { headRepository: name, headBranch: pull.baseBranch } : pull;
  return {
    failOn: tools.inputs.failOn,
    mergedInto: merged ? pull?.baseBranch : undefined,
    guide: pull && guideUrl(),
    links: linksTo(context.serverUrl, name, commitOf, editedIn),
  };
}

export const startsComment = (result: Result, { failOn, comment }: Inputs, touchesData: boolean): boolean =>
  comment !== 'never' &&
  (result.findings.some(({ severity }) => severity !== 'notice') ||
    verdictOf(result, failOn) !== 'passed' ||
    (comment === 'always' && touchesData));

interface PostOptions {
  touchesData?: boolean;
  /** The commit that our own fixes were put on, if they just were. */
  fixedFrom?: string;
  /** A command needs the summary's numbers. */
  isAskedFor?: boolean;
}

/** Posts the comment and the suggestions, and gives the numbers that the comment shows. */
export async function postSummary(
  session: Session,
  pull: Pull,
  presented: Presented,
  { touchesData = true, fixedFrom, isAskedFor = false }: PostOptions = {},
): Promise<Numbers> {
  const { inputs, client } = session.tools;
  const { result, view } = presented;
  const { error, warning } = tally(result.findings);
  const isNews = isAskedFor || startsComment(result, inputs, touchesData);
  const rest = `The [job summary](${runUrl()}) lists more. ${IN_REPORT}`;

  const takesCommands = context.eventName === 'issue_comment' || (await session.takesCommands());
  let given: Numbers = new Map();
  const comment = (existing: string | undefined, now: Pull) => {
    if (existing === undefined && !isNews) return undefined;
    const state = stateOf(existing);
    // Unless every pull request gets one, only problems start a comment.
    const hadProblems = existing !== undefined && (state?.problems ?? inputs.comment !== 'always');
    // After a merge the fixes go to a branch of ours, so the fork no longer matters.
    const closedToUs = takesCommands && now.open ? now.closedToUs : undefined;
    const offered = takesCommands && !closedToUs ? inReportOrder(result).flat() : [];
    const { numbers, state: numbering } = numberFindings(offered, state);
    given = numbers;
    const text = markdown(result, {
      ...reportOptions(session, presented, pull, now.merged),
      budget: COMMENT_BUDGET,
      rest,
      hadProblems,
      numbers,
      closedToUs,
    });

    return withState(text, { problems: hadProblems || error + warning > 0, head: pull.head, ...numbering });
  };
  await post(client, pull, {
    optional: context.eventName === 'pull_request',
    formerHead: fixedFrom,
    comment: inputs.comment === 'never' ? undefined : comment,
    suggestions: inputs.suggestions ? () => (view ? suggestionsFor(result.findings, view.shownFile) : []) : undefined,
  });
  return given;
}
