// npm run bench -- DATA [--peer SITEUPDATE] [--lists USERDATA] [--only audit,change,pulls,region,datachecks,mistakes,runaway,growth,crlf,action,slips,wrong,scale,page] [--pulls NUMBER,...] [--region CODE] [--rounds N] [--seed N]
// DATA is a clone of HighwayData. Needs GNU time. The method is described in docs/measurements.md.
import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, cpSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { benchDatachecks, benchMistakes } from './accuracy.mjs';
import { benchAction } from './action.mjs';
import { addRoutes, allShort, allWrong, huddle, multiply, oneRoute, toCrlf } from './data.mjs';
import { benchPage } from './page.mjs';
import { benchSlips } from './slips.mjs';

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { peer: text, lists: text, seed: text, only: text, pulls: text, region: text, rounds: text },
});
if (positionals.length !== 1) {
  console.error(
    'Usage: npm run bench -- DATA [--peer SITEUPDATE] [--lists USERDATA] [--only audit,change,pulls,region,datachecks,mistakes,runaway,growth,crlf,action,slips,wrong,scale,page] [--pulls NUMBER,...] [--region CODE] [--rounds N] [--seed N]',
  );
  process.exit(2);
}
const data = resolve(positionals[0]);
const rounds = Number(values.rounds ?? 5);
const scratch = mkdtempSync(join(tmpdir(), 'routecheck-bench-'));
const bundle = (name) => fileURLToPath(new URL(`../../dist/${name}/index.js`, import.meta.url));
const git = (...args) => execFileSync('git', args, { cwd: data, encoding: 'utf8' }).trim();
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function timed(command, output = 'ignore') {
  const report = join(scratch, 'time');
  const options = {
    encoding: 'utf8',
    env: { ...process.env, XDG_CACHE_HOME: scratch },
    stdio: ['ignore', output, 'pipe'],
  };
  const { status, stderr } = spawnSync('/usr/bin/time', ['-q', '-o', report, '-f', '%e %M', ...command], options);
  if (status !== 0 && status !== 1) throw new Error(`${command.join(' ')} ended with ${status}: ${stderr}`);
  const [seconds, kibibytes] = readFileSync(report, 'utf8').split(' ').map(Number);
  return { seconds, mebibytes: kibibytes / 1024 };
}

const check = (...args) => timed([process.execPath, bundle('cli'), 'check', ...args, '--format', 'json']);

function show(label, runs) {
  const [seconds, mebibytes] = ['seconds', 'mebibytes'].map((key) => median(runs.map((run) => run[key])));
  console.log(`${label}: ${seconds.toFixed(2)} s, ${Math.round(mebibytes)} MiB (median of ${runs.length})`);
}

function peerCommand(tree) {
  writeFileSync(join(scratch, 'nobody.list'), '# no travels\n');
  writeFileSync(join(scratch, 'listfileinfo.csv'), 'listname;description;includeInRanks\ndefaults;;1\n');
  mkdirSync(join(scratch, 'users'), { recursive: true });
  return [resolve(values.peer), '-e', '-t', '2', '-w', tree, '-u', scratch, '-l', scratch, '-c', scratch];
}

/** Runs a check and the site update by turns. The first round only warms the file cache and the index. */
function besidePeer(label, run) {
  const pairs = Array.from({ length: rounds + 1 }, () => [run(), values.peer && timed(peerCommand(data))]).slice(1);
  show(
    label,
    pairs.map(([ours]) => ours),
  );
  if (!values.peer) return;
  const ratio = (key) => median(pairs.map(([ours, theirs]) => ours[key] / theirs[key])).toFixed(2);
  console.log(`  ${ratio('seconds')} of the site update's time, ${ratio('mebibytes')} of its memory`);
}

const pointAt = (label, lat) => `${label} http://www.openstreetmap.org/?lat=${lat.toFixed(4)}&lon=-70`;
const RUNAWAYS = [
  ['100,000 lines that are no points', 100_000, () => 'a'],
  ['20,000 points, each with a fix', 20_000, (at) => pointAt(`p${at}`, at / 1000)],
  ['one point 20,000 times', 20_000, () => pointAt('P', 10)],
];

/** The latest commits that change data, each with its parent. */
const latestChanges = (count) =>
  git('log', '--first-parent', '--min-parents=1', `-${count}`, '--format=%P %H', '--', '.')
    .split('\n')
    .map((line) => line.split(' '))
    .map((ids) => [ids[0], ids.at(-1)]);

function checkGenerated(label, generate) {
  const dir = mkdtempSync(join(scratch, 'data-'));
  generate(dir);
  show(label, [check(dir), check(dir), check(dir)]);
  rmSync(dir, { recursive: true });
}

