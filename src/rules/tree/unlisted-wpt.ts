import { posix } from 'node:path';
import { quote, squash } from '../../common/words.js';
import { newRows, offerOf } from '../../drafts/new-routes.js';
import { offersIn, wholeMessage } from '../../findings/finding.js';
import { likely, type Offer, saying } from '../../findings/offer.js';
import { type FileTree, stemOf } from '../../model/file-tree.js';
import { unlistedFiles } from '../../model/system.js';
import { H1_ROW, H2, H2_ROW, northward } from '../example.js';
import { isUnread } from '../links/unread.js';
import type { Completion, Rule } from '../rule.js';

/** More new files than this in one folder are one upload, and share a draft unless each needs its City. */
const MAX_APART = 5;

/** A file that a change brings gets a draft of its rows. The pieces of one connected route share theirs. */
const withRows: Completion = (findings, part, change) =>
  findings.map((finding) => {
    const system = change && !finding.older ? part.model.system(finding.system ?? '') : undefined;
    const all = system && newRows(system, part, change);
    const rows = all?.get(finding.file);
    const { advice, offers } = offerOf(rows);
    if (!all || !rows || !advice) return finding;
    const isOneOfMany = rows.route && !rows.lacksCity && all.size > MAX_APART;
    const group = isOneOfMany ? `${system.code} drafted` : rows.route && rows.pieces > 1 ? rows.first.root : undefined;
    return { ...finding, message: wholeMessage(finding), advice, offers: offersIn({ offers }), group };
  });

function withEnding(file: string, tree: FileTree): Offer | undefined {
  const to = `${posix.dirname(file)}/${stemOf(file)}.wpt`;
  return tree.has(to)
    ? undefined
    : saying(`Rename it to ${quote(posix.basename(to))}.`, likely({ kind: 'move', file, to }));
}

export const unlistedWpt: Rule = {
  id: 'unlisted-wpt',
  severity: 'notice',
  summary: 'A .wpt file is in no chopped row, so the site does not show it.',
  explanation:
    'This is normal for work in progress. Otherwise the rows are missing, the file was left behind by a deletion or a rename, or it is in the wrong folder or has the wrong extension. The files of one folder are reported together. Systems that are switched off are not looked at.',
  example: {
    bad: { 'tach.csv': [H1_ROW], [H2]: northward('MainSt', 'OakAve') },
    good: { 'tach.csv': [H1_ROW, H2_ROW] },
  },
  completions: [withRows],
  system(system, report) {
    const { code, tree, routes } = system;
    for (const file of routes.length ? unlistedFiles(system) : []) {
      const name = posix.basename(file);
      const isWpt = name.endsWith('.wpt');
      if (isUnread(system, name.slice(0, -4))) continue;
      if (!isWpt && !name.toLowerCase().startsWith(`${squash(tree.regionOf(file))}.`)) continue;
      report({
        file,
        system: code,
        root: isWpt ? name.slice(0, -4) : undefined,
        subject: file.slice(tree.dataDir.length),
        message: isWpt
          ? `No row of ${quote(`${code}.csv`)} lists ${quote(name)}, so the site does not show it. Add its rows when it is ready, or delete it if it is left over.`
          : `${quote(name)} is named like a route, but does not end in .wpt, so the site cannot use it.`,
        advice: isWpt ? undefined : 'Rename or delete it.',
        offers: [isWpt ? undefined : withEnding(file, tree)],
        group: posix.dirname(file),
      });
    }
  },
  repository({ model: { tree }, folders }, report) {
    for (const folder of folders) {
      const inData = folder === '' || (`${folder}/`.startsWith(`${tree.dataDir}/`) && !folder.includes('/_boundaries'));
      if (!inData || tree.systemOf(`${folder}/`) !== undefined) continue;
      for (const file of tree.filesIn(folder).filter((path) => path.endsWith('.wpt'))) {
        report({
          file,
          subject: file.slice(tree.dataDir.length),
          message: `${quote(posix.basename(file))} is not in a folder of the form REGION/SYSTEM, so no row can list it. Move it when it is ready.`,
          group: folder,
        });
      }
    }
  },
};
