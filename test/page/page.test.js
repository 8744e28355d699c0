import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { beforeAll, expect, it } from 'vitest';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { settled } from '../support/browser.js';
import { inBrowser, listedRules, open, pageOf, patchForAll, patchOfTicks } from '../support/page.js';
import { cli, contents, git, lay, repository, scratch } from '../support/repository.js';
import { runAction, standIn } from '../support/runner.js';
import { CONNECTED, edited, rows, TACH, TACS, world } from '../support/world.js';

const SOUND = world({
  'regions.csv': ['NT;North Takoma;TAK;NA;State', 'CT;Central Takoma;TAK;NA;State', 'PA;Pennsylvania;USA;NA;State'],
  'systems.csv': [TACH, TACS],
  'tach.csv': ['tach;NT;H1;;;;nt.h001;', 'tach;NT;H2;;;;nt.h002;', 'tach;PA;H3;;;;pa.h003;'],
  'tacs.csv': ['tacs;CT;S1;;;;ct.s001;'],
  [H1]: northward('AshRd', 'mainSt', 'OakAve'),
  [H2]: [point('H1', 40.0301), point('ElmSt', 40.03, -100.01)],
  'CT/tacs/ct.s001.wpt': [point('AshRd', 42), point('+X1', 42.1, -100.01), point('YewLn', 42.2)],
});
const FILES = edited(SOUND, CONNECTED, 'pa.h003', 'pa.h03');
const ALL = ['unknown-root', 'label-lowercase', 'near-miss', 'visible-distance'];

const cardOf = (page, rule) => page.locator('#list article', { hasText: rule });

