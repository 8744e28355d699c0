import { expect, it } from 'vitest';
import { pairPoints } from '../../src/change/points.js';
import { pointsOf } from '../../src/model/point.js';
import { routeWith } from '../support/routes.js';

const road = (text) => pointsOf(routeWith(text.split(', ').map((entry) => entry.split('@'))));

it.each([
  ['a relabel', 'A@1, B@2', 'A@1, C@2', ['B>C relabelled']],
  ['a nudge', 'A@1, B@2', 'A@1, B@2.001', ['B>B moved']],
  ['a nudge with a relabel', 'A@1, B@2', 'A@1, C@2.0005', ['B>C moved relabelled']],
  ['a label that goes far', 'A@1, B@2', 'A@1, B@3', ['B>B moved']],
  ['an old label kept on a far point', 'A@1, B@2', 'A@1, C +B@3', ['B>C moved relabelled']],
  [
    'renumbered exits',
    '1@1, 2@2, 3@3',
    '2@1, 3@2.0001, 4@3',
    ['1>2 relabelled', '2>3 moved relabelled', '3>4 relabelled'],
  ],
  ['an addition and a removal', 'A@1, B@2, D@4', 'A@1, C@3, D@4', ['>C', 'B>']],
  ['a shaping point that takes the name of a far one', 'A@1, +X1@2, D@4', 'A@1, +X1@3, D@4', ['>+X1', '+X1>']],
  ['a point that is hidden where it stands', 'A@1, B@2', 'A@1, +X1@2.0005', ['B>+X1 moved relabelled']],
  ['a shaping point near a junction that goes', 'A@1, B@2, D@4', 'A@1, +X1@2.002, D@4', ['>+X1', 'B>']],
  [
    'a junction that is nearer to a shaping point',
    'A@1, B@2',
    'A@1, +X1@2.0001, C@2.0005',
    ['>+X1', 'B>C moved relabelled'],
  ],
  ['a label that moves a little, past a new point', 'A@1, B@2', 'A@1, C@2.0001, B@2.002', ['>C', 'B>B moved']],
  ['two points near one that goes', 'A@1, B@2', 'A@1, C@2.0001, D@2.0005', ['B>C moved relabelled', '>D']],
  ['a reversed file', 'A@1, B@2', 'B@2, A@1', []],
])('%s', (_, before, after, expected) => {
  const told = pairPoints(road(before), road(after))
    .filter((change) => change.moved || change.relabelled || !change.before || !change.after)
    .map((change) =>
      [
        `${change.before?.label ?? ''}>${change.after?.label ?? ''}`,
        ...['moved', 'relabelled'].filter((key) => change[key]),
      ].join(' '),
    );
  expect(told).toEqual(expected);
});

it('does not pair two points that are near, where their order speaks against it', () => {
  const pointsIn = (...entries) => pointsOf(routeWith(entries));
  const before = pointsIn(['A', 40], ['Old', 40.009], ['B', 40.01], ['C', 40.02]);
  const pairOf = (after) => pairPoints(before, after).find((pair) => pair.before?.label === 'Old').after?.label;
  expect(pairOf(pointsIn(['A', 40], ['New', 40.007], ['B', 40.01], ['C', 40.02]))).toBe('New');
  expect(pairOf(pointsIn(['A', 40], ['B', 40.01], ['New', 40.011], ['C', 40.02]))).toBeUndefined();
});
