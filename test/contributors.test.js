import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diffLines } from 'diff';
import { expect, it } from 'vitest';
import { cli, contents, fixed, PROJECT, repository } from './support/repository.js';
import { CHOPPED, TACS, world } from './support/world.js';

const [introduction, ...examples] = readFileSync(join(PROJECT, 'docs/contributors.md'), 'utf8').split('\n### ');
const blocksIn = (text) => [...text.matchAll(/```diff\n(.*?)```/gs)].map(([, block]) => block);
const filesIn = (block) =>
  [...block.matchAll(/^@@ (\S+)(?: → (\S+))? @@\n([^@]*)/gm)].map(([, from, to = from, lines]) => ({
    from,
    to,
    lines: lines.split('\n').slice(0, -1),
  }));

/** An added line takes the place of the one just removed, or else goes last. A file with no line left is deleted. */
function withEdits(original, block) {
  const files = { ...original };
  for (const { from, to, lines } of filesIn(block)) {
    const text = files[from]?.split('\n').slice(0, -1) ?? [];
    let at = text.length;
    for (const line of lines) {
      if (line[0] !== '-') text.splice(at++, 0, line.slice(1));
      else {
        at = text.indexOf(line.slice(1));
        expect(text.splice(at, 1)).toEqual([line.slice(1)]);
      }
    }
    delete files[from];
    if (text.length) files[to] = `${text.join('\n')}\n`;
  }
  return files;
}

const difference = (before, after) =>
  Object.keys({ ...before, ...after })
    .filter((path) => before[path] !== after[path])
    .sort()
    .map((path) => {
      const parts = diffLines(before[path] ?? '', after[path] ?? '').filter(({ added, removed }) => added || removed);
      return `@@ ${path} @@\n${parts.map(({ added, value }) => value.replace(/^(?=.)/gm, added ? '+' : '-')).join('')}`;
    })
    .join('');

const shown = withEdits({}, blocksIn(introduction)[0]);
const { [CHOPPED]: rows, ...tracks } = shown;
const base = { ...world({ 'tach.csv': rows.trim().split('\n'), 'updates.csv': [] }), ...tracks };

const isDraft = (text) => text.includes('what `/routecheck add 1` commits');

it.each(examples.filter(isDraft).map((text) => [text.split('\n')[0], ...blocksIn(text)]))('%s', (_, yours, bots) => {
  const before = world({
    'systems.csv': [TACS],
    'tach.csv': null,
    'tach_con.csv': null,
    'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'],
  });
  const head = withEdits(before, yours);
  const dir = repository(before, head);
  cli(['add', dir, '--base', 'HEAD', '1']);
  expect(difference(head, contents(dir))).toBe(bots);
});

it.each(examples.filter((text) => !isDraft(text)).map((text) => [text.split('\n')[0], ...blocksIn(text)]))(
  '%s',
  async (_, yours, bots) => {
    const head = withEdits(base, yours);
    const { files, result } = await fixed(head, { base, unsafe: true });
    expect(difference(head, files)).toBe(bots);
    expect(result.findings.filter(({ severity }) => severity !== 'notice')).toEqual([]);
  },
);
