import { point } from '../../src/rules/example.js';

export const CHOPPED = 'hwy_data/_systems/tach.csv';
export const CONNECTED = 'hwy_data/_systems/tach_con.csv';

const HEADERS = {
  'systems.csv': 'System;CountryCode;Name;Color;Tier;Level',
  'regions.csv': 'code;name;country;continent;regionType',
  'countries.csv': 'code;name',
  'continents.csv': 'code;name',
  'updates.csv': 'date;region;route;root;description',
  'systemupdates.csv': 'date;region;systemName;description;statusChange',
  'datacheckfps.csv': 'route;Waypoint1;Waypoint2;Waypoint3;Error;Info',
  'graphs/areagraphs.csv': 'description;title;lat;lng;radius',
  'graphs/multiregion.csv': 'description;title;regionlist',
  'graphs/multisystem.csv': 'description;title;systemlist',
  'graphs/fullcustom.csv': 'description;title;lat;lng;radius;regionlist;systemlist',
  'graphs/systemgraphs.csv': 'system',
};

export const TACH = 'tach;TAK;Takoma H Routes;TMblue;1;active';
export const TACS = 'tacs;TAK;Takoma S Routes;TMbrown;4;preview';

const DEFAULTS = {
  'systems.csv': [TACH],
  'regions.csv': ['NT;North Takoma;TAK;NA;State', 'CT;Central Takoma;TAK;NA;State', 'ST;South Takoma;TAK;NA;State'],
  'countries.csv': ['TAK;Takoma', 'USA;United States'],
  'continents.csv': ['NA;North America'],
  'tach.csv': ['tach;NT;H1;;;;nt.h001;'],
};

const isTopLevel = (name) => name in HEADERS || name.startsWith('.github/') || /\.(md|log)$/.test(name);
const isSystemFile = (name) => !isTopLevel(name) && !name.includes('/');

function text(name, content) {
  if (!Array.isArray(content)) return content;
  const systemHeader = name.endsWith('_con.csv')
    ? 'System;Route;Banner;Name;Roots'
    : 'System;Region;Route;Banner;Abbrev;City;Root;AltRouteNames';
  return [...(isSystemFile(name) ? [systemHeader] : HEADERS[name] ? [HEADERS[name]] : []), ...content]
    .map((line) => `${line}\n`)
    .join('');
}

/** The chopped rows as far as they can be made out, even when they are the mistake. */
function routesIn(content) {
  return String(Array.isArray(content) ? content.join('\n') : (content ?? ''))
    .split('\n')
    .map((line) => line.split(line.includes(';') ? ';' : ','))
    .map((cells) => ({
      cells,
      root: cells
        .slice(2)
        .find((value) => /^[a-z]+\.\w/i.test(value))
        ?.toLowerCase(),
    }))
    .filter(({ root }) => root)
    .map(({ cells, root }) => ({
      region: cells[1].toUpperCase(),
      route: cells[2],
      banner: cells[3],
      city: cells.length === 8 ? cells[5] : '',
      root,
    }));
}

/** Two points that belong to this root alone. */
export function track(root) {
  const lon = -101 - [...root].reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 997, 7) / 1e3;
  return [point('MainSt', 41.01, lon.toFixed(6)), point('OakAve', 41.02, lon.toFixed(6))];
}

/** A whole repository, by path, from the short notation of rule examples. */
export function world(given = {}, dataDir = 'hwy_data') {
  const files = { ...DEFAULTS, ...given };
  for (const name of Object.keys(files).filter((file) => isSystemFile(file) && !file.endsWith('_con.csv'))) {
    const system = name.replace('.csv', '');
    const routes = routesIn(files[name]);
    const derived = {
      [`${system}_con.csv`]: routes.map(({ route, banner, city, root }) =>
        [system, route, banner, city, root].join(';'),
      ),
    };
    for (const { region, root } of routes) derived[`${region}/${system}/${root}.wpt`] = track(root);
    for (const [file, content] of Object.entries(derived)) if (!(file in files)) files[file] = content;
  }
  const pathOf = (name) => (isTopLevel(name) ? name : `${dataDir}/${isSystemFile(name) ? '_systems/' : ''}${name}`);
  return Object.fromEntries(
    Object.entries(files).flatMap(([name, content]) => (content === null ? [] : [[pathOf(name), text(name, content)]])),
  );
}

/** Plain routes with these numbers, in NT. */
export const rows = (...numbers) => numbers.map((n) => `tach;NT;H${n};;;;nt.h${String(n).padStart(3, '0')};`);
export const connectedRows = (...numbers) => numbers.map((n) => `tach;H${n};;;nt.h${String(n).padStart(3, '0')}`);

/** The same files with a piece of text replaced in one. */
export function edited(files, path, from, to) {
  if (!files[path].includes(from)) throw new Error(`${path} does not hold ${from}`);
  return { ...files, [path]: files[path].replace(from, () => to) };
}

export const without = (files, path) => Object.fromEntries(Object.entries(files).filter(([name]) => name !== path));
export const moved = (files, from, to) => ({ ...without(files, from), [to]: files[from] });
