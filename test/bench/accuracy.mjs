// The benchmarks that compare routecheck with the site update's own log, and with real mistakes and their repairs.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const run = (cli, ...args) => spawnSync(process.execPath, [cli, ...args], { encoding: 'utf8', maxBuffer: 1 << 30 });

/** Runs the site update, and compares its datacheck.log with ours line for line. */
export function benchDatachecks({ data, scratch, cli, peerCommand: [peer, ...args] }) {
  execFileSync(peer, args, { stdio: 'ignore' });
  const linesOf = (text) => new Set(text.split('\n').filter((line) => /^\S+\.\S*;.*;[A-Z_]+;/.test(line)));
  const theirs = linesOf(readFileSync(join(scratch, 'datacheck.log'), 'utf8'));
  const ours = linesOf(run(cli, 'check', data, '--format', 'datacheck').stdout);
  const [missed, added] = [
    [...theirs].filter((line) => !ours.has(line)),
    [...ours].filter((line) => !theirs.has(line)),
  ];
  for (const line of missed) console.log(`  missed ${line}`);
  for (const line of added) console.log(`  added ${line}`);
  console.log(`datachecks: ${theirs.size - missed.length} of ${theirs.size} lines reproduced, ${added.length} added`);
}

/** Checks each real mistake of mistakes.txt that the clone has, and its repair. */
export function benchMistakes({ data, cli }) {
  const listed = readFileSync(new URL('mistakes.txt', import.meta.url), 'utf8').match(/^\w+ \w+ \w+$/gm);
  const isHere = (commit) => spawnSync('git', ['-C', data, 'cat-file', '-e', commit]).status === 0;
  const present = listed.map((line) => line.split(' ')).filter((commits) => commits.every(isHere));
  const statusOf = (base, head) =>
    run(cli, 'check', data, '--base', base, '--head', head, '--format', 'datacheck').status;
  let [failed, passed] = [0, 0];
  for (const [sound, broken, repaired] of present) {
    const [first, second] = [statusOf(sound, broken), statusOf(sound, repaired)];
    if (first !== 1 || second !== 0) console.log(`  ${broken} ends with ${first}, and its repair with ${second}`);
    failed += first === 1;
    passed += second === 0;
  }
  console.log(
    `mistakes: ${failed} of ${present.length} fail, and ${passed} of their repairs pass (${listed.length} are listed)`,
  );
}
