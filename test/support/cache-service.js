import { createServer } from 'node:http';

/** A stand-in for GitHub's cache service and its blob store, on a loopback port. If `silent`, it answers nothing. */
export async function cacheService({ onTestFinished }, github, { silent = false } = {}) {
  const entries = new Map();
  const calls = {
    CreateCacheEntry({ key, version }) {
      if (entries.has(key)) return [409, { code: 'already_exists', msg: 'cache entry already exists' }];
      entries.set(key, { version });
      return [200, { ok: true, signed_upload_url: `${url}/account/blobs/${key}?sig=1` }];
    },
    FinalizeCacheEntryUpload: () => [200, { ok: true, entry_id: '1' }],
    GetCacheEntryDownloadURL({ key, restore_keys = [], version }) {
      const fits = ([name, entry]) =>
        entry.version === version && [key, ...restore_keys].some((start) => name.startsWith(start));
      const [found] = [...entries].findLast(fits) ?? [];
      return [200, { ok: Boolean(found), matched_key: found, signed_download_url: `${url}/account/blobs/${found}` }];
    },
  };
  const server = createServer(async (request, response) => {
    if (silent) return;
    const body = Buffer.concat(await request.toArray());
    const name = new URL(request.url, url).pathname.split('/').at(-1);
    if (request.method === 'PUT') {
      entries.get(name).bytes = body;
      return response.writeHead(201).end();
    }
    if (!calls[name]) return response.end(entries.get(name).bytes);
    const [status, answer] = calls[name](JSON.parse(body));
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(answer));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => server.close().closeAllConnections());
  // The client uses today's protocol only where the server is GitHub's own or ends in .localhost. git ignores the host.
  const GITHUB_SERVER_URL = `file://github.localhost${github.root}`;
  return {
    entries,
    env: {
      GITHUB_SERVER_URL,
      ACTIONS_RESULTS_URL: url,
      ACTIONS_CACHE_SERVICE_V2: 'true',
      ACTIONS_RUNTIME_TOKEN: 'token',
    },
  };
}
