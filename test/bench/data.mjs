import { appendFileSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

function write(dir, path, lines) {
  mkdirSync(dirname(join(dir, path)), { recursive: true });
  writeFileSync(join(dir, path), `${lines.join('\n')}\n`);
}

const rowsOf = (dir, path) =>
  readFileSync(join(dir, path), 'utf8')
    .split(/\r?\n/)
    .slice(1)
    .filter((line) => line.trim() && !line.startsWith('#'))
    .map((line) => line.trimEnd().split(';'));

/** `times` copies of sound data, each with its own regions, systems and roots, and its points a hair's breadth aside. */
export function multiply(source, target, times) {
  const data = existsSync(join(source, 'hwy_data')) ? 'hwy_data' : 'data';
  const [regions, systems] = [rowsOf(source, 'regions.csv'), rowsOf(source, 'systems.csv')];
  const numbers = new Map(regions.map(([code], at) => [code, at]));
  const lists = { 'regions.csv': ['header'], 'systems.csv': ['header'] };
  for (let copy = 0; copy < times; copy++) {
    const region = (code) => `X${String.fromCharCode(65 + (copy % 26))}X-${numbers.get(code)}`;
    lists['regions.csv'].push(...regions.map((cells) => cells.with(0, region(cells[0])).join(';')));
    systems.forEach((cells, at) => {
      const [old, code] = [cells[0], `s${copy}x${at}`];
      const roots = new Map();
      const chopped = rowsOf(source, `${data}/_systems/${old}.csv`).map((row) => {
        const was = row[6].toLowerCase();
        const root = region(row[1]).replace('-', '').toLowerCase() + was.slice(was.indexOf('.'));
        roots.set(was, root);
        const points = readFileSync(join(source, data, row[1], old, `${was}.wpt`), 'utf8');
        write(target, `data/${region(row[1])}/${code}/${root}.wpt`, [points.replace(/lon=-?\d+\.\d+/g, `$&0${copy}`)]);
        return [code, region(row[1]), ...row.slice(2, 6), root, ''].join(';');
      });
      const renamed = (field) =>
        field
          .toLowerCase()
          .split(',')
          .map((root) => roots.get(root))
          .join(',');
      const connected = rowsOf(source, `${data}/_systems/${old}_con.csv`).map((row) =>
        row.with(0, code).with(4, renamed(row[4])).join(';'),
      );
      write(target, `data/_systems/${code}.csv`, ['header', ...chopped]);
      write(target, `data/_systems/${code}_con.csv`, ['header', ...connected]);
      lists['systems.csv'].push(cells.with(0, code).join(';'));
    });
  }
  for (const [file, lines] of Object.entries(lists)) write(target, file, lines);
  for (const file of ['countries.csv', 'continents.csv']) cpSync(join(source, file), join(target, file));
}

/** One system whose rows all have too few fields. */
export function allShort(target, size) {
  allWrong(target, 2);
  const rows = Array.from({ length: size }, (_, at) => `tach;NT;H${at};;nt.h${at}`);
  write(target, 'data/_systems/tach.csv', ['header', ...rows]);
}

/** One system in which each route's chopped row, connected row and file have three different roots. */
export function allWrong(target, size) {
  const numbers = Array.from({ length: size }, (_, at) => at + 1000);
  write(target, 'continents.csv', ['header', 'NA;North America']);
  write(target, 'countries.csv', ['header', 'TAK;Takoma']);
  write(target, 'regions.csv', ['header', 'NT;North Takoma;TAK;NA;State']);
  write(target, 'systems.csv', ['header', 'tach;TAK;Takoma H Routes;TMblue;1;active']);
  write(target, 'data/_systems/tach.csv', ['header', ...numbers.map((n) => `tach;NT;H${n};;;;nt.hh${n};`)]);
  write(target, 'data/_systems/tach_con.csv', ['header', ...numbers.map((n) => `tach;R${n};;;nt.h${n}x`)]);
  for (const n of numbers)
    write(
      target,
      `data/NT/tach/nt.${n}h.wpt`,
      ['A', 'B'].map((label, at) => `${label} http://www.openstreetmap.org/?lat=40.0${at}&lon=-100.${n}1`),
    );
}

/** Sound rows for one route, whose file has these lines. */
export function oneRoute(target, lines, lineOf) {
  allWrong(target, 0);
  write(target, 'updates.csv', ['date;region;route;root;description']);
  write(target, 'data/_systems/tach.csv', ['header', 'tach;NT;H1;;;;nt.h001;']);
  write(target, 'data/_systems/tach_con.csv', ['header', 'tach;H1;;;nt.h001']);
  write(
    target,
    'data/NT/tach/nt.h001.wpt',
    Array.from({ length: lines }, (_, at) => lineOf(at)),
  );
}

const pointLine = (label, lat, lon) =>
  `${label} http://www.openstreetmap.org/?lat=${lat.toFixed(6)}&lon=${lon.toFixed(6)}`;

/** Adds routes to the data of `oneRoute`: their files and, if asked, their rows and their entries. */
export function addRoutes(target, size, { rows, entries }) {
  const numbers = Array.from({ length: size }, (_, at) => at + 100);
  const append = (path, lineOf) => appendFileSync(join(target, path), numbers.map((n) => `${lineOf(n)}\n`).join(''));
  for (const n of numbers) {
    const points = ['A', 'B', 'C'].map((label, at) =>
      pointLine(`Lane${label}`, 10 + Math.floor(n / 500) / 10 + at / 50, (n % 500) / 10),
    );
    write(target, `data/NT/tach/nt.h${n}.wpt`, points);
  }
  if (rows) append('data/_systems/tach.csv', (n) => `tach;NT;H${n};;;;nt.h${n};`);
  if (rows) append('data/_systems/tach_con.csv', (n) => `tach;H${n};;;nt.h${n}`);
  if (entries)
    append('updates.csv', (n) => `${new Date().toISOString().slice(0, 10)};Takoma;H${n};nt.h${n};Route added`);
}

/** Gives the route of `oneRoute` so many points within ten metres. */
export function huddle(target, size) {
  const points = Array.from({ length: size }, (_, at) =>
    pointLine(`P${at}`, 10 + (at % 100) / 1e6, 5 + Math.floor(at / 100) / 1e6),
  );
  write(target, 'data/NT/tach/nt.h001.wpt', points);
}

/** Saves every file of some data with Windows line ends. */
export function toCrlf(target) {
  for (const path of readdirSync(target, { recursive: true }).filter((name) => /^[^.].*\.(wpt|csv)$/.test(name))) {
    const file = join(target, path);
    if (!path.startsWith('graphs'))
      writeFileSync(file, readFileSync(file, 'latin1').replace(/\r?\n/g, '\r\n'), 'latin1');
  }
}
