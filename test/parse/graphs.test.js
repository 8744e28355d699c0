import { expect, it } from 'vitest';
import { check, errorsOf, fixed } from '../support/repository.js';
import { world } from '../support/world.js';

const graphs = (...lines) => world({ 'graphs/multiregion.csv': lines });

it.each([
  ['broken over two lines', ['Mainland;main;NT', 'CT,ST,NT'], 'Mainland;main;NT,CT,ST,NT'],
  ['with a semicolon in its list', ['Mainland;main;NT;CT'], 'Mainland;main;NT,CT'],
  ['with a semicolon in its description', ['Main;land;main;NT'], 'Main,land;main;NT'],
])("mends a graph's row %s, and invents no graph", async (_, lines, row) => {
  expect((await fixed(graphs(...lines))).files).toEqual(graphs(...lines));
  expect((await fixed(graphs(...lines), { unsafe: true })).files).toEqual(graphs(row));
});

it('is sure of another dialect only where all rows are in it', async () => {
  const isSafe = async (...lines) => errorsOf(await check(graphs(...lines)))[0].fix.safe;
  expect([await isSafe('North\tnorth\tNT'), await isSafe('North\tnorth\tNT', 'South;south;ST')]).toEqual([true, false]);
});
