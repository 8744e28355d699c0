import { examine } from '../../src/check/examine.js';
import { localTarget } from '../../src/check/target.js';
import { offersOf } from '../../src/findings/finding.js';
import { present } from '../../src/present/present.js';
import { repair } from '../../src/repair/repair.js';
import { writeChanges } from '../../src/snapshot/write.js';
import { contents, prepared, TODAY } from './repository.js';

/** A finding's offers in short: each grade, with the name of an alternative. */
export const gradesOf = (finding) =>
  offersOf(finding).map(({ grade, alternative }) => [grade, alternative].filter(Boolean).join(' '));

/** The files after `routecheck fix NUMBER`, for the nth offer of the first finding that has one. */
export async function afterOffer(nth, files, base, options) {
  const [dir, ref] = prepared(files, base);
  const target = await localTarget(dir, ref);
  const finding = present(await examine(target, { ...TODAY, ...options })).findings.find((own) => offersOf(own).length);
  writeChanges(
    dir,
    (await repair(target, { picks: [{ finding, offer: offersOf(finding)[nth] }] }, { ...TODAY, ...options })).changes,
  );
  return contents(dir);
}
