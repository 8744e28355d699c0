import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect } from 'vitest';
import { launch, settled } from './browser.js';
import { BROWSER } from './programs.js';
import { cli, scratch } from './repository.js';

export const inBrowser = describe.skipIf(!BROWSER);

/** The address of a page that is served. No request for it leaves the browser. */
const SITE = 'https://pages.example.invalid/';

let browser;
afterAll(async () => (await browser)?.close());

/** Writes the page for a folder, and gives its file. */
export function pageOf(dir, ...args) {
  const { stdout, stderr } = cli(['check', dir, '--format', 'html', '--no-cache', ...args]);
  expect(stderr).toBe('');
  const file = join(scratch(), 'audit.html');
  writeFileSync(file, stdout);
  return file;
}

/**
 * Opens a page. Every request that would leave it is answered here and listed in `page.asked`. The test fails on an
 * error in the page's script, and on any request that it does not take off that list.
 */
export async function open({ onTestFinished }, file, hash = '', { isServed, ...options } = {}) {
  browser ??= launch();
  const context = await (await browser).newContext({ viewport: { width: 1280, height: 900 }, ...options });
  const page = await context.newPage();
  const faults = [];
  page.asked = [];
  await context.route(/^https?:/, (route) => {
    page.asked.push(route.request().url());
    return route.fulfill({ contentType: 'image/svg+xml', body: '<svg xmlns="http://www.w3.org/2000/svg"/>' });
  });
  await context.route(SITE, (route) => route.fulfill({ path: file }));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => faults.push(dialog.message()) && dialog.dismiss());
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect([...faults, ...page.asked]).toEqual([]);
  });
  page.setDefaultTimeout(30_000);
  await page.goto((isServed ? SITE : pathToFileURL(file)) + hash);
  await settled(page);
  return page;
}

export async function listedRules(page) {
  await settled(page);
  return page.locator('#list h3 a').allTextContents();
}

/** Ticks all fixes, and gives the bytes of the patch. */
export async function patchForAll(page) {
  await page.getByRole('button', { name: /^Tick all/ }).click();
  return patchOfTicks(page);
}

export async function patchOfTicks(page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download the patch' }).click(),
  ]);
  return readFileSync(await download.path());
}
