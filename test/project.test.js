import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { RULES } from '../src/rules/index.js';
import { cli, PROJECT, repository, scratch } from './support/repository.js';
import { world } from './support/world.js';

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
  const cloned = () => {
    const dir = scratch();
    for (const path of ['package.json', 'package-lock.json', 'dist', 'examples'])
      cpSync(join(PROJECT, path), join(dir, path), { recursive: true });
    return `git+file://${repository(undefined, undefined, dir)}`;
  };

  it("by the README's command", () => {
    const [command, ...args] = /^npx .*/m
      .exec(read('README.md'))[0]
      .replace('github:OWNER/routecheck', cloned())
      .split(' ');
    const [cwd, env] = [
      repository(world()),
      { ...process.env, npm_config_cache: scratch(), npm_config_offline: 'true' },
    ];
    expect(execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })).toContain(
      'routecheck-audit.yml',
    );
  });

  it.each([
    ['from npm pack', packed],
    ['from a git URL', cloned],
  ])('%s', (_, source) => {
    const dir = scratch();
    npm(dir, 'install', '--prefix', dir, '--allow-git=all', source());
    const args = ['check', 'node_modules/routecheck/examples/takoma', '--fail-on', 'never'];
    expect(execFileSync(join(dir, 'node_modules/.bin/routecheck'), args, { cwd: dir, encoding: 'utf8' })).toContain(
      '3 errors and 1 warning found.',
    );
  });
});
