import { parseArgs } from 'node:util';
import { CannotRun } from '../common/failure.js';
import { oneOf } from '../common/option-values.js';
import { nearest, quote } from '../common/words.js';

export const HELP = `routecheck checks Travel Mapping's highway data before the site update does.

Usage:
  routecheck check [PATH...] [--base REF] [--head REF] [--lists DIR] [--format FORMAT] [--fail-on LEVEL]
  routecheck fix   [PATH...] [NUMBER...] [--base REF] [--lists DIR] [--unsafe] [--diff]
  routecheck accept [PATH...] [NUMBER...] [--base REF] [--diff]
  routecheck add   [PATH...] [NUMBER... [WORDS]] [--base REF] [--lists DIR] [--diff]
  routecheck replay [DIR] [--last N | --since DAY --until DAY] [--lists DIR] [--format text|markdown|json]
                   [--earlier FILE]
  routecheck rules [RULE] [--format text|json|markdown]
  routecheck init  [DIR] [--action OWNER/routecheck@REF] [--pin] [--repository OWNER/NAME]
                   [--trial | --step trial|comments|fixes | --upgrade]

PATH is the folder that holds systems.csv, or files and folders in it to keep to.
The default is all of the data that the current folder is in.

fix applies the safe fixes. Given numbers, it applies the fixes and choices that check shows
under them, with the same options.

accept lists the findings that datacheckfps.csv or nmpfps.log can accept, with numbers.
Given numbers, it writes their lines there.

add lists the drafts, such as entries for updates.csv, with numbers. Given numbers, it writes
them. Any words after the numbers become an entry's description, or a route's City.
replay tells what routecheck would have said of the branch's past changes, and what people did.

Options:
  --base REF       Only what is new since the merge base with REF, such as origin/master.
  --head REF       Check this commit instead of the files on disk.
  --lists DIR      Tell whose travels the change breaks. DIR is a copy of UserData, or a folder of lists.
  --format FORMAT  text (the default), json, markdown, sarif, datacheck, geojson, or html for a page to work from.
  --fail-on LEVEL  error (the default), warning, notice or never.
  --systems LIST   Only these systems, with commas between them.
  --regions LIST   Only what concerns the routes of these regions or countries, such as PA,NJ or Germany.
  --rules LIST     Only these rules. The only choice of such a finding then counts as a likely fix.
  --levels LIST    Only systems at these levels: active, preview or devel.
  --earlier FILE   Tell what is new and what is mended since the audit that wrote this JSON. For replay,
                   tell how this build differs from the one that wrote it.
  --last N         Replay the last N changes. The default is 50.
  --since DAY      Replay the changes from this day on, such as 2026-06-01.
  --until DAY      Replay the changes up to this day, which is included.
  --unsafe         Apply the likely fixes as well as the safe ones.
  --diff           Change nothing, and print a patch for "git apply".
  --action NAME    What the workflows that init writes should use.
  --pin            Write that action's commit in place of its tag or branch.
  --step STEP      Write the workflows for a trial, for comments, or for fixes too, which is the default.
  --trial          The same as --step trial: workflows that post nothing and pass whatever they find.
  --upgrade        Bring the workflows that are there up to date, with no new file and no new permission.
  --repository R   Let the workflows start in this repository only. With any, they start in any but a fork.
  --threads N      Use N threads. The default is one for each core, up to 4.
  --no-cache       Neither read nor keep the index that makes --base quick.
  -h, --help       Show this help.
  -v, --version    Show the version.

Exit codes: 0 passed; 1 findings at or above --fail-on (for fix: errors remain); 2 could not run.
`;

const text = { type: 'string' } as const;
const OPTIONS = {
  action: text,
  repository: text,
  trial: { type: 'boolean' },
  step: text,
  upgrade: { type: 'boolean' },
  pin: { type: 'boolean' },
  base: text,
  head: text,
  lists: text,
  format: text,
  'fail-on': text,
  systems: text,
  regions: text,
  rules: text,
  levels: text,
  earlier: text,
  last: text,
  since: text,
  until: text,
  threads: text,
  'no-cache': { type: 'boolean' },
  // Every fix is tried now. The flag stays for the scripts that give it.
  'try-all': { type: 'boolean' },
  unsafe: { type: 'boolean' },
  diff: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const COMMON = ['base', 'systems', 'regions', 'rules', 'levels', 'threads', 'no-cache'];
const TAKES = {
  check: [...COMMON, 'lists', 'head', 'format', 'fail-on', 'earlier', 'try-all'],
  fix: [...COMMON, 'lists', 'unsafe', 'diff'],
  accept: [...COMMON, 'diff'],
  add: [...COMMON, 'lists', 'diff'],
  replay: ['last', 'since', 'until', 'lists', 'format', 'earlier', 'threads', 'no-cache'],
  rules: ['format'],
  init: ['action', 'repository', 'trial', 'step', 'upgrade', 'pin'],
};

export const COMMANDS = Object.keys(TAKES) as (keyof typeof TAKES)[];

export type Arguments = ReturnType<typeof readArguments>;

export function readArguments(args: string[]) {
  const { tokens } = parseArgs({ args, options: OPTIONS, allowPositionals: true, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(OPTIONS, token.name))
      throw new CannotRun(
        `There is no option ${quote(token.rawName)}. Did you mean --${nearest(token.name, Object.keys(OPTIONS))}?`,
      );
    const needsValue = OPTIONS[token.name as keyof typeof OPTIONS].type === 'string';
    if (needsValue ? !token.value || (!token.inlineValue && token.value.startsWith('-')) : token.value !== undefined)
      throw new CannotRun(`${token.rawName} ${needsValue ? 'needs a' : 'takes no'} value. See "routecheck --help".`);
  }
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help || values.version || !positionals.length)
    return { ...values, command: undefined, operands: [], numbers: [], words: '' };
  const command = oneOf('The command', positionals[0], COMMANDS);
  const foreign = Object.keys(values).find((name) => !TAKES[command].includes(name));
  if (foreign) throw new CannotRun(`"routecheck ${command}" does not take --${foreign}. See "routecheck --help".`);
  if (['rules', 'init', 'replay'].includes(command) && positionals[2] !== undefined)
    throw new CannotRun(`${quote(positionals[2])} is one argument too many. See "routecheck --help".`);
  if (values.threads !== undefined && !/^[1-9]\d?$/.test(values.threads))
    throw new CannotRun('--threads takes a whole number from 1 to 99.');
  return { ...values, command, ...splitOperands(command, positionals.slice(1)) };
}

const isNumber = (operand: string) => /^\d+$/.test(operand);

/** `fix` and `accept` take paths and numbers in any order. `add` takes paths, then numbers, then words. */
function splitOperands(command: string, given: string[]): { operands: string[]; numbers: number[]; words: string } {
  const start = given.findIndex(isNumber);
  if (start < 0 || !['fix', 'accept', 'add'].includes(command)) return { operands: given, numbers: [], words: '' };
  if (command !== 'add')
    return {
      operands: given.filter((text) => !isNumber(text)),
      numbers: given.filter(isNumber).map(Number),
      words: '',
    };
  const rest = given.slice(start);
  const end = [...rest, ''].findIndex((text) => !isNumber(text));
  return { operands: given.slice(0, start), numbers: rest.slice(0, end).map(Number), words: rest.slice(end).join(' ') };
}
