import { afterEach, expect, it, vi } from 'vitest';
import { explainFailure } from '../src/common/failure.js';

afterEach(() => vi.unstubAllEnvs());

it.each([
  ['takoma/routecheck', 'https://github.example/takoma/routecheck/issues'],
  ['', 'https://forum.travelmapping.net'],
])('gives an address for a fault of ours in the action %j', (host, address) => {
  vi.stubEnv('GITHUB_SERVER_URL', 'https://github.example');
  vi.stubEnv('GITHUB_ACTION_REPOSITORY', host);
  expect(explainFailure(new Error('Oops'))).toContain(`report it at ${address} with this: Oops`);
});
