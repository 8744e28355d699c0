import * as L from 'leaflet';
import { groupBy } from '../common/collections.js';
import { count, printable } from '../common/words.js';
import { BACKDROP_STEPS, type Contents, type Stretch } from '../report/page/format.js';
import { type Audit, type Position, positionsIn, unpack } from './data.js';
import { byId, el, fill, SIGNS } from './dom.js';
import { type Label, placeLabels } from './labels.js';

const TILES = 'https://tile.openstreetmap.org/{z}/{x}/{y}.png';
const CREDIT = '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';
const MAX_ZOOM = 19;
/** A single point is shown with a few streets around it. */
const CLOSE_ZOOM = 17;
const BACKDROP_ZOOM = 11;
/** The findings in one square of the map share a pin. The sizes are in pixels. */
const SQUARE = 72;
const PIN = { height: 24, perCharacter: 7.5, border: 16 };
/** Routes differ in their dashes as well as their colours. A dash and a gap are in widths of the line. */
const LINES = [
  { dashes: [], name: 'solid line' },
  { dashes: [3, 1], name: 'dashed line' },
  { dashes: [1, 1], name: 'dotted line' },
] as const;
/** Each route is wider by a step than the next, so that all show where they share a road. */
const WIDTH = { least: 3, step: 5 };
/** A place that is so many times further out than the middling one is overseas, and is left off the first view. */
const OUTLYING = 4;
/** In degrees. No place this near is left off. */
const NEARBY = 3;

/** A finding, and where it lies on the map at zoom 0. */
interface Spot {
  id: number;
  position: Position;
  point: L.Point;
}

function boundsOf(positions: readonly Position[]): L.LatLngBounds {
  const corner = (pick: (a: number, b: number) => number) =>
    [0, 1].map((axis) => positions.reduce((end, at) => pick(end, at[axis] as number), positions[0]?.[axis] ?? 0));
  return L.latLngBounds(corner(Math.min) as Position, corner(Math.max) as Position);
}

const median = (values: readonly number[]) => values.toSorted((a, b) => a - b)[values.length >> 1] as number;

function mostOf(positions: readonly Position[]): Position[] {
  const [lat, lon] = [0, 1].map((axis) => median(positions.map((at) => at[axis] as number))) as Position;
  const distance = (at: Position) => Math.hypot(at[0] - lat, at[1] - lon);
  const limit = Math.max(NEARBY, OUTLYING * median(positions.map(distance)));
  return positions.filter((at) => distance(at) <= limit);
}

export class FindingsMap {
  private readonly map = L.map('map', {
    maxZoom: MAX_ZOOM,
    scrollWheelZoom: false,
    zoomAnimation: false,
    zoomSnap: 0.5,
  });
  private readonly pins = L.layerGroup().addTo(this.map);
  private readonly drawn = L.layerGroup().addTo(this.map);
  private readonly labelLayer = L.layerGroup().addTo(this.map);
  private labels: Label[] = [];
  private readonly all: (Spot | undefined)[];
  private spots: Spot[] = [];
  private pinsBySquare = new Map<string, L.Marker>();

  /** `onPick` is given the findings of a pin that zooming would not part. */
  constructor(
    private readonly audit: Audit,
    private readonly onPick: (ids: number[]) => void,
  ) {
    const { map } = this;
    this.all = audit.positions.map((position, id) => position && { id, position, point: map.project(position, 0) });
    L.control.scale().addTo(map);
    map.attributionControl.setPrefix('Leaflet');
    map.setView([0, 0], 0).on('moveend', () => {
      this.placePins();
      placeLabels(map, this.labelLayer, this.labels);
    });
    // The wheel scrolls the page until the reader has turned to the map.
    map.on('focus', () => map.scrollWheelZoom.enable()).on('blur', () => map.scrollWheelZoom.disable());
    const tiles = L.tileLayer(TILES, { attribution: CREDIT, maxZoom: MAX_ZOOM, referrerPolicy: 'origin' });
    tiles.on('tileerror', () => fill('map-note', 'The background could not be loaded. All else works without it.'));
    const box = byId<HTMLInputElement>('tiles');
    // OpenStreetMap refuses a page that is opened from a file, since that cannot say where it comes from.
    byId('tiles-box').hidden = !location.protocol.startsWith('http');
    // A browser may keep the tick over a reload, but the reader has not asked again.
    box.checked = false;
    box.addEventListener('change', () => (box.checked ? tiles.addTo(map) : tiles.remove()));
  }