inBrowser('the audit page', () => {
  let dir;
  let file;
  beforeAll(() => {
    dir = repository(FILES);
    git(dir, 'remote', 'add', 'origin', 'git@github.com:takoma/data.git');
    file = pageOf(dir);
  });

  it('opens on the overview, with the findings below it by worth', async (context) => {
    const page = await open(context, file);
    expect(await page.locator('#verdict').innerText()).toBe(
      '1 error would stop the site update. Wrong on the site: 2 in active systems and 0 in preview. 1 other finding can wait.',
    );
    expect(await page.locator('#overview').innerText()).toMatch(
      /stop the site update: 1.*unknown-root\s+1\s+1.*on the site: 2.*style: 1.*development: nothing.*PA Pennsylvania\s+1\s+0\s+0\s+0\s+1/s,
    );
    expect(await listedRules(page)).toEqual(ALL);
  });

  it.for([
    ['#region=nt', ['label-lowercase', 'near-miss']],
    ['#region=PA,CT', ['unknown-root', 'visible-distance']],
    ['#region=Central+Takoma,Pennsylvania', ['unknown-root', 'visible-distance']],
    ['#region=USA', ['unknown-root']],
    ['#region=NT&rule=NEAR_MISS', ['near-miss']],
    ['#system=tacs', ['visible-distance']],
    ['#level=active&severity=warning', ['label-lowercase']],
    ['#rule=-visible-distance&fix=no', ['near-miss']],
    ['#search=ct.s001+yewln', ['visible-distance']],
  ])('shows for %s only %j', async ([hash, rules], context) => {
    expect(await listedRules(await open(context, file, hash))).toEqual(rules);
  });

  it('has a headline that follows the choice, and the headings of the tiers', async (context) => {
    const page = await open(context, file, '#region=CT');
    expect(await page.locator('#verdict').innerText()).toBe(
      'Central Takoma: Nothing is wrong on the site. 1 finding can wait.',
    );
    expect(await page.locator('#list h2').allTextContents()).toEqual(['Records and style']);
  });

  it('puts old entries last, on one card', async (context) => {
    const entries = [7, 8, 9].map((n) => `201${n}-01-15;North Takoma;H${n};nt.h00${n};Route added`);
    const page = await open(
      context,
      pageOf(lay({ ...SOUND, 'updates.csv': world({ 'updates.csv': entries })['updates.csv'] })),
    );
    expect((await listedRules(page)).slice(-2)).toEqual(['visible-distance', 'update-root']);
  });

  it('keeps every letter that is typed, though the first ones are a code', async (context) => {
    const page = await open(context, file);
    const typed = await page.locator('#region').evaluate(async (box) => {
      for (const letter of 'NTx') {
        box.value += letter;
        box.dispatchEvent(new Event('input'));
      }
      await new Promise((resolve) => setTimeout(resolve, 50));
      return box.value;
    });
    expect(typed).toBe('NTx');
  });

  it("shows on a phone that a link's filters are set", async (context) => {
    const page = await open(context, file, '#rule=near-miss', { viewport: { width: 390, height: 800 } });
    expect(await page.locator('#more-filters summary').innerText()).toContain('rule near-miss');
  });

  it("fits the map to most of a country's findings", async (context) => {
    const at = (lon) => [point('ashRd', 40, lon), point('OakAve', 40.01, lon)];
    const tracks = { [H1]: at(-100), [H2]: at(-101), 'CT/tach/ct.h003.wpt': at(50) };
    const overseas = world({ 'tach.csv': [...rows(1, 2), 'tach;CT;H3;;;;ct.h003;'], ...tracks });
    const page = await open(context, pageOf(lay(overseas)), '#region=Takoma');
    expect(await page.locator('.pin').allTextContents()).toEqual(['▲', '▲']);
  });

  it.for([1280, 390])(
    'keeps labels whole and apart, and each route on a road visible, at %d px',
    async (width, context) => {
      const road = (label, lat) => [point('AshRd', 39.99), point(label, lat)];
      const tracks = ['SixteenthAveNorth', 'OldTurnpikeRd_W', 'MainStreetBridge', 'RiverRd_Extension', 'H9'].map(
        (label, n) => [`NT/tach/nt.h00${n + 1}.wpt`, road(label, n ? 40.0001 : 40)],
      );
      const crowded = world({ 'tach.csv': rows(1, 2, 3, 4, 5), ...Object.fromEntries(tracks) });
      const page = await open(context, pageOf(lay(crowded)), '#rule=near-miss', { viewport: { width, height: 800 } });
      await page.getByLabel('Tick to accept').first().check();
      await page.getByRole('button', { name: 'Show on the map' }).first().click();
      await page.getByText('Drawn:').waitFor();
      const boxesOf = (selector) =>
        page.locator(selector).evaluateAll((all) => all.map((own) => own.getBoundingClientRect().toJSON()));
      const [labels, [map], [bar]] = await Promise.all(['.leaflet-tooltip', '#map', '#ticked'].map(boxesOf));
      const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      const isWhole = (box) =>
        box.left >= map.left && box.right <= map.right && box.top >= map.top && box.bottom <= map.bottom;
      expect(labels.filter((a) => isWhole(a) && labels.every((b) => a === b || !overlap(a, b)))).toHaveLength(5);
      expect([overlap(map, bar), bar.height < 60]).toEqual([false, true]);
      const widths = await page
        .locator('#map path[class^=route]:not(.waypoint)')
        .evaluateAll((all) => all.map((line) => +line.getAttribute('stroke-width')));
      expect(widths).toEqual([...new Set(widths)].sort((a, b) => b - a));
    },
  );

  it('ticks only fixes with "Tick all", and keeps ticks over a reload', async (context) => {
    const page = await open(context, file);
    await page.getByRole('button', { name: 'Tick all 2 fixes' }).click();
    await page.reload();
    await settled(page);
    expect(await page.locator('#ticked-status').innerText()).toBe('2 ticked: 2 to fix, 0 to accept');
    expect(await page.getByLabel('Tick to fix').first().isChecked()).toBe(true);
  });

  it('offers a choice apart, and patches it', async (context) => {
    const own = repository(world({ 'tach.csv': rows(1, 3, 2, 4) }));
    const page = await open(context, pageOf(own));
    expect(await page.getByRole('button', { name: /^Tick all/ }).count()).toBe(0);
    await page.getByLabel('Tick to choose').check();
    execFileSync('git', ['apply'], { cwd: own, input: await patchOfTicks(page) });
    expect(contents(own)).toEqual(world({ 'tach.csv': rows(1, 2, 3, 4) }));
  });

  it('gives values with which a tidy commits all that is ticked, whatever is in the filter now', async (context) => {
    const page = await open(context, file);
    await page.getByRole('button', { name: /^Tick all/ }).click();
    await page.getByLabel('Region or country').fill('CT');
    await page.getByRole('button', { name: 'Without git' }).click();
    const inputs = {};
    for (const name of ['tidy', 'regions', 'rules']) inputs[name] = await page.locator(`#tidy-${name}`).innerText();
    const github = await standIn(context, FILES);
    const { outputs } = await runAction(github, 'workflow_dispatch', {
      inputs,
      env: { GITHUB_SERVER_URL: github.url },
    });
    git(github.dir, 'checkout', '-q', outputs.branch);
    expect(contents(github.dir)).toEqual(edited(SOUND, `hwy_data/${H1}`, 'mainSt', 'MainSt'));
  });

  it('opens an address as aefb60b wrote it', async (context) => {
    const hash =
      '#region=NT,CT&system=tach&level=active&rule=-near-miss&severity=warning&fix=yes&search=main&about=label-lowercase';
    const page = await open(context, file, hash);
    expect(await listedRules(page)).toEqual(['label-lowercase']);
    expect(await page.getByRole('dialog').innerText()).toContain('label-lowercase');
  });

  it('keeps what is chosen in the address, and goes back', async (context) => {
    const page = await open(context, file);
    await page.locator('#overview').getByRole('link', { name: 'NT', exact: true }).click();
    await settled(page);
    await page.getByLabel('Severity').selectOption('notice');
    expect([await listedRules(page), new URL(page.url()).hash]).toEqual([['near-miss'], '#region=NT&severity=notice']);
    await page.goBack();
    expect(await listedRules(page)).toEqual(['label-lowercase', 'near-miss']);
    expect(await page.getByLabel('Severity').inputValue()).toBe('');
    await page.getByLabel('Search').pressSequentially('write main');
    expect(await listedRules(page)).toEqual(['label-lowercase']);
    await page.getByRole('button', { name: 'Clear the filters' }).click();
    expect(await listedRules(page)).toEqual(ALL);
  });

  it('says so if an address holds a code that does not exist', async (context) => {
    const page = await open(context, file, '#region=penn');
    expect(await page.locator('#status').innerText()).toBe(
      'No findings. There is no region “penn”. Did you mean “PA”?',
    );
  });

  it('shows a finding in context, with its fix and its links', async (context) => {
    const page = await open(context, file);
    const card = cardOf(page, 'label-lowercase');
    expect(await card.innerText()).toMatch(/1 AshRd .*\n▸\s+2 mainSt .*\n\s+3 OakAve .*- mainSt .*\+ MainSt /s);
    expect(await card.locator('mark').innerText()).toBe('mainSt');
    const commit = git(dir, 'rev-parse', 'HEAD');
    expect(await cardOf(page, 'unknown-root').locator('p a').getAttribute('href')).toBe(
      `https://github.com/takoma/data/blob/${commit}/${CONNECTED}?plain=1#L4`,
    );
    await card.getByRole('link', { name: 'label-lowercase' }).click();
    const { explanation } = JSON.parse(cli(['rules', 'label-lowercase', '--format', 'json']).stdout).rules[0];
    expect(await page.getByRole('dialog').innerText()).toContain(explanation);
  });

  it('draws the stretch of each route that a finding concerns', async (context) => {
    const page = await open(context, file);
    await cardOf(page, 'near-miss').getByRole('button', { name: 'Show on the map' }).click();
    await page.getByText('Drawn: NT H1 (solid line) and NT H2 (dashed line).').waitFor();
    expect(await page.locator('.leaflet-tooltip').allTextContents()).toEqual(['OakAve', 'H1']);
    expect(await page.locator('.leaflet-control-scale-line').first().innerText()).toMatch(/^\d\d m$/);
    expect(await page.locator('#map path[class^=route]:not(.waypoint)').count()).toBe(2);
  });

  it('has pins for the chosen findings only, and draws a long gap from end to end', async (context) => {
    const page = await open(context, file, '#system=tacs');
    await page.locator('.pin').click();
    await page.locator('#picked article', { hasText: 'visible-distance' }).waitFor();
    expect(await page.locator('.leaflet-tooltip').allTextContents()).toEqual(['AshRd', 'YewLn']);
    expect(await page.locator('.waypoint').count()).toBe(3);
  });

  it("has a region's findings on a phone's first screen, and goes to them from the overview", async (context) => {
    const top = async (page) => (await page.locator('#list article').first().boundingBox()).y;
    const phone = { viewport: { width: 390, height: 800 } };
    expect(await top(await open(context, file, '#region=NT', phone))).toBeLessThan(500);
    const page = await open(context, file, '', phone);
    await page.getByRole('button', { name: 'Go to the findings' }).click();
    expect(await top(page)).toBeLessThan(150);
  });

  it("puts one route's findings of one rule on one card", async (context) => {
    const page = await open(context, pageOf(lay(world({ [H1]: northward('ashRd', 'elmSt', 'oakAve') }))));
    expect(await listedRules(page)).toEqual(['label-lowercase']);
    await page.getByText('2 more on this route').click();
    await page.getByRole('button', { name: 'Tick these 3' }).click();
    expect(await page.locator('#ticked').innerText()).toContain('3 ticked');
  });

  it('has a backdrop of its own, and no box for tiles, when it is opened from a file', async (context) => {
    const page = await open(context, file);
    await page.locator('#map canvas').waitFor();
    expect(await page.getByLabel('Load the background').isVisible()).toBe(false);
  });

  it.for([
    ['that exist', { 'datacheckfps.csv': 'header\r\nat.a001;A;;;X;\r\nzz.z001;A;;;X;', 'nmpfps.log': '' }],
    ['that do not', {}],
  ])('accepts findings in the patch as the command line does, in files %s', async ([, files], context) => {
    const [ours, theirs] = [1, 2].map(() => repository({ ...SOUND, ...files }));
    const page = await open(context, pageOf(ours));
    for (const box of await page.getByLabel('Tick to accept').all()) await box.check();
    const patch = await patchForAll(page);
    execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: ours, input: patch });
    cli(['fix', theirs]);
    cli(['accept', theirs, '1', '2']);
    expect(contents(ours)).toEqual(contents(theirs));
  });

  it('loads tiles only when asked, with their credit', async (context) => {
    const page = await open(context, file, '', { isServed: true });
    expect(page.asked).toEqual([]);
    const box = page.getByLabel('Load the background');
    await box.check();
    await page.waitForFunction(() => !document.querySelector('.leaflet-tile:not(.leaflet-tile-loaded)'));
    expect(await page.locator('#map').innerText()).toContain('© OpenStreetMap contributors');
    expect(new Set(page.asked.splice(0).map((url) => new URL(url).host))).toEqual(new Set(['tile.openstreetmap.org']));
    await box.uncheck();
    expect(await page.locator('.leaflet-tile').count()).toBe(0);
  });

  it('gives lines that accept the ticked findings, over a change of filters', async (context) => {
    const page = await open(context, file, '#region=CT');
    await page.getByLabel('Tick to accept').check();
    await page.getByLabel('Region or country').fill('NT');
    await cardOf(page, 'near-miss').getByLabel('Tick to accept').check();
    await page.getByRole('button', { name: 'Without git' }).click();
    const linesFor = (name) => page.getByRole('textbox', { name }).inputValue();
    const accepted = lay({
      ...FILES,
      'datacheckfps.csv': `header\n${await linesFor('datacheckfps.csv')}`,
      'nmpfps.log': await linesFor('nmpfps.log'),
    });
    const { findings } = JSON.parse(cli(['check', accepted, '--format', 'json']).stdout);
    expect(findings.map(({ rule }) => rule)).toEqual(['unknown-root', 'label-lowercase']);
  });

  it('shows what is new and what has been mended', async (context) => {
    const earlier = join(scratch(), 'earlier.json');
    const then = edited(SOUND, `hwy_data/${H2}`, 'ElmSt', 'elmSt');
    writeFileSync(earlier, cli(['check', lay(then), '--format', 'json']).stdout);
    const page = await open(context, pageOf(dir, '--earlier', earlier));
    expect(await listedRules(page)).toEqual(ALL);
    await page.getByRole('link', { name: '1 new' }).click();
    expect(await listedRules(page)).toEqual(['unknown-root']);
    await page.getByLabel('Since last time').selectOption('mended');
    await settled(page);
    expect(await page.locator('#list').innerText()).toMatch(/warning label-lowercase\s+mended.*elmSt/s);
  });

  it('works by keyboard alone', async (context) => {
    const page = await open(context, file);
    const tabTo = async (target) => {
      for (let n = 0; n < 80 && !(await target.evaluate((own) => own === document.activeElement)); n++)
        await page.keyboard.press('Tab');
    };
    await tabTo(page.getByLabel('Region or country'));
    await page.keyboard.type('ct');
    expect(await listedRules(page)).toEqual(['visible-distance']);
    await tabTo(page.getByLabel('Tick to accept'));
    await page.keyboard.press('Space');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect(await page.evaluate(() => document.activeElement.id)).toBe('download');
    await tabTo(page.locator('.pin'));
    await page.keyboard.press('Enter');
    await page.locator('#picked article').waitFor();
    await tabTo(page.getByRole('button', { name: 'Without git' }));
    await page.keyboard.press('Enter');
    expect(await page.getByRole('textbox', { name: 'datacheckfps.csv' }).inputValue()).toContain('VISIBLE_DISTANCE');
    await page.keyboard.press('Escape');
    expect(await page.getByRole('dialog').count()).toBe(0);
  });

  it.for([
    ['light', 1280],
    ['dark', 1280],
    ['light', 320],
    ['dark', 390],
  ])('is accessible in %s at a width of %d', async ([colorScheme, width], context) => {
    const page = await open(context, file, '', { colorScheme, viewport: { width, height: 800 } });
    await page.evaluate(axe.source);
    const faults = async () =>
      (await page.evaluate(() => window.axe.run())).violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${id}: ${html}`),
      );
    expect(await faults()).toEqual([]);
    await page.getByRole('button', { name: /^Tick all/ }).click();
    await cardOf(page, 'near-miss').getByRole('button', { name: 'Show on the map' }).click();
    expect(await faults()).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    await page.getByRole('button', { name: 'Without git' }).click();
    await page.getByRole('dialog').waitFor();
    expect(await faults()).toEqual([]);
  });

  it('finds what lies far down a long list', async (context) => {
    const numbers = Array.from({ length: 310 }, (_, at) => at + 100);
    const tracks = numbers.map((n) => [
      `NT/tach/nt.h${n}.wpt`,
      [point(`ash${n}`, 40.01, -n / 10), point('OakAve', 40.02, -n / 10)],
    ]);
    const large = lay(world({ 'tach.csv': rows(...numbers), ...Object.fromEntries(tracks) }));
    const page = await open(context, pageOf(large, '--try-all'));
    await page.getByRole('button', { name: 'Show more (285 to go)' }).click();
    await page.getByRole('button', { name: 'Show more (260 to go)' }).waitFor();
    await page.getByLabel('Search').fill('ash409');
    await settled(page);
    expect(await page.locator('#list').innerText()).toMatch(/nt\.h409\.wpt/);
  });

  it('says so if there is nothing to find, and if the file has been cut', async (context) => {
    const clean = pageOf(lay(world()));
    expect(await (await open(context, clean)).locator('header').innerText()).toContain('Nothing here would stop');
    const page = await open(context, clean);
    writeFileSync(clean, readFileSync(clean, 'utf8').replace(/(id="contents">.{40}).*?</, '$1<'));
    await page.reload();
    await page.getByText('The file may be incomplete').waitFor();
  });

  it.for([
    '</script><img/src=//example.invalid/x/onerror=alert(1)>',
    `"'><svg/onload=alert(1)>`,
    'javascript:alert(1)',
  ])('keeps %s as text in every field, label and file name', async (text, context) => {
    const name = text.replaceAll('/', '');
    const hostile = world({
      'regions.csv': [`NT;${text};TAK;NA;State`, `${name};${text};${text};NA;State`],
      'countries.csv': [`TAK;${text}`, `${text};${text}`],
      'systems.csv': [`tach;TAK;${text};TMblue;1;active`, `${name};TAK;${text};${text};1;${text}`],
      'tach.csv': [`tach;NT;${text};;;;nt.h001;`, `tach;${name};${text};${text};${text};${text};nt.h002;${text}`],
      'updates.csv': [[text, text, text, text, text].join(';')],
      [H1]: [point(`<img/src=x>`, 40.01), point(`${text.slice(0, 20)} ${text}`, 40.02), point('OakAve', 40.01)],
      [`NT/tach/${name}.wpt`]: [text],
    });
    const page = await open(context, pageOf(lay(hostile)), `#${new URLSearchParams({ about: text })}`);
    expect(await page.locator('#list').innerText()).toContain(text);
    const drawn = [];
    for (const button of await page.getByRole('button', { name: 'Show on the map' }).all()) {
      await button.click();
      drawn.push(...(await page.locator('.leaflet-tooltip').allTextContents()));
    }
    expect(drawn).toContain('<img/src=x>');
    const links = await page.locator('a').evaluateAll((all) => all.map((link) => link.getAttribute('href')));
    expect(links.filter((href) => !/^(#|https:\/\/github\.com\/TravelMapping\/)/.test(href))).toEqual([]);
    await page.getByLabel('Region or country').fill(text);
    await page.keyboard.press('Enter');
    await page.getByLabel('Search').fill(text);
    await settled(page);
    expect(await page.locator('img, [onload], [onerror]').count()).toBe(0);
  });
});
