import { MAX_LABEL } from '../../parse/waypoints.js';

/** The site update cuts what does not fit its database, and datacheck lines have to match its own. */
export const KEPT = MAX_LABEL - 3;
export const MAX_INFO = 59;

export const startOfLabel = (label: string): string => (label.length > MAX_LABEL ? label.slice(0, KEPT) : label);
export const endOfLabel = (label: string): string => (label.length > MAX_LABEL ? `...${label.slice(-KEPT)}` : label);
export const startOfInfo = (info: string): string =>
  info.length > MAX_INFO ? `${info.slice(0, MAX_INFO - 3)}...` : info;

export const isBareUrl = (label: string): boolean => label.length > MAX_LABEL && label.startsWith('http');

/** C's %.15g. */
function figure(value: number): string {
  if (Math.abs(value) >= 1e-4 && String(value).length <= 15) return String(value);
  const rounded = Number(value.toPrecision(15));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e15);
  return plain ? String(rounded) : rounded.toExponential().replace(/(e[-+])(\d)$/, '$10$2');
}

export const loggedCoordinates = ({ lat, lon }: { lat: number; lon: number }): string =>
  `(${figure(lat)},${figure(lon)})`;
