import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    globalSetup: ['test/support/scratch.js', 'test/support/needs-browser.js'],
    // This package imports JSON in a way that only a bundler accepts.
    server: { deps: { inline: ['@actions/workflow-parser'] } },
  },
});
