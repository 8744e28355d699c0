/* The commands that list findings with numbers, and act on those whose numbers they are given. */

import type { Examination } from '../check/examination.js';
import { examine } from '../check/examine.js';
import { localTarget } from '../check/target.js';
import { CannotRun } from '../common/failure.js';
import { count, listed, logLine } from '../common/words.js';
import { addedLines } from '../findings/edit.js';
import { draftOf, isAcceptable, type Reported } from '../findings/finding.js';
import { fold } from '../present/fold.js';
import { present } from '../present/present.js';
import type { Options } from '../read/options.js';
import { sameLinesAs } from '../repair/acceptance.js';
import { repair } from '../repair/repair.js';
import { patch } from '../report/patch.js';
import { namesPart } from '../settings/filter.js';
import type { Comparison, State } from '../snapshot/comparison.js';
import { writeChanges } from '../snapshot/write.js';
import type { Arguments } from './arguments.js';
import type { Outcome } from './commands.js';
import type { Selection } from './paths.js';

const told = (finding: Reported) => `${finding.file}${finding.line ? `:${finding.line}` : ''}: ${finding.message}`;

function offer(findings: readonly Reported[]): string[] {
  if (!findings.length) return ['There is no finding to accept.'];
  return [
    ...findings.map((finding, at) => `${String(at + 1).padStart(4)}  ${told(finding)}`),
    'Which of these are right as they are? Run the same command with their numbers at its end.',
  ];
}

const printed = (lines: readonly string[]): Outcome => ({ output: `${lines.map(logLine).join('\n')}\n`, code: 0 });

const targetOf = async (args: Arguments, { dir }: Selection, { filter }: Options) =>
  (await localTarget(dir, args.base, undefined, namesPart(filter))) as State | Comparison;

function numbered(number: number, offered: readonly Reported[]): Reported {
  const finding = offered[number - 1];
  if (finding) return finding;
  throw new CannotRun(
    `Nothing was changed, because no finding has the number ${number}. Without numbers, this command lists them.`,
  );
}

export async function accept(args: Arguments, selection: Selection, options: Options): Promise<Outcome> {
  const target = await targetOf(args, selection, options);
  const acceptableIn = (examination: Examination) => present(examination).findings.filter(isAcceptable);
  const examined = await examine(target, options);
  const offered = acceptableIn(examined);
  if (!args.numbers.length) return printed(offer(offered));
  const chosen = args.numbers.map((number) => numbered(number, offered));
  const { accepted, changes, remaining } = await repair(target, { accepts: sameLinesAs(chosen) }, options, examined);
  if (args.diff) return { output: patch(changes), code: 0 };
  writeChanges(selection.dir, changes);
  return printed([
    ...fold(accepted).map((finding) => `Accepted ${told(finding)}`),
    `Added the lines to ${listed(changes.map(({ from }) => from))}. The other findings have new numbers.`,
    '',
    ...offer(acceptableIn(remaining)),
  ]);
}

function offerDrafts(findings: readonly Reported[]): string[] {
  if (!findings.length) return ['There is no draft to add.'];
  return [
    ...findings.flatMap((finding, at) => [
      `${String(at + 1).padStart(4)}  ${told(finding)}`,
      ...addedLines(draftOf(finding)?.edits ?? []).map((row) => `      + ${row}`),
    ]),
    'Which of these do you want? Run the same command with their numbers at its end, and then any words of your own.',
  ];
}

export async function add(args: Arguments, selection: Selection, options: Options): Promise<Outcome> {
  const target = await targetOf(args, selection, options);
  const draftedIn = (examination: Examination) => present(examination).findings.filter(draftOf);
  const examined = await examine(target, options);
  const offered = draftedIn(examined);
  if (!args.numbers.length) return printed(offerDrafts(offered));
  const adds = [...new Set(args.numbers)].map((number) => ({ finding: numbered(number, offered), words: args.words }));
  const { changes, remaining, written } = await repair(target, { adds }, options, examined);
  if (args.diff) return { output: patch(changes), remarks: written.remarks, code: 0 };
  writeChanges(selection.dir, changes);
  return printed([
    `Added ${count(adds.length, 'draft')} to ${listed(changes.map(({ from }) => from))}. The other drafts have new numbers.`,
    ...written.rows.map((row) => `      + ${row}`),
    ...written.remarks,
    '',
    ...offerDrafts(draftedIn(remaining)),
  ]);
}
