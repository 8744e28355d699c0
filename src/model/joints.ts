import { groupBy } from '../common/collections.js';
import { type Ends, endsOf, type Point } from './point.js';
import type { Route } from './system.js';

/** Two consecutive pieces that do not meet, by the points that the site update expected to. */
export interface Gap {
  from: Point;
  to: Point;
}

export interface Joined {
  gaps: Gap[];
  /** Where the whole route starts and ends, once each piece faces the right way. */
  start?: Point;
  end?: Point;
}

const flipped = ([start, end]: Ends): Ends => [end, start];

/**
 * Follows pieces in order. Each may run in either direction, but is held to the direction in which it met the one
 * before. These are the site update's choices, so the gaps are the ones that it logs.
 */
export function follow(pieces: readonly Route[]): Joined {
  const facing = pieces.map(endsOf);
  const gaps: Gap[] = [];
  let loose = true;
  for (let index = 1; index < facing.length; index++) {
    const [previous, piece, after] = [facing[index - 1], facing[index], facing[index + 1]];
    const mayTurnPrevious = loose;
    loose = false;
    if (!previous || !piece || previous[1].meets(piece[0])) continue;
    const meetsBehind = (point: Point) => mayTurnPrevious && previous[0].meets(point);
    if (previous[1].meets(piece[1])) {
      // Two pieces that form a ring meet at both ends; the piece after them decides which one to turn.
      if (meetsBehind(piece[0]) && after?.some((end) => end.meets(piece[1]))) facing[index - 1] = flipped(previous);
      else facing[index] = flipped(piece);
    } else if (meetsBehind(piece[1])) facing.splice(index - 1, 2, flipped(previous), flipped(piece));
    else if (meetsBehind(piece[0])) facing[index - 1] = flipped(previous);
    else {
      gaps.push({ from: previous[1], to: piece[0] });
      loose = true;
    }
  }
  return { gaps, start: facing[0]?.[0], end: facing.at(-1)?.[1] };
}

/** Strings pieces together by their shared ends. Where more than two ends meet, no way on is the obvious one. */
export function chains(pieces: readonly Route[], mayJoin: (a: Route, b: Route) => boolean = () => true): Route[][] {
  const meeting = groupBy(
    pieces.flatMap((piece) => endsOf(piece) ?? []),
    (point) => point.place,
  );
  const used = new Set<Route>();
  const extend = (from: Point | undefined): Route[] => {
    const run: Route[] = [];
    for (let end = from; end; ) {
      const here: Point = end;
      const others = meeting.get(here.place)?.filter((point) => point.route !== here.route) ?? [];
      const entry = others.length === 1 ? others[0] : undefined;
      if (!entry || used.has(entry.route) || !mayJoin(here.route, entry.route)) break;
      used.add(entry.route);
      run.push(entry.route);
      end = endsOf(entry.route)?.[entry.index === 0 ? 1 : 0];
    }
    return run;
  };
  return pieces.flatMap((piece) => {
    if (used.has(piece)) return [];
    used.add(piece);
    const onward = extend(endsOf(piece)?.[1]);
    return [[...extend(endsOf(piece)?.[0]).reverse(), piece, ...onward]];
  });
}
