import { quote, slipFor } from '../../common/words.js';
import { northward } from '../example.js';
import type { Rule } from '../rule.js';

export const unknownSystemFiles: Rule = {
  id: 'unknown-system-files',
  severity: 'notice',
  summary: 'Files belong to a system that systems.csv does not know.',
  explanation:
    'The site update reads only the systems that systems.csv lists. A line that starts with # counts as known: that system is switched off on purpose. The files of one system are reported together.',
  example: {
    bad: { 'NT/tacs/nt.s001.wpt': northward('MainSt', 'OakAve') },
    good: { 'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;active', '#tacs;TAK;Takoma S Routes;TMbrown;4;devel'] },
  },
  repository({ model, folders }, report) {
    const { tree, declared } = model;
    if (!model.rowsOf('systems.csv').length) return;
    const isUnknown = (code: string | undefined) => code !== undefined && !model.knows(code);

    const csvFiles = folders.includes(tree.csvFolder) ? tree.filesIn(tree.csvFolder) : [];
    const waypointFiles = folders
      .filter((folder) => isUnknown(tree.systemOf(`${folder}/`)))
      .flatMap((folder) => tree.filesIn(folder).filter((file) => file.endsWith('.wpt')));
    const guesses = new Map<string, string | undefined>();
    for (const file of [...csvFiles.filter((path) => isUnknown(tree.systemOf(path))), ...waypointFiles]) {
      const system = tree.systemOf(file) as string;
      if (!guesses.has(system)) guesses.set(system, slipFor(system, declared.keys()));
      const guess = guesses.get(system) ?? '';
      // Codes of different countries are often one letter apart.
      const isAtHome =
        file.endsWith('.csv') ||
        tree.systemFolders.get(guess)?.some((folder) => tree.regionOf(folder) === tree.regionOf(file));
      const meant = isAtHome ? guess : undefined;
      report({
        file,
        system,
        subject: file.slice(tree.dataDir.length),
        message: `systems.csv has no system ${quote(system)}, so this file is not read. Add the system when it is ready${meant ? `, unless you meant ${quote(meant)}` : ''}.`,
        group: system,
      });
    }
  },
};
