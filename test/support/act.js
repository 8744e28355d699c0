import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, dirname, join } from 'node:path';
import { READ_TOKEN, UPSTREAM, WRITE_TOKEN } from './github.js';
import { ACT, ACTION_NODE, ISOLATED } from './programs.js';
import { lay, PROJECT, scratch } from './repository.js';

/** Takes the place of actions/upload-artifact, and only makes sure that the files are there. */
const UPLOAD = `
inputs: { name: { description: Name }, path: { description: Files }, archive: { description: Zip } }
runs:
  using: composite
  steps:
    - shell: bash
      env: { FILES: "\${{ inputs.path }}" }
      run: for file in $FILES; do test -f "$file" && echo "Uploaded $(basename "$file")"; done
`;

function product() {
  const dir = scratch();
  for (const path of ['action.yml', 'package.json', 'dist'])
    cpSync(join(PROJECT, path), join(dir, path), { recursive: true });
  return dir;
}

/** The token that GitHub would give: a fork's pull request, and a workflow that asks for no more, can only read. */
const tokenFor = (event, workflow) => (event !== 'pull_request' && /: write/.test(workflow) ? WRITE_TOKEN : READ_TOKEN);

/** Runs a workflow under act, where the stand-in is all that the network has. */
export async function act(github, workflow, event, payload) {
  const repository = payload.repository ?? UPSTREAM;
  const dir = lay({ 'workflow.yml': workflow, 'event.json': JSON.stringify({ ...payload, repository }) });
  const socketFile = join(dir, 'github.sock');
  const bridge = createServer((socket) => github.server.emit('connection', socket)).listen(socketFile);
  await once(bridge, 'listening');
  const actions = [...workflow.matchAll(/uses: (\S+)/g)].map(
    ([, name]) => `${name}=${name.startsWith('actions/upload-artifact@') ? lay({ 'action.yml': UPLOAD }) : product()}`,
  );
  const variables = {
    GITHUB_SERVER_URL: github.url,
    GITHUB_API_URL: github.url,
    GITHUB_GRAPHQL_URL: `${github.url}/graphql`,
    GITHUB_REPOSITORY: repository.full_name,
    SHA_REF: github.tip('main'),
  };
  const [command, ...args] = [
    ...ISOLATED,
    ...[process.execPath, join(PROJECT, 'test/support/loopback.mjs'), socketFile, new URL(github.url).port],
    ...[ACT, event, '-C', scratch(), '-W', join(dir, 'workflow.yml'), '-e', join(dir, 'event.json')],
    ...['-P', 'ubuntu-latest=-self-hosted', '--action-offline-mode', '--no-cache-server'],
    ...['--container-daemon-socket', '-', '-s', `GITHUB_TOKEN=${tokenFor(event, workflow)}`],
    ...actions.flatMap((action) => ['--local-repository', action]),
    ...Object.entries(variables).flatMap(([name, value]) => ['--env', `${name}=${value}`]),
  ];
  const env = {
    PATH: [dirname(ACTION_NODE), process.env.PATH].join(delimiter),
    HOME: dir,
    ACT_DISABLE_VERSION_CHECK: '1',
    DOCKER_HOST: `unix://${join(dir, 'none.sock')}`,
  };
  return new Promise((resolve) =>
    execFile(command, args, { cwd: dir, env, maxBuffer: 1 << 26 }, (error, stdout, stderr) => {
      bridge.close();
      resolve({ status: error?.code ?? 0, log: stdout + stderr });
    }),
  );
}
