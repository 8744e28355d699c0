import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'vitest';
import { H1, northward } from '../../src/rules/example.js';
import { commit, git, repository, scratch } from '../support/repository.js';
import { runAction, standIn } from '../support/runner.js';
import { world } from '../support/world.js';

async function withLists(
  context,
  labels,
  { lists = 'takoma/lists', layout, meanwhile, before = ['MainSt', 'OakSt'] } = {},
) {
  const github = await standIn(context, world({ [H1]: northward(...before) }, layout));
  const dir = join(github.root, 'takoma/lists');
  mkdirSync(dir);
  repository(
    { 'list_files/@driver.list': 'NT H1 MainSt OakSt\n', 'rlist_files/rider.rlist': 'NT H1 MainSt OakSt\n' },
    undefined,
    dir,
  );
  github.push(world({ [H1]: northward(...labels) }, layout));
  const inputs = { lists, 'cache-dir': scratch() };
  if (meanwhile) {
    git(dir, 'config', 'uploadpack.allowFilter', 'true');
    await runAction(github, 'push', { inputs, payload: { before: github.tip('main'), after: github.tip('main') } });
    meanwhile(dir);
  }
  const run = await runAction(github, 'pull_request_target', {
    inputs,
    env: { GITHUB_SERVER_URL: github.url },
  });
  return { github, run };
}

describe.concurrent("travellers' lists", () => {
  it('give the total, the names as text, and a label to keep with one click', async (context) => {
    const { github, run } = await withLists(context, ['MainSt', 'OakAve']);
    context.expect(run).toMatchObject({ status: 0, outputs: { warnings: '1' } });
    context
      .expect(github.comments[0].body)
      .toMatch(/breaks 1 line in one traveller's list.*<details>.*```\n@driver: line 1\n```/s);
    github.commitSuggestions(github.reviewComments);
    context
      .expect(git(github.dir, 'show', `work:hwy_data/${H1}`))
      .toBe(northward('MainSt', 'OakAve +OakSt').join('\n'));
  });

  it('are those for railways in that layout', async (context) => {
    const { run } = await withLists(context, ['MainSt', 'OakAve'], { layout: 'data' });
    context.expect(run.summary).toContain('rider: line 1');
  });

  it('are found by an old index, along with those that have come since', async (context) => {
    const meanwhile = (dir) => {
      writeFileSync(join(dir, 'list_files/new.list'), 'NT H1 OakSt MainSt\n');
      commit(dir);
    };
    const { run } = await withLists(context, ['MainSt', 'OakAve'], { meanwhile });
    context.expect(run.summary).toContain('@driver: line 1\nnew: line 1');
  });

  it('are left on the server where the index shows that they do not use the label', async (context) => {
    // Fetching the list would now fail.
    const meanwhile = (dir) =>
      rmSync(join(dir, '.git/objects', git(dir, 'rev-parse', 'HEAD:list_files/@driver.list').replace(/../, '$&/')));
    const { run } = await withLists(context, ['MainSt', 'AshRd', 'OakSt'], {
      meanwhile,
      before: ['MainSt', 'ElmSt', 'OakSt'],
    });
    context.expect(run.summary).not.toContain('could not be read');
  });

  it('are not fetched when no line could break', async (context) => {
    const { github } = await withLists(context, ['MainSt', 'OakSt', 'ElmSt']);
    context.expect(github.gitRequests.filter((request) => request.includes('/lists'))).toEqual([]);
  });

  it('that cannot be had cost one line', async (context) => {
    const { run } = await withLists(context, ['MainSt', 'OakAve'], { lists: 'takoma/gone' });
    context
      .expect(run)
      .toMatchObject({ status: 0, summary: context.expect.stringContaining('could not be read from `takoma/gone`') });
  });
});
