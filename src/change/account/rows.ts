/* What a change does to the rows of routes that stay, in a system's two CSV files. */

import { groupBy } from '../../common/collections.js';
import { lower } from '../../common/words.js';
import type { Fact } from '../../findings/account.js';
import { designation, type Route, type System } from '../../model/system.js';
import type { Change } from '../change.js';
import type { Told } from './routes.js';

const field = (name: string, from: string, to: string): Fact[] =>
  from === to ? [] : [{ kind: 'field', field: name, from, to }];

function ofChopped(before: Route, after: Route, files: string[]): Told[] {
  // A new name in lists has been told as a rename, and the Route, the Abbreviation and the root go with it.
  const keepsName = lower(before.listName) === lower(after.listName);
  const facts = [
    ...(keepsName ? field('Route', before.route, after.route) : []),
    ...field('Banner', before.banner, after.banner),
    ...(keepsName ? field('Abbreviation', before.abbrev, after.abbrev) : []),
    ...field('City', before.city, after.city),
    ...field('alternate names', before.altNames.join(), after.altNames.join()),
  ];
  const renamed = keepsName ? field('root', before.root, after.root) : [];
  return [
    ...facts.map((fact) => ({ fact, routes: [after], files })),
    ...renamed.map((fact) => ({ fact, routes: [after], files: [...files, before.file, after.file] })),
  ];
}

function ofConnected(system: System, former: (route: Route) => Route | undefined, files: string[]): Told[] {
  const oldOwner = (piece: Route) => former(piece)?.listing?.owner;
  const joined = system.connectedRoutes.flatMap((now): Told[] => {
    const { pieces } = now;
    const [old, ...others] = new Set(pieces.map(oldOwner));
    const tell = (fact: Fact): Told => ({ fact, routes: pieces, files });
    if (others.length) return [tell({ kind: 'joins' })];
    if (!old) return [];
    const order = pieces.map((piece) => old.pieces.indexOf(former(piece) as Route));
    const isRenamed = pieces.some((piece) => designation(piece) !== designation(former(piece) as Route));
    return [
      ...(isRenamed ? [] : field('connected Route', old.route, now.route)),
      ...(isRenamed ? [] : field('connected Banner', old.banner, now.banner)),
      ...field('Name', old.name, now.name),
      ...(order.some((place, at) => place < (order[at - 1] ?? 0)) ? [{ kind: 'reorders-pieces' as const }] : []),
    ].map(tell);
  });
  const parted = [...groupBy(system.routes.filter(oldOwner), oldOwner).values()]
    .filter((pieces) => new Set(pieces.map(({ listing }) => listing?.owner)).size > 1)
    .map((routes): Told => ({ fact: { kind: 'parts' }, routes, files }));
  return [...joined, ...parted];
}

export function rowFacts({ base, head, files, resaved, formerly }: Change): Told[] {
  const { tree } = head.model;
  const isEdited = (file: string) => files.has(file) && !resaved.has(file);
  return head.systems.flatMap((system) => {
    const [choppedFile, connectedFile] = [tree.choppedFile(system.code), tree.connectedFile(system.code)];
    if (!isEdited(choppedFile) && !isEdited(connectedFile)) return [];
    const old = base.model.system(system.code);
    const former = (route: Route) => formerly.get(route) ?? old?.byRoot.get(route.root);
    return [
      ...system.routes.flatMap((route) => {
        const before = former(route);
        return before ? ofChopped(before, route, [choppedFile]) : [];
      }),
      ...ofConnected(system, former, [connectedFile]),
    ];
  });
}