  /** The main routes of the data. They are too coarse to be shown close up, and needless over tiles. */
  async addBackdrop(): Promise<void> {
    const { map } = this;
    const paths = (await unpack<number[][]>('backdrop')).map((path) => positionsIn(path, BACKDROP_STEPS));
    const color = getComputedStyle(document.documentElement).getPropertyValue('--edge');
    const renderer = L.canvas({ pane: 'tilePane' });
    const lines = L.polyline(paths, { renderer, color, weight: 1, opacity: 0.6, interactive: false });
    const update = () =>
      map.getZoom() > BACKDROP_ZOOM || byId<HTMLInputElement>('tiles').checked ? lines.remove() : lines.addTo(map);
    map.on('zoomend', update);
    byId('tiles').addEventListener('change', update);
    update();
  }

  private fit(positions: readonly Position[], maxZoom = CLOSE_ZOOM): void {
    const padding = L.point(SQUARE / 2, SQUARE / 2);
    if (positions.length) this.map.fitBounds(boundsOf(positions), { padding, maxZoom, animate: false });
  }

  /** The map takes in a chosen region, or most of the findings in several, or else all findings. */
  show(ids: readonly number[], regions: Contents['regions']): void {
    this.spots = ids.map((id) => this.all[id]).filter((spot) => spot !== undefined);
    this.pinsBySquare.clear();
    this.pins.clearLayers();
    this.drawn.clearLayers();
    this.labels = [];
    const corners = regions.flatMap((region) => positionsIn(region.corners ?? []));
    const found = this.spots.map(({ position }) => position);
    if (regions.length > 1) this.fit(mostOf(found.length ? found : corners), BACKDROP_ZOOM);
    else this.fit(corners.length ? corners : found);
    this.placePins();
    this.labelLayer.clearLayers();
    const missing = ids.length - this.spots.length;
    const key = Object.entries(SIGNS).map(([severity, sign]) => `${sign} ${severity}`);
    fill('map-note', `${key.join(', ')}.`, missing > 0 && ` Not on the map: ${count(missing, 'finding')}.`);
  }

  /** Pins that stay in view are kept, so that the keyboard's focus stays on them. */
  private placePins(): void {
    const zoom = this.map.getZoom();
    const squareOf = (pixels: number) => Math.floor(pixels / SQUARE);
    const view = this.map.getPixelBounds();
    const [from, to, scale] = [view.getTopLeft(), view.getBottomRight(), 2 ** zoom];
    const isWithin = (pixels: number, low: number, high: number) =>
      squareOf(pixels) >= squareOf(low) && squareOf(pixels) <= squareOf(high);
    const inView = this.spots.filter(
      ({ point }) => isWithin(point.x * scale, from.x, to.x) && isWithin(point.y * scale, from.y, to.y),
    );
    const perRow = squareOf(to.x) - squareOf(from.x) + 1;
    const groups = groupBy(inView, ({ point }) => squareOf(point.y * scale) * perRow + squareOf(point.x * scale));
    const nameOf = ({ point }: Spot) => `${zoom} ${squareOf(point.x * scale)} ${squareOf(point.y * scale)}`;
    const squares = new Map([...groups.values()].map((spots) => [nameOf(spots[0] as Spot), spots]));
    for (const [square, pin] of this.pinsBySquare) if (!squares.has(square)) this.pins.removeLayer(pin);
    this.pinsBySquare = new Map(
      [...squares].map(([square, spots]) => [square, this.pinsBySquare.get(square) ?? this.addPin(spots)]),
    );
  }

