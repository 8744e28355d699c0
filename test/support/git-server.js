import { spawn } from 'node:child_process';

/** Answers a request of git's smart HTTP protocol for the repositories under `root`, and gives the bytes sent. */
export function serveGit(root, request, response) {
  const url = new URL(request.url, 'http://127.0.0.1');
  const env = {
    ...process.env,
    GIT_PROJECT_ROOT: root,
    GIT_HTTP_EXPORT_ALL: '1',
    REMOTE_USER: 'token',
    REQUEST_METHOD: request.method,
    PATH_INFO: url.pathname,
    QUERY_STRING: url.search.slice(1),
    CONTENT_TYPE: request.headers['content-type'] ?? '',
    HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
    GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
  };
  const backend = spawn('git', ['http-backend'], { env, stdio: ['pipe', 'pipe', 'ignore'] });
  request.pipe(backend.stdin).on('error', () => {});
  let [head, bytes] = [Buffer.alloc(0), 0];
  backend.stdout.on('data', (chunk) => {
    bytes += chunk.length;
    if (response.headersSent) return response.write(chunk);
    head = Buffer.concat([head, chunk]);
    const end = head.indexOf('\r\n\r\n');
    if (end < 0) return;
    const lines = head.toString('latin1', 0, end).split('\r\n');
    const { Status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ')));
    response.writeHead(Number.parseInt(Status, 10), headers).write(head.subarray(end + 4));
  });
  return new Promise((resolve) =>
    backend.on('close', () => {
      response.end();
      resolve(bytes);
    }),
  );
}

export const isGitRequest = ({ url }) => /\/(info\/refs\?|git-(upload|receive)-pack$)/.test(url);
