import { defineConfig } from 'vitest/config';

/** These hold much memory, which slows every start of git, so each gets a process of its own. The others share one. */
const LARGE = [
  'test/{action,page}/*.test.js',
  'test/check/limits.test.js',
  'test/read/read.test.js',
  'test/workflows.test.js',
];

/** With RUNS the property tests try that many cases, and take as long as they need. */
const TIME_LIMIT = process.env.RUNS ? 0 : 300_000;

const project = (name, files) => ({
  // Vite would warn of each of the workflow parser's source maps.
  logLevel: 'error',
  test: {
    name,
    ...files,
    testTimeout: TIME_LIMIT,
    hookTimeout: TIME_LIMIT,
    // This package imports JSON in a way that only a bundler accepts.
    server: { deps: { inline: ['@actions/workflow-parser'] } },
  },
});

export default defineConfig({
  test: {
    // One more than a small machine has cores, since the tests of time limits only wait.
    maxWorkers: 3,
    globalSetup: ['test/support/scratch.js', 'test/support/programs.js'],
    projects: [
      project('large', { include: LARGE }),
      project('small', { include: ['test/**/*.test.js'], exclude: LARGE, isolate: false }),
    ],
  },
});
