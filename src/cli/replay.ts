import { CannotRun } from '../common/failure.js';
import { oneOf } from '../common/option-values.js';
import { quote } from '../common/words.js';
import type { Span } from '../replay/history.js';
import { type ReplayOptions, replayChanges } from '../replay/replay.js';
import type { Replayed } from '../replay/replayer.js';
import { ReplayTally } from '../replay/tally.js';
import { stringify } from '../report/json.js';
import { COMMENT_BUDGET, markdown } from '../report/markdown.js';
import { prose } from '../report/markdown-text.js';
import { Differences } from '../report/replay/differences.js';
import { publishedChange, readEarlierReplay } from '../report/replay/json.js';
import { replaySections, sectionsAsMarkdown, sectionsAsText, titleOf } from '../report/replay/summary.js';
import type { Arguments } from './arguments.js';
import type { Outcome } from './commands.js';

function dayOf(option: string, value: string | undefined): string | undefined {
  const isDay = /^\d{4}-\d\d-\d\d$/.test(value ?? '') && new Date(`${value}`).toJSON()?.startsWith(`${value}`);
  if (value === undefined || isDay) return value;
  throw new CannotRun(`${option} is ${quote(value)}, but has to be a day such as 2026-06-30.`);
}

/** Without a choice of its own, a comparison takes the changes of the earlier replay. */
function spanOf(args: Arguments, earlier: ReadonlyMap<string, unknown> | undefined): Span {
  const [since, until] = [dayOf('--since', args.since), dayOf('--until', args.until)];
  if (args.last !== undefined && !/^[1-9]\d*$/.test(args.last))
    throw new CannotRun('--last takes a whole number from 1 up.');
  if (args.last !== undefined && (since || until)) throw new CannotRun('Give either --last, or --since and --until.');
  if (since && until && since > until) throw new CannotRun('--since is later than --until.');
  if (earlier && !(args.last || since || until)) return { commits: new Set(earlier.keys()) };
  return { last: args.last === undefined ? undefined : Number(args.last), since, until };
}

/** Each change is printed as soon as it is checked. */
async function* asJson(changes: AsyncIterable<Replayed>, differences?: Differences): AsyncGenerator<string> {
  const opening = '{"version":1,"changes":[';
  let separator = opening;
  for await (const replayed of changes) {
    const change = publishedChange(replayed);
    differences?.add(change);
    yield separator + stringify(change);
    separator = ',';
  }
  yield `${separator === opening ? opening : ''}]${differences ? `,"differences":${stringify(differences.all)}` : ''}}\n`;
}

function commentOn(replayed: Replayed): string[] {
  const { result } = replayed;
  if (!result?.findings.some(({ severity }) => severity !== 'notice')) return [];
  const comment = markdown(result, { failOn: 'error', budget: COMMENT_BUDGET, noMap: true });
  return [`---\n\n# ${prose(titleOf(replayed))}\n\n${comment}\n`];
}

export async function replay(args: Arguments, dir: string, options: Omit<ReplayOptions, keyof Span>): Promise<Outcome> {
  const format = oneOf('--format', args.format, ['text', 'markdown', 'json'] as const);
  const earlier = args.earlier === undefined ? undefined : readEarlierReplay(args.earlier);
  const differences = earlier && new Differences(earlier);
  const changes = replayChanges(dir, { ...options, ...spanOf(args, earlier), lists: args.lists });
  if (format === 'json') return { output: asJson(changes, differences), code: 0 };
  const [tally, comments] = [new ReplayTally(), [] as string[]];
  for await (const replayed of changes) {
    tally.add(replayed);
    differences?.add(publishedChange(replayed));
    if (format === 'markdown') comments.push(...commentOn(replayed));
  }
  const sections = differences?.sections ?? replaySections(tally, args.lists !== undefined);
  return {
    output: format === 'text' ? sectionsAsText(sections) : [sectionsAsMarkdown(sections), ...comments],
    code: 0,
  };
}
