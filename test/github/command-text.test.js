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

it.each([
  ['/routecheck add', []],
  ['Thanks! `/routecheck add 4`, please', [{ number: 4 }]],
  ['/routecheck add 4 Moved onto the A1_W bypass, thanks!', [{ number: 4, words: 'Moved onto the A1_W bypass' }]],
  ['`/routecheck add 4 and 5 Moved`', [4, 5].map((number) => ({ number, words: 'Moved' }))],
  ['/routecheck add 4: 2 bends removed', [{ number: 4, words: '2 bends removed' }]],
  ['/routecheck add 4 29th Street is its new end', [{ number: 4, words: '29th Street is its new end' }]],
  [
    '/routecheck add 4\r\n2 bends removed\r\nnear Ely\n\nI hope that is right.',
    [{ number: 4, words: '2 bends removed near Ely' }],
  ],
  ['/routecheck add 4:\nMoved', [{ number: 4, words: 'Moved' }]],
  ['/routecheck add 4\nThanks for the draft!', [{ number: 4 }]],
  ['/routecheck add 4 "Old Road" is bypassed', [{ number: 4, words: '"Old Road" is bypassed' }]],
  ['/routecheck add 4 "Moved"\n/routecheck add 5', [{ number: 4, words: 'Moved' }, { number: 5 }]],
])('understands %j', (body, adds) => {
  expect(requestIn(body)).toEqual({ adds });
});

it.each([
  '/routecheck add Moved onto the bypass',
  '/routecheck add 4 or should I wait?',
  '/routecheck add 4\nOr should I wait?',
  '`/routecheck add 4` did not work',
  'I tried. /routecheck add 4 did not work',
  `/routecheck add 4 ${'word '.repeat(200)}`,
])('commits no words for %j', (body) => {
  expect(requestIn(body)).toBe('unclear');
});
