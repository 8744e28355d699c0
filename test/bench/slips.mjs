import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chooser, slip } from '../support/slips.js';

const SLIPS_PER_SYSTEM = 10;

/** Makes one slip at a time in real systems, and counts how often `fix --unsafe` restores it, leaves it, or does something else. */
export function benchSlips({ data, scratch, cli, systems, seed }) {
  const choose = chooser(seed);
  const read = (dir, path) => readFileSync(join(dir, path), 'utf8');
  const [header, ...declared] = read(data, 'systems.csv')
    .split('\n')
    .filter((line) => /^\w/.test(line));
  const top = existsSync(join(data, 'hwy_data')) ? 'hwy_data' : 'data';
  const counts = { restored: 0, 'left alone': 0, other: 0 };
  for (let done = 0; done < systems; ) {
    const line = choose(declared);
    const code = line.split(';')[0];
    const files = [`${top}/_systems/${code}.csv`, `${top}/_systems/${code}_con.csv`];
    const sizes = files.map((file) => read(data, file).split('\n').length);
    if (sizes[0] > 300 || sizes[1] < 5) continue;
    done++;
    const dir = mkdtempSync(join(scratch, 'slips-'));
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=routecheck', '-c', 'user.email=routecheck@example.invalid', ...args], {
        cwd: dir,
        encoding: 'utf8',
        stdio: 'pipe',
      });
    const folders = readdirSync(join(data, top))
      .map((region) => `${top}/${region}/${code}`)
      .filter((folder) => existsSync(join(data, folder)));
    for (const path of ['regions.csv', 'countries.csv', 'continents.csv', ...files, ...folders])
      cpSync(join(data, path), join(dir, path), { recursive: true });
    writeFileSync(join(dir, 'systems.csv'), `${header}\n${line}\n`);
    git('init', '-q');
    git('add', '-A');
    git('commit', '-qm', 'Sound');
    for (let n = 0; n < SLIPS_PER_SYSTEM; n++) {
      const file = choose(files);
      const { kind, slipped } = slip(read(dir, file), choose);
      writeFileSync(join(dir, file), slipped);
      const before = git('diff', '-U0');
      spawnSync(process.execPath, [cli, 'fix', dir, '--base', 'HEAD', '--unsafe', '--no-cache']);
      const after = git('diff', '-U0');
      const outcome = after === '' ? 'restored' : after === before ? 'left alone' : 'other';
      counts[outcome]++;
      const rowsOf = (patch) =>
        patch
          .match(/^[-+](?![-+]{2}).*/gm)
          .slice(0, 6)
          .map((row) => row.slice(0, 110))
          .join('  ');
      if (outcome === 'other') console.log(`  ${kind}: ${rowsOf(before)}\n    ended as ${rowsOf(after)}`);
      git('reset', '-q', '--hard');
      git('clean', '-qfd');
    }
    rmSync(dir, { recursive: true });
  }
  console.log(
    `slips: ${Object.entries(counts)
      .map(([outcome, n]) => `${n} ${outcome}`)
      .join(', ')}`,
  );
}
