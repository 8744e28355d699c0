import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { RULES } from '../src/rules/index.js';
import { cli, commit, contents, git, PROJECT, repository, scratch } from './support/repository.js';
import { rows, world } from './support/world.js';

const read = (path) => readFileSync(join(PROJECT, path), 'utf8');
const ACTION = parse(read('action.yml'));

describe('the docs', () => {
  it('cover every input and output', () => {
    expect(
      Object.keys({ ...ACTION.inputs, ...ACTION.outputs }).filter(
        (name) => !read('docs/action.md').includes(`| \`${name}\``),
      ),
    ).toEqual([]);
  });

  it('link only to pages and headings that exist', () => {
    const anchorsOf = (page) =>
      [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const pages = [
      'README.md',
      ...readdirSync(join(PROJECT, 'docs'))
        .filter((name) => name.endsWith('.md'))
        .map((name) => `docs/${name}`),
    ];
    const broken = pages.flatMap((page) =>
      [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return existsSync(join(PROJECT, target)) && (!anchor || anchorsOf(target).includes(anchor))
          ? []
          : `${page} ${link}`;
      }),
    );
    expect(broken).toEqual([]);
  });

  it('map the manual to rules that exist', () => {
    const named = [...read('docs/manual.md').matchAll(/`([a-z\d]+(?:-[a-z\d]+)+)`/g)].map(([, id]) => id);
    expect(named.length).toBeGreaterThan(30);
    expect(named.filter((id) => !RULES.some((rule) => rule.id === id))).toEqual([]);
  });
});

it('the example has four mistakes, and safe fixes for all', () => {
  const dir = scratch();
  cpSync(join(PROJECT, 'examples/takoma'), dir, { recursive: true });
  const rules = () => JSON.parse(cli(['check', dir, '--format', 'json']).stdout).findings.map(({ rule }) => rule);
  expect(rules()).toEqual(['field-count', 'duplicate-list-name', 'unknown-root', 'label-lowercase']);
  expect(cli(['fix', dir]).status).toBe(0);
  expect(rules()).toEqual([]);
});

describe('installs and runs outside the checkout', () => {
  const npm = (cwd, ...args) =>
    execFileSync('npm', [...args, '--offline', '--no-audit', '--no-fund'], {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
  const packed = () => {
    const dir = scratch();
    return join(dir, npm(PROJECT, 'pack', '--silent', '--pack-destination', dir));
  };
  const cloned = (dir) => {
    for (const path of ['package.json', 'package-lock.json', 'dist', 'examples'])
      cpSync(join(PROJECT, path), join(dir, path), { recursive: true });
    return repository(undefined, undefined, dir);
  };

  it("by the README's commands", () => {
    const server = scratch();
    const host = join(server, 'takoma/routecheck');
    git(cloned(host), 'tag', 'v1');
    const script = read('README.md')
      .match(/^(npm install|routecheck (replay|init)).*/gm)
      .join('\n')
      .replace('github:OWNER/routecheck', `git+file://${host}`)
      .replace('OWNER', 'takoma');
    const [cwd, prefix] = [repository(world()), scratch()];
    commit(cwd, world({ 'tach.csv': rows(1, 2, 3) }));
    const env = {
      ...process.env,
      PATH: `${join(prefix, 'bin')}:${process.env.PATH}`,
      npm_config_prefix: prefix,
      npm_config_cache: scratch(),
      npm_config_offline: 'true',
      GITHUB_SERVER_URL: `file://${server}`,
    };
    expect(String(execFileSync('sh', ['-ec', script], { cwd, env, stdio: 'pipe' }))).toContain('replayed 1 change');
    expect(contents(cwd)['.github/workflows/routecheck.yml']).toMatch(
      new RegExp(`takoma/routecheck@${git(host, 'rev-parse', 'v1')} # v1\n.*trial: true`, 's'),
    );
  });

  it('from npm pack', () => {
    const dir = scratch();
    npm(dir, 'install', '--prefix', dir, packed());
    const args = ['check', 'node_modules/routecheck/examples/takoma', '--fail-on', 'never'];
    expect(execFileSync(join(dir, 'node_modules/.bin/routecheck'), args, { cwd: dir, encoding: 'utf8' })).toContain(
      '3 errors and 1 warning found.',
    );
  });
});
