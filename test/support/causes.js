import { expect } from 'vitest';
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

/** Each of `offers` stands for one error: "none", or how sure its fix is and the rows that it writes. */
export async function expectCauses(_, { base, ...head }, offers, says = '') {
  const errors = errorsOf(await check(system(head), base && system(base)));
  const offer = (fix) => (fix ? `${fix.safe ? 'safe' : 'likely'}: ${fix.edits.flatMap(told).join(' | ')}` : 'none');
  expect(errors.map(({ fix }) => offer(fix))).toEqual([offers].flat());
  expect(errors.map(({ message }) => message).join('\n')).toContain(says);
}