  /** A pin for scattered findings keeps within its square, where it covers no other such pin. */
  private middleOf(spots: readonly Spot[], size: L.Point): L.LatLng {
    const scale = 2 ** this.map.getZoom();
    const along = (axis: 'x' | 'y') => {
      const mean = (spots.reduce((sum, { point }) => sum + point[axis], 0) / spots.length) * scale;
      const start = Math.floor(mean / SQUARE) * SQUARE;
      const isScattered = spots.some(({ point }) => Math.abs(point[axis] * scale - mean) > 1);
      return isScattered ? Math.min(Math.max(mean, start + size[axis] / 2), start + SQUARE - size[axis] / 2) : mean;
    };
    return this.map.unproject([along('x'), along('y')]);
  }

  /** Findings are numbered by harm, so the first is the worst. */
  private addPin(spots: readonly Spot[]): L.Marker {
    const { severity, rule } = this.audit.kind((spots[0] as Spot).id);
    const text = spots.length > 1 ? `${SIGNS[severity]} ${spots.length}` : SIGNS[severity];
    const title = spots.length > 1 ? count(spots.length, 'finding') : `${severity}: ${rule}`;
    const size = L.point(text.length * PIN.perCharacter + PIN.border, PIN.height);
    const icon = L.divIcon({ html: el('span', {}, text), className: `pin ${severity}`, iconSize: size });
    const pin = L.marker(this.middleOf(spots, size), { icon, title }).addTo(this.pins);
    const open = () => {
      const { map } = this;
      const positions = spots.map(({ position }) => position);
      const canPart = map.getZoom() < CLOSE_ZOOM && map.getBoundsZoom(boundsOf(positions)) < CLOSE_ZOOM;
      if (!canPart) return this.onPick(spots.map(({ id }) => id));
      this.fit(positions);
      map.getContainer().focus({ preventScroll: true });
    };
    pin.getElement()?.setAttribute('aria-label', title);
    return pin.on('click', open).on('keypress', ({ originalEvent }) => originalEvent.key === 'Enter' && open());
  }

  /** Draws the stretches of a finding, and gives the key to their lines. */
  draw(id: number, stretches: readonly Stretch[]): string[] {
    this.drawn.clearLayers();
    const own = this.audit.positions[id];
    const paths = stretches.map(({ path }) => positionsIn(path));
    // Where a finding names several places, as a near miss does, the map shows how they lie to one another.
    const named = stretches.flatMap(({ labels }, number) => paths[number]?.filter((_, at) => labels[at]) ?? []);
    this.fit(new Set(named.map(String)).size > 1 ? named : [...(own ? [own] : []), ...paths.flat()], MAX_ZOOM);
    const all = stretches.flatMap(({ labels }, number) =>
      Object.entries(labels).map(([at, text]) => ({ text, position: paths[number]?.[Number(at)] as Position })),
    );
    this.labels = [...new Map(all.map((label) => [`${label.text} ${label.position}`, label])).values()];
    const key = stretches.map(({ route }, number) => {
      const style = number % LINES.length;
      const { dashes, name } = LINES[style] as (typeof LINES)[number];
      const weight = WIDTH.least + WIDTH.step * (stretches.length - 1 - number);
      const dashArray = dashes.map((length) => length * Math.max(weight, WIDTH.step)).join(' ');
      const options = { dashArray, weight, lineCap: 'butt', className: `route-${style}`, interactive: false } as const;
      L.polyline(paths[number] ?? [], options).addTo(this.drawn);
      return `${printable(route)} (${number < LINES.length ? '' : 'thin '}${name})`;
    });
    paths.forEach((path, number) => {
      const options = { radius: 4, weight: 2, className: `route-${number % LINES.length} waypoint` };
      for (const position of path) L.circleMarker(position, options).addTo(this.drawn);
    });
    placeLabels(this.map, this.labelLayer, this.labels);
    return key;
  }
}
