#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import { tuneEngine } from '../common/engine.js';
import { CannotRun, explainFailure } from '../common/failure.js';
import { codesOf } from '../common/option-values.js';
import { VERSION } from '../common/package.js';
import { count, listed, logLine } from '../common/words.js';
import { Memo } from '../read/memo.js';
import { PointIndex } from '../read/point-index.js';
import { threadOptions } from '../read/threads.js';
import { serveReplay } from '../replay/replay.js';
import { filterOf, namesPart } from '../settings/filter.js';
import { listsInFolder } from '../snapshot/lists.js';
import { COMMANDS, HELP, readArguments } from './arguments.js';
import { withIndex } from './cache.js';
import { check, fix, type Outcome, rules } from './commands.js';
import { writeWorkflows } from './init/init.js';
import { accept, add } from './numbered.js';
import { select } from './paths.js';
import { replay } from './replay.js';
import { progressLine } from './terminal.js';

const progress = progressLine(process.stderr);

/** Prints an outcome, and gives its exit code. */
async function print({ output, remarks = [], code }: Outcome): Promise<number> {
  progress.clear();
  for (const remark of remarks) process.stderr.write(`routecheck: ${logLine(remark)}\n`);
  // A reader such as `head` may close the pipe early, which is no failure of the check.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? code : 2));
  for await (const part of typeof output === 'string' || Buffer.isBuffer(output) ? [output] : output) {
    progress.clear();
    process.stdout.write(part);
  }
  return code;
}

async function run(): Promise<number> {
  const args = readArguments(process.argv.slice(2));
  if (args.version) return print({ output: `${VERSION}\n`, code: 0 });
  if (args.help) return print({ output: HELP, code: 0 });
  if (!args.command)
    throw new CannotRun(`Name a command: ${listed(COMMANDS, COMMANDS.length, 'or')}. See "routecheck --help".`);
  if (args.command === 'rules') return print(rules(args));
  const selection = select(args.operands);
  if (args.command === 'init')
    return print({ output: `${(await writeWorkflows(selection.dir, args)).map(logLine).join('\n')}\n`, code: 0 });
  const threads = args.threads ? Number(args.threads) : undefined;
  const cached = (work: (index: PointIndex) => Promise<number>) =>
    args['no-cache'] ? work(new PointIndex()) : withIndex(selection.dir, work);
  if (args.command === 'replay') {
    const options = {
      ...threadOptions(import.meta.url, threads),
      workerFile: fileURLToPath(import.meta.url),
      progress: (done: number, total: number) => progress.show(`Replaying: ${done} of ${count(total, 'change')}`),
    };
    return cached(async (index) => print(await replay(args, selection.dir, { ...options, index })));
  }
  const options = {
    ...threadOptions(import.meta.url, threads),
    filter: filterOf({
      systems: codesOf(args.systems),
      regions: codesOf(args.regions),
      rules: codesOf(args.rules),
      levels: codesOf(args.levels),
      paths: selection.paths,
    }),
    memo: new Memo(),
    lists: args.lists === undefined ? undefined : listsInFolder(args.lists),
    progress: (share: number, total: number) =>
      progress.show(`Checking waypoints: ${Math.round(100 * share)}% of ${count(total, 'file')}`),
  };
  const command = { check, fix, accept, add }[args.command];
  if (args.base === undefined && !namesPart(options.filter)) return print(await command(args, selection, options));
  return cached(async (index) => print(await command(args, selection, { ...options, index })));
}

if (isMainThread) {
  // A replay runs for long, and the engine's defaults keep its memory level.
  if (!process.argv.includes('replay')) tuneEngine();
  void run()
    .catch((error) => print({ output: '', remarks: [explainFailure(error)], code: 2 }))
    .then((code) => {
      process.exitCode = code;
      // Ending as soon as all is written spares the time of taking a large heap apart.
      process.stdout.write('', (error) => error || process.stderr.write('', () => process.exit()));
    });
} else serveReplay();
