/* Tells which regions a finding concerns, from the files and rows that it names. */

import { best } from '../common/collections.js';
import type { Finding, Location } from '../findings/finding.js';
import type { Model, Part } from '../model/model.js';
import { displayLines } from '../parse/encoding.js';
import { CHOPPED, looksLikeRoot, UPDATE } from '../parse/schema.js';
import { Cache } from '../read/memo.js';

/** A region is named by a root, and in a chopped file and regions.csv by its code too. */
function regionsInRow(file: string, row: string, model: Model): string[] {
  const cells = row.split(';');
  const code = file === 'regions.csv' ? cells[0] : model.tree.systemOf(file) && cells[CHOPPED.region];
  const isRegion = code && model.regions.has(code) && !file.endsWith('_con.csv');
  const roots = row.toLowerCase().split(/[;,]/).filter(looksLikeRoot);
  const found = [...(isRegion ? [code] : []), ...roots.flatMap((root) => model.regionOfRoot(root.trim()) ?? [])];
  if (found.length || file !== 'updates.csv') return found;
  // The entry of a deleted route has no root, and names its region in words.
  const named = [...model.regions.values()].filter(({ name }) => name && cells[UPDATE.region]?.endsWith(name));
  return [best(named, ({ name }) => name.length)?.code ?? []].flat();
}

/** The same findings, each with its regions and the level of its system. */
export function withWhereabouts(findings: readonly Finding[], { model, names }: Part): Finding[] {
  const { tree, source, declared } = model;
  const texts = new Cache<string[]>();
  const regionsAt = ({ file, line }: Location): string[] => {
    const folder = tree.regionOf(file);
    if (model.regions.has(folder)) return [folder];
    if (!line || !file.endsWith('.csv')) return [];
    const lines = texts.get(file, () => displayLines(source.bytes(file) ?? Buffer.alloc(0)));
    return regionsInRow(file, lines[line - 1] ?? '', model);
  };
  return findings.map((finding) => {
    const { root = '', related = [] } = finding;
    const system = finding.system ?? (root && names.withRoot(root)?.system.code);
    const regions = new Set(regionsAt(finding));
    const own = root && model.regionOfRoot(root);
    if (own) regions.add(own);
    for (const place of related) for (const region of regionsAt(place)) regions.add(region);
    // What is wrong with a whole system concerns all its routes.
    if (!regions.size)
      for (const folder of tree.systemFolders.get(system ?? '') ?? []) regions.add(tree.regionOf(folder));
    const declaration = declared.get(system ?? '');
    const level = declaration?.isDormant ? undefined : declaration?.level;
    // With the new keys after the spread, V8 gives each finding a shape of its own, which slows every later step.
    return { regions: [...regions], level, ...finding };
  });
}
