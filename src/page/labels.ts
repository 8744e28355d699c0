/* Puts the labels of a finding's points where each is whole, and covers nothing. Sizes are in pixels. */

import * as L from 'leaflet';
import { printable } from '../common/words.js';
import type { Position } from './data.js';
import { el } from './dom.js';

/** The gaps to try between a point and its label, the nearest first. */
const GAPS = [12, 30, 52, 80, 120];
const DIRECTIONS = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
] as const;
/** The room that is kept around a label, and around a point. */
const MARGIN = 2;
const POINT_RADIUS = 6;

export interface Label {
  text: string;
  position: Position;
}

const around = (centre: L.Point, half: L.PointExpression) => L.bounds(centre.subtract(half), centre.add(half));

function boxesOf(map: L.Map, selector: string): L.Bounds[] {
  const frame = map.getContainer().getBoundingClientRect();
  return [...map.getContainer().querySelectorAll(selector)].map((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    return L.bounds([left - frame.left, top - frame.top], [right - frame.left, bottom - frame.top]);
  });
}

/** Draws the labels of the points that are in view, each with a line to its point. */
export function placeLabels(map: L.Map, layer: L.LayerGroup, labels: readonly Label[]): void {
  layer.clearLayers();
  const size = map.getSize();
  const inView = labels
    .map((label) => ({ ...label, at: map.latLngToContainerPoint(label.position) }))
    .filter(({ at }) => L.bounds([0, 0], size).contains(at));
  const taken = boxesOf(map, '.leaflet-control');
  const avoided = [...boxesOf(map, '.pin'), ...inView.map(({ at }) => around(at, [POINT_RADIUS, POINT_RADIUS]))];
  for (const { text, position, at } of inView) {
    const tooltip = L.tooltip({ permanent: true, direction: 'center', opacity: 1 })
      .setLatLng(position)
      .setContent(el('span', {}, printable(text)))
      .addTo(layer);
    const { offsetWidth, offsetHeight } = tooltip.getElement() as HTMLElement;
    const half = L.point(offsetWidth / 2 + MARGIN, offsetHeight / 2 + MARGIN);
    const within = (wanted: number, axis: 'x' | 'y') => Math.min(Math.max(wanted, half[axis]), size[axis] - half[axis]);
    const centres = GAPS.flatMap((gap) =>
      DIRECTIONS.map(([x, y]) =>
        L.point(within(at.x + x * (half.x + gap), 'x'), within(at.y + y * (half.y + gap), 'y')),
      ),
    );
    const clearOf = (boxes: readonly L.Bounds[]) => (centre: L.Point) =>
      !boxes.some((box) => box.overlaps(around(centre, half)));
    const centre = centres.find(clearOf([...taken, ...avoided])) ?? centres.find(clearOf(taken)) ?? at;
    taken.push(around(centre, half));
    const place = map.containerPointToLatLng(centre);
    tooltip.setLatLng(place);
    L.polyline([position, place], { weight: 1, className: 'leader', interactive: false }).addTo(layer);
  }
}
