import { chromium } from 'playwright-core';
import { BROWSER } from './programs.js';

export const launch = () =>
  chromium.launch({
    executablePath: BROWSER,
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
  });

/** Waits until the audit page shows what its address asks for. */
export const settled = (page) =>
  page.evaluate(async () => {
    do await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    while (document.querySelector('main').ariaBusy !== 'false');
  });
