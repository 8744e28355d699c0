import { examine } from '../check/examine.js';
import { localTarget } from '../check/target.js';
import { CannotRun } from '../common/failure.js';
import { oneOf } from '../common/option-values.js';
import { count, logLine, nearest, quote } from '../common/words.js';
import { isError, offersOf } from '../findings/finding.js';
import { isSafe, type Offer } from '../findings/offer.js';
import { FAIL_ON, type FailOn, type Result, verdictOf } from '../findings/result.js';
import { fold } from '../present/fold.js';
import { offerNumbers } from '../present/numbers.js';
import { present, withExcerpts } from '../present/present.js';
import type { Options } from '../read/options.js';
import { type Picked, repair } from '../repair/repair.js';
import { datacheck } from '../report/datacheck.js';
import { readEarlier, sinceEarlier } from '../report/earlier.js';
import { geojson } from '../report/geojson.js';
import { html } from '../report/html.js';
import { jsonParts } from '../report/json.js';
import { markdown } from '../report/markdown.js';
import { detailed } from '../report/order.js';
import { patch } from '../report/patch.js';
import { rulesJson, rulesMarkdown, rulesText } from '../report/rules.js';
import { sarif } from '../report/sarif.js';
import { text } from '../report/text.js';
import { crashNotice, FOR_ALL_DETAILS } from '../report/wording.js';
import { RULES } from '../rules/index.js';
import { namesPart } from '../settings/filter.js';
import type { Target } from '../snapshot/comparison.js';
import { writeChanges } from '../snapshot/write.js';
import type { Arguments } from './arguments.js';
import { sourceOf } from './origin.js';
import { isSelected, type Selection } from './paths.js';
import { usesColour } from './terminal.js';

export interface Outcome {
  output: string | Buffer | Iterable<string> | AsyncIterable<string>;
  /** For standard error. */
  remarks?: string[];
  code: number;
}

const EXIT_CODES = { passed: 0, failed: 1, 'could-not-run': 2 };

const outcome = (result: Result, failOn: FailOn, output: Outcome['output']): Outcome => ({
  output,
  remarks: result.crashes.map(crashNotice),
  code: EXIT_CODES[verdictOf(result, failOn)],
});

export async function check(args: Arguments, selection: Selection, options: Options): Promise<Outcome> {
  const format = oneOf('--format', args.format, [
    'text',
    'json',
    'markdown',
    'sarif',
    'datacheck',
    'geojson',
    'html',
  ] as const);
  const failOn = oneOf('--fail-on', args['fail-on'], FAIL_ON);
  const earlier = args.earlier === undefined ? undefined : readEarlier(args.earlier);
  const target = await localTarget(selection.dir, args.base, args.head, namesPart(options.filter));
  const examination = await examine(target, { ...options, withoutFixes: format === 'datacheck' });
  const result = earlier ? sinceEarlier(present(examination), earlier, examination) : present(examination);
  const shown = format === 'text' && target ? await withExcerpts(detailed(result), target.head) : [];
  const { model } = examination;
  const formats = {
    json: jsonParts,
    sarif,
    datacheck,
    geojson,
    html: () =>
      html(result, {
        snapshot: target?.head,
        model,
        source: sourceOf(selection.dir, args.head, model?.tree.isRailway),
      }),
    text: () => text(result, usesColour(process.stdout), shown),
    markdown: () => markdown(result, { failOn, rest: FOR_ALL_DETAILS }),
  };
  return outcome(result, failOn, await formats[format](result));
}

/** The offers that `check` shows under these numbers, given the same options. */
function picksFor(numbers: readonly number[], result: Result): Picked[] {
  const all = result.findings.flatMap((finding) => offersOf(finding).map((offer) => ({ finding, offer })));
  return [...new Set(numbers)].map((number) => {
    const picked = all.find(({ offer }) => offerNumbers(result).get(offer) === number);
    if (picked) return picked;
    throw new CannotRun(
      `Nothing was changed, because no offer has the number ${number}. "routecheck check" with the same options shows them.`,
    );
  });
}

export async function fix(args: Arguments, selection: Selection, options: Options): Promise<Outcome> {
  const { dir } = selection;
  const isWanted = (fix: Offer) =>
    (args.unsafe === true || isSafe(fix)) && fix.edits.every(({ file }) => isSelected(selection, file));
  const target = (await localTarget(dir, args.base, undefined, namesPart(options.filter))) as NonNullable<Target>;
  const examined = await examine(target, options);
  const picks = args.numbers.length ? picksFor(args.numbers, present(examined)) : [];
  // Numbers name just those offers, unless --unsafe asks for the fixes as well.
  const work = { picks, fixes: picks.length && !args.unsafe ? undefined : isWanted };
  const { applied, added, written, changes, remaining, snapshot } = await repair(target, work, options, examined);
  const result = present(remaining);
  if (args.diff) return outcome(result, 'error', patch(changes));

  const errors = await withExcerpts(result.findings.filter(isError), snapshot);
  writeChanges(dir, changes);
  const done = [
    ...fold(applied).map(({ file, line, message }) => `Fixed ${file}${line ? `:${line}` : ''}: ${message}`),
    ...written.rows.map((row) => `Added ${row}`),
    changes.length
      ? `Applied ${count(applied.length + added.length, 'fix', 'fixes')} to ${count(changes.length, 'file')}.`
      : 'Nothing was changed.',
  ];
  return outcome(
    result,
    'error',
    `${done.map(logLine).join('\n')}\n\n${text(result, usesColour(process.stdout), errors)}`,
  );
}

export function rules(args: Arguments): Outcome {
  const format = oneOf('--format', args.format, ['text', 'json', 'markdown'] as const);
  const id = args.operands[0]?.toLowerCase().replaceAll('_', '-');
  const rule = RULES.find((known) => known.id === id);
  if (id !== undefined && !rule)
    throw new CannotRun(
      `There is no rule ${quote(id)}. Did you mean ${nearest(
        id,
        RULES.map((known) => known.id),
      )}?`,
    );
  return { output: { text: rulesText, json: rulesJson, markdown: rulesMarkdown }[format](rule), code: 0 };
}