/** Commits the data that `prepare` writes, edits it, and times the check of that change. */
function checkEdit(label, prepare, edit) {
  const dir = mkdtempSync(join(scratch, 'data-'));
  const identity = ['-c', 'user.name=routecheck', '-c', 'user.email=routecheck@example.invalid', '-c', 'gc.auto=0'];
  const commit = () => {
    for (const args of [
      ['init', '-q'],
      ['add', '-A'],
      ['commit', '-qm', 'Data'],
    ])
      execFileSync('git', ['-C', dir, ...identity, ...args]);
  };
  prepare(dir);
  commit();
  edit(dir);
  commit();
  show(
    label,
    [1, 2, 3].map(() => check(dir, '--base', 'HEAD~', '--head', 'HEAD')),
  );
  rmSync(dir, { recursive: true });
}

const SHAPES = [
  ['new routes', 300, (dir, size) => addRoutes(dir, size, { rows: true })],
  ['new routes with entries', 300, (dir, size) => addRoutes(dir, size, { rows: true, entries: true })],
  ['new files without rows', 300, (dir, size) => addRoutes(dir, size, {})],
  ['new files with entries but no rows', 300, (dir, size) => addRoutes(dir, size, { entries: true })],
  ['points within ten metres', 100, huddle],
];

/** Writes the page and the JSON report by turns, and then opens the page. */
async function checkPage(label, dir) {
  const file = join(scratch, 'audit.html');
  const write = () => {
    const output = openSync(file, 'w');
    const { seconds } = timed([process.execPath, bundle('cli'), 'check', dir, '--format', 'html'], output);
    closeSync(output);
    return seconds;
  };
  const added = median(Array.from({ length: rounds }, () => write() / check(dir).seconds - 1));
  console.log(`page for ${label}: adds ${Math.round(added * 100)}% to the audit (median of ${rounds})`);
  await benchPage(file, rounds);
}

const BENCHMARKS = {
  audit() {
    besidePeer('audit', () => check(data));
    besidePeer('audit with no fix tried', () =>
      timed([process.execPath, bundle('cli'), 'check', data, '--format', 'datacheck']),
    );
  },
  change() {
    show(
      'change',
      latestChanges(rounds * 5).map(([base, head]) => check(data, '--base', base, '--head', head)),
    );
  },
  /** Pull requests as they were merged, with the travellers' lists. */
  pulls() {
    for (const number of values.pulls?.split(',') ?? []) {
      const merge = git('log', '--first-parent', '-1', '--format=%H', `--grep=^Merge pull request #${number} `);
      const lists = values.lists ? ['--lists', values.lists] : [];
      besidePeer(`#${number}`, () => check(data, '--base', `${merge}^`, '--head', merge, ...lists));
    }
  },
  region: () => besidePeer('region', () => check(data, '--regions', values.region ?? 'PA')),
  datachecks: () =>
    values.peer && benchDatachecks({ data, scratch, cli: bundle('cli'), peerCommand: peerCommand(data) }),
  mistakes: () => benchMistakes({ data, cli: bundle('cli') }),
  runaway() {
    for (const [label, lines, lineOf] of RUNAWAYS) checkGenerated(label, (dir) => oneRoute(dir, lines, lineOf));
  },
  /** Ten times the change should take at most ten times as long. */
  growth() {
    const sound = (dir) => oneRoute(dir, 2, (at) => pointAt(`P${at}`, 40 + at / 100));
    for (const [label, size, edit] of SHAPES)
      for (const n of [size, size * 10]) checkEdit(`${n} ${label}`, sound, (dir) => edit(dir, n));
  },
  crlf() {
    show('audit', [check(data), check(data), check(data)]);
    const copy = (dir) =>
      cpSync(data, dir, { recursive: true, verbatimSymlinks: true, filter: (path) => !/\/\.git[^/]*$/.test(path) });
    checkEdit('every file turned to CRLF', copy, toCrlf);
  },
  action: () =>
    benchAction({ data, lists: values.lists, scratch, pulls: rounds * 2, peerCommand: values.peer && peerCommand }),
  slips: () => benchSlips({ data, scratch, cli: bundle('cli'), systems: rounds * 10, seed: Number(values.seed ?? 1) }),
  wrong() {
    for (const size of [5000, 50_000]) checkGenerated(`${size} rows, all wrong`, (dir) => allWrong(dir, size));
    checkGenerated('200,000 rows with too few fields', (dir) => allShort(dir, 200_000));
  },
  scale() {
    for (const times of [1, 10]) checkGenerated(`${times} times the data`, (dir) => multiply(data, dir, times));
  },
  async page() {
    await checkPage('the data', data);
    const dir = mkdtempSync(join(scratch, 'data-'));
    multiply(data, dir, 10);
    await checkPage('ten times the data', dir);
    rmSync(dir, { recursive: true });
  },
};

try {
  console.log(`Node ${process.version}`);
  for (const name of values.only?.split(',') ?? Object.keys(BENCHMARKS)) await BENCHMARKS[name]();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
