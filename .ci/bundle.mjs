// Bundles the command line, the action, their worker thread and the audit page into dist/, or into the folder given.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { bundlePage } from './bundle-page.mjs';

const target = process.argv[2] ?? 'dist';
const names = process.argv[3]?.split(',') ?? ['cli', 'worker', 'action', 'page'];

if (names.includes('page')) await bundlePage(join(target, 'page'));
for (const name of names.filter((name) => name !== 'page')) {
  const options = {
    cache: false,
    quiet: true,
    esm: true,
    transpileOnly: true,
    license: 'licenses.txt',
    target: 'es2022',
  };
  const { code, assets } = await ncc(resolve('src', name, 'main.ts'), options);
  const folder = join(target, name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'index.js'), code.replaceAll('\r\n', '\n'), { mode: name === 'cli' ? 0o755 : 0o644 });
  for (const [file, { source }] of Object.entries(assets)) {
    if (source.length) writeFileSync(join(folder, file), source.toString().replaceAll('\r\n', '\n'));
  }
}
