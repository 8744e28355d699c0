import { expect } from 'vitest';
import { offersOf } from '../../src/findings/finding.js';
import { check, errorsOf } from './repository.js';
import { track, world } from './world.js';

const short = (text) => text.replace(/^tach;|^hwy_data\/|\/tach(?=\/)/g, '');
const told = (edit) => {
  if (edit.kind === 'move') return [`${short(edit.file)} to ${short(edit.to)}`];
  return edit.added.length ? edit.added.map(short) : edit.removed.map((line) => `delete ${short(line)}`);
};

/**
 * A system in devel, from its chopped `rows` and its `connected` rows without their System, and its .wpt `files` as
 * REGION/name. What is left out matches the chopped rows. `more` is laid over it.
 */
export function system({ rows, connected, files, more }) {
  const typed = (lines) => lines.map((line) => `tach;${line}`);
  const data = { 'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;devel'], 'tach.csv': typed(rows) };
  const all = world({ ...data, ...(connected && { 'tach_con.csv': typed(connected) }), ...more });
  if (!files) return all;
  const isGiven = (path) => !path.endsWith('.wpt') || path.replace('hwy_data/', '') in (more ?? {});
  const laid = files.map((file) => [`hwy_data/${file.replace('/', '/tach/')}.wpt`, `${track(file).join('\n')}\n`]);
  return Object.fromEntries([...Object.entries(all).filter(([path]) => isGiven(path)), ...laid]);
}

/** Each of `offers` stands for one error: "none", or the grade of its first offer and the rows that it writes. */
export async function expectCauses(_, { base, ...head }, offers, says = '') {
  const errors = errorsOf(await check(system(head), base && system(base)));
  const inShort = (offer) => (offer ? `${offer.grade}: ${offer.edits.flatMap(told).join(' | ')}` : 'none');
  expect(errors.map((error) => inShort(offersOf(error).find(({ alternative }) => !alternative)))).toEqual(
    [offers].flat(),
  );
  expect(errors.map(({ message }) => message).join('\n')).toContain(says);
}
