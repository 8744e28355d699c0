import { expect, it } from 'vitest';
import { groupBy } from '../../src/common/collections.js';
import { RouteNames } from '../../src/model/route-names.js';

it('roots and list names clash just where their text does', () => {
  // To the digest, @ and ` are one character.
  const routes = Array.from({ length: 3000 }, (_, at) => {
    const route = `${'hH@`'[at % 4]}${at >> 2}`;
    return {
      region: 'NT',
      route,
      banner: '',
      abbrev: '',
      altNames: [],
      listName: `NT ${route}`,
      root: `nt.${route.toLowerCase()}`,
    };
  });
  const names = new RouteNames();
  names.add({ routes });
  const shared = [...groupBy(routes, ({ root }) => root).values()].filter((users) => users.length > 1);
  expect(shared).toHaveLength(750);
  for (const uses of [names.roots, names.listNames])
    expect(uses.shared.map(([, all]) => all.map(({ route }) => route.listName).join()).sort()).toEqual(
      shared.map((users) => users.map(({ listName }) => listName).join()).sort(),
    );
  expect([names.withRoot('nt.`7'), names.named('nt H7'), names.withRoot('nt.h750')]).toEqual([
    routes[31],
    routes[28],
    undefined,
  ]);
});
