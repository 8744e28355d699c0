import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { H1, northward } from '../../src/rules/example.js';
import { inBrowser, listedRules, open, patchForAll } from '../support/page.js';
import { contents, lay, scratch } from '../support/repository.js';
import { runAction, standIn } from '../support/runner.js';
import { CONNECTED, edited, rows, world } from '../support/world.js';

const BASE = world({
  'tach.csv': [...rows(1), 'tach;CT;H2;;;;ct.h002;'],
  [H1]: northward('AshRd', 'mainSt', 'OakAve'),
});
const BROKEN = edited(BASE, CONNECTED, 'ct.h002', 'ct.h02');

inBrowser("the action's page", () => {
  it('is named in the summary, links to the commit, and compares with last week', async (context) => {
    const github = await standIn(context, BASE);
    const first = await runAction(github, 'schedule', { inputs: { earlier: join(scratch(), 'none.json') } });
    expect([first.status, first.outputs['html-file']]).toEqual([0, undefined]);
    expect(first.summary).toContain('Nothing is marked as new or mended');
    const commit = github.commitTo('main', BROKEN);
    const { outputs, summary } = await runAction(github, 'schedule', {
      inputs: { formats: 'html', earlier: first.outputs['report-file'] },
    });
    expect(summary).toMatch(/1 new, 0 mended.*`routecheck\.html`.*\/actions\/runs\/42#artifacts\)/s);
    const page = await open(context, outputs['html-file'], '#since=new');
    expect(await listedRules(page)).toEqual(['unknown-root']);
    expect(await page.locator('#list p a').getAttribute('href')).toContain(`takoma/data/blob/${commit}/${CONNECTED}`);
  });

  it('keeps to the regions, rules and levels of a dispatch', async (context) => {
    const { outputs } = await runAction(await standIn(context, BROKEN), 'workflow_dispatch', {
      inputs: { formats: 'html', regions: 'nt', levels: 'Active', rules: 'label-lowercase unknown-root' },
    });
    expect(JSON.parse(readFileSync(outputs['report-file'], 'utf8')).counts).toEqual({
      error: 0,
      warning: 1,
      notice: 0,
    });
    const page = await open(context, outputs['html-file']);
    expect(await listedRules(page)).toEqual(['label-lowercase']);
    const header = await page.locator('header').innerText();
    expect(header).toContain('This covers only the regions “nt”');
    expect(header).not.toContain('Nothing here');
  });

  it("has a patch for a pull request's own branch", async (context) => {
    const github = await standIn(context, BASE);
    github.push(BROKEN);
    const { outputs } = await runAction(github, 'pull_request', { inputs: { formats: 'html' } });
    const dir = lay(BROKEN);
    execFileSync('git', ['apply'], { cwd: dir, input: await patchForAll(await open(context, outputs['html-file'])) });
    expect(contents(dir)).toEqual(BASE);
  });
});
