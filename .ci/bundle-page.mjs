// Makes the template of the audit page: one file with its style, its script and a policy that allows nothing else.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

async function bundled(entry, options) {
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, minify: true, write: false, ...options });
  return outputFiles[0].text;
}

const digest = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

export async function bundlePage(folder) {
  const licences = ['leaflet/LICENSE', 'fastest-levenshtein/LICENSE.md']
    .map((file) => `${file}\n${readFileSync(join('node_modules', file), 'utf8').replaceAll('\r', '')}`)
    .join('\n');
  const script = await bundled('src/page/main.ts', {
    target: 'es2022',
    legalComments: 'none',
    footer: { js: `/*\n${licences}*/` },
  });
  // Leaflet's pictures are for controls that the page does not have.
  const style = await bundled('src/page/page.css', { loader: { '.png': 'empty' } });
  const policy = `default-src 'none'; script-src ${digest(script)}; style-src ${digest(style)}; img-src data: https://tile.openstreetmap.org; base-uri 'none'; form-action 'none'`;
  const page = readFileSync('src/page/page.html', 'utf8')
    .replace('<!-- policy -->', `<meta http-equiv="Content-Security-Policy" content="${policy}">`)
    .replace('<!-- style -->', () => `<style>${style}</style>`)
    .replace('<!-- script -->', () => `<script>${script}</script>`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'page.html'), page);
}
