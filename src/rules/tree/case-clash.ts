import { groupBy } from '../../common/collections.js';
import { quote } from '../../common/words.js';
import { H1, northward } from '../example.js';
import type { Rule } from '../rule.js';

export const caseClash: Rule = {
  id: 'case-clash',
  severity: 'warning',
  summary: 'Two files or folders have names that differ only in case.',
  explanation:
    'Windows and macOS cannot hold both, so contributors there see a change that they did not make, and may upload the wrong one.',
  example: {
    bad: { [H1]: northward('MainSt', 'OakAve'), 'NT/tach/NT.H001.wpt': northward('MainSt', 'ElmSt') },
    good: { 'NT/tach/NT.H001.wpt': null },
  },
  repository({ model: { tree }, folders }, report) {
    const compare = (paths: string[], fileFor: (path: string) => string) => {
      for (const same of groupBy(paths, (path) => path.toLowerCase()).values()) {
        const [kept = '', ...others] = same.length > 1 ? same.sort().reverse() : [];
        for (const path of others) {
          report({
            file: fileFor(path),
            system: tree.systemOf(fileFor(path)),
            subject: path.toLowerCase().slice(tree.dataDir.length),
            message: `${quote(path)} and ${quote(kept)} differ only in case, and Windows and macOS cannot hold both. Keep one.`,
            related: [{ file: fileFor(kept), note: 'the other one' }],
          });
        }
      }
    };
    compare(tree.folders, (folder) => tree.filesIn(folder)[0] ?? folder);
    for (const folder of folders)
      if (/[A-Z]/.test(tree.namesIn(folder).join(''))) compare(tree.filesIn(folder), (path) => path);
  },
};
