import { expect, it } from 'vitest';
import { requestIn } from '../../src/github/command-text.js';

it.each([
  ['`/routecheck fix`', 'safe'],
  ['```/routecheck fix```', 'safe'],
  ['Thanks! /routecheck fix all', 'all'],
  ['Thanks!\r\n\r\n/RouteCheck fix all.', 'all'],
  ['That was my slip. `/routecheck fix 2`, please. Thank you!', [2]],
  ['> post `/routecheck fix all`\n/routecheck fix', 'safe'],
  ['please **/routecheck fix #1, 3 and 4** 👍', [1, 3, 4]],
  ['/routecheck fix 1\n/routecheck fix 3', [1, 3]],
  ['```\n/routecheck fix all\n```\n/routecheck fix 1', [1]],
])('understands %j', (body, fixes) => {
  expect(requestIn(body)).toMatchObject({ fixes });
});

it.each([
  'Try /routecheck fix',
  'I looked. /routecheck fix would undo it',
  '> /routecheck fix',
  '```sh\n/routecheck fix\n```',
  '````\n```\n/routecheck fix\n````',
  '~~~\n/routecheck fix',
  'Like so:\n\n    /routecheck fix',
  '<!--\n/routecheck fix\n-->',
  '<blockquote>\n/routecheck fix\n</blockquote>',
])('takes %j for other talk', (body) => {
  expect(requestIn(body)).toBeUndefined();
});

it.each([
  '/routecheck',
  '/routecheckfix',
  'Hello\n/routecheck fixx',
  '/routecheck fix all?',
  '/routecheck fix all but 2',
  '/routecheck fix. But not the second one',
  '/routecheck fix all\n/routecheck fix 2',
])('asks what %j means', (body) => {
  expect(requestIn(body)).toBe('unclear');
});

it.each([
  ['Thanks! `/routecheck accept 3, 7`', { accepts: [3, 7] }],
  ['/routecheck accept 3\n/routecheck fix all\n/routecheck accept 7', { fixes: 'all', accepts: [3, 7] }],
  ['/routecheck accept', { accepts: [] }],
  ['/routecheck accept all', { accepts: [] }],
])('understands %j', (body, request) => {
  expect(requestIn(body)).toEqual(request);
});
