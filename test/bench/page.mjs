import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { launch, settled } from '../support/browser.js';

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** The seconds from a change of the address until the page has drawn its answer. */
async function answerTime(page, hash) {
  return page.evaluate(async (wanted) => {
    const start = performance.now();
    await new Promise((resolve) => {
      addEventListener('hashchange', resolve, { once: true });
      location.hash = wanted;
    });
    do await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    while (document.querySelector('main').ariaBusy !== 'false');
    return (performance.now() - start) / 1000;
  }, hash);
}

/** Opens an audit page in Chromium, and times its start and one filter of each kind. */
export async function benchPage(file, rounds) {
  const browser = await launch();
  const runs = [];
  for (let round = 0; round < rounds; round++) {
    const page = await browser.newPage({ offline: true });
    await page.goto(pathToFileURL(file).href);
    await settled(page);
    const start = await page.evaluate(() => performance.now() / 1000);
    const linked = (name) => page.locator(`#overview a[href^="#${name}="]`).last().getAttribute('href');
    const hashes = [await linked('region'), await linked('rule'), '#severity=warning', '#level=active', '#fix=no'];
    const filters = [];
    for (const hash of hashes) filters.push(await answerTime(page, hash));
    const firstSearch = await answerTime(page, '#search=label');
    runs.push({ start, filter: Math.max(...filters), firstSearch, search: await answerTime(page, '#search=point') });
    await page.close();
  }
  await browser.close();
  const seconds = (key) => `${median(runs.map((run) => run[key])).toFixed(2)} s`;
  console.log(
    `  ${(statSync(file).size / 1e6).toFixed(1)} MB, usable after ${seconds('start')}; slowest filter ${seconds('filter')}; a search at once ${seconds('firstSearch')}, the next ${seconds('search')}`,
  );
}
