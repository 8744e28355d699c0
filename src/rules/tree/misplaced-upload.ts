import { posix } from 'node:path';
import type { Change } from '../../change/change.js';
import { quote } from '../../common/words.js';
import { likely, saying } from '../../findings/offer.js';
import { stemOf } from '../../model/file-tree.js';
import type { Model } from '../../model/model.js';
import { TOP_LEVEL_FILES } from '../../parse/schema.js';
import { H1, northward } from '../example.js';
import type { Rule } from '../rule.js';

const withoutCopyMark = (file: string) =>
  stemOf(file.replace(/(?:[ _-]+copy(?: ?\(?\d\)?)?| \d)(?=\.\w+$)|(?<=^|\/)copy of /i, ''));

/** The file that the site update reads under this file's name. */
function counterpart(file: string, model: Model): string | undefined {
  const { tree } = model;
  const stem = withoutCopyMark(file);
  if (/\.csv(\.txt)?$/i.test(file)) {
    const own = model.declared.has(stem.replace(/_con$/, '')) ? [`${tree.csvFolder}/${stem}.csv`] : [];
    return [...own, ...TOP_LEVEL_FILES].find((path) => posix.basename(path) === `${stem}.csv` && tree.has(path));
  }
  return model.filesFor(stem).find((path) => model.routeOf(path));
}

/** Whether a file has at least half of another's lines or points. */
function isVersionOf({ head: { model } }: Change, file: string, live: string): boolean {
  const partsOf = (path: string) =>
    model.source
      .bytes(path)
      ?.toString('latin1')
      .match(live.endsWith('.csv') ? /[^\r\n]+/g : /lat=[-\d.]+&lon=[-\d.]+/g) ?? [];
  const [ours, theirs] = [new Set(partsOf(file)), partsOf(live)];
  return theirs.filter((part) => ours.has(part)).length * 2 >= theirs.length;
}

export const misplacedUpload: Rule = {
  id: 'misplaced-upload',
  offers: ['likely'],
  severity: 'warning',
  harms: 'travellers',
  suppressesAdvice: true,
  summary: 'A new version of a file is saved where the site update does not read it.',
  explanation:
    "Nothing aborts, but the work never reaches the site. It happens when a file is uploaded to the top folder, the region's folder, another system or the archive, or under the numbered name that a browser gave it. A file in a system that is not switched on is work in progress.",
  example: {
    before: { [H1]: northward('MainSt', 'ElmSt') },
    bad: { 'NT/tach/nt.h001 (1).wpt': northward('MainSt', 'ElmSt', 'OakAve') },
    good: { 'NT/tach/nt.h001 (1).wpt': null, [H1]: northward('MainSt', 'ElmSt', 'OakAve') },
  },
  change(change, report) {
    const {
      base,
      head: { model },
      files,
      resaved,
    } = change;
    for (const file of files) {
      if (resaved.has(file)) continue;
      const system = model.tree.systemOf(file);
      const inProgress = file.endsWith('.wpt') && system !== undefined && !model.declared.has(system);
      if (!model.tree.has(file) || inProgress || model.routeOf(file) || !/\.(wpt|csv|txt)$/i.test(file)) continue;
      const live = counterpart(file, model);
      if (!live || live === file) continue;
      const [isNew, isVersion] = [!base.model.tree.has(file), isVersionOf(change, file, live)];
      // Another system's folder may hold a different route of the same name that has no row yet.
      if (system !== undefined && system !== model.tree.systemOf(live) && live.endsWith('.wpt') && !isVersion) continue;
      const mayReplace = isNew && isVersion && !files.has(live);
      report({
        file,
        system: model.tree.systemOf(live),
        root: model.routeOf(live)?.root,
        subject: file,
        message: `The site update does not read ${quote(file)}, so this work would not reach the site. It reads ${quote(live)}.`,
        related: [{ file: live, note: 'the file that is read' }],
        advice: 'Make the change there.',
        offers: [
          saying(
            'Put this file in its place.',
            mayReplace ? likely({ kind: 'move', file, to: live, replaces: true }) : undefined,
          ),
        ],
      });
    }
  },
};
