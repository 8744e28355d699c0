#!/usr/bin/env node
import { namesPart } from '../check/choice.js';
import { choiceOf, codesOf } from '../choice.js';
import { explainFailure } from '../failure.js';
import { VERSION } from '../package.js';
import { tuneEngine } from '../parallel/engine.js';
import { threadOptions } from '../parallel/threads.js';
import { listsInFolder } from '../snapshot/lists.js';
import { logLine } from '../words.js';
import { HELP, readArguments } from './arguments.js';
import { withIndex } from './cache.js';
import { check, fix, type Outcome, rules } from './commands.js';
import { writeWorkflows } from './init/init.js';
import { accept, add } from './numbered.js';
import { select } from './paths.js';
import { progressLine } from './terminal.js';

tuneEngine();
const progress = progressLine(process.stderr);

async function run(): Promise<Outcome> {
  const args = readArguments(process.argv.slice(2));
  if (args.version) return { output: `${VERSION}\n`, code: 0 };
  if (args.help) return { output: HELP, code: 0 };
  if (!args.command)
    return {
      output: '',
      remarks: ['Name a command: check, fix, accept, add, rules or init. See "routecheck --help".'],
      code: 2,
    };
  if (args.command === 'rules') return rules(args);
  if (args.command === 'init')
    return { output: `${(await writeWorkflows(select(args.operands).dir, args)).map(logLine).join('\n')}\n`, code: 0 };
  const selection = select(args.operands);
  const options = {
    ...threadOptions(import.meta.url, args.threads ? Number(args.threads) : undefined),
    choice: choiceOf({
      systems: codesOf(args.systems),
      regions: codesOf(args.regions),
      rules: codesOf(args.rules),
      levels: codesOf(args.levels),
      paths: selection.paths,
    }),
    lists: args.lists === undefined ? undefined : listsInFolder(args.lists),
    progress: progress.update,
  };
  const command = { check, fix, accept, add }[args.command];
  if ((args.base === undefined && !namesPart(options.choice)) || args['no-cache'])
    return command(args, selection, options);
  return withIndex(selection.dir, (index) => command(args, selection, { ...options, index }));
}

function finish({ output, remarks = [], code }: Outcome): void {
  progress.clear();
  for (const remark of remarks) process.stderr.write(`routecheck: ${logLine(remark)}\n`);
  process.exitCode = code;
  // A reader such as `head` may close the pipe early, which is no failure of the check.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? code : 2));
  if (typeof output === 'string' || Buffer.isBuffer(output)) process.stdout.write(output);
  else for (const part of output) process.stdout.write(part);
  // Ending as soon as all is written spares the time of taking a large heap apart.
  process.stdout.write('', (error) => error || process.stderr.write('', () => process.exit()));
}

void run()
  .catch((error): Outcome => ({ output: '', remarks: [explainFailure(error)], code: 2 }))
  .then(finish);
