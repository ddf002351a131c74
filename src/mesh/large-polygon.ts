import earcut from 'earcut';
import { sweepPolygon, turnIn } from './sweep-polygon.ts';

/** The most corners of a tangle that are given to earcut, whose time grows with their square. */
const MOST_EARS = 10_000;
/** As a share of the polygon's largest coordinate: far above rounding, and far too small to see. */
const NUDGE = 2 ** -40;

const pick = (flat: number[], corners: number[]) => corners.flatMap((c) => [flat[2 * c], flat[2 * c + 1]]);

/**
 * Triangles for a large polygon in near-linear time, given x and y of each corner, counter-clockwise. Some corners may
 * be left out. A polygon that crosses itself has no true triangulation, so there only a coarse outline is followed.
 */
export function triangulateLargePolygon(flat: number[]): number[] {
  const simple = tiling(flat);
  if (simple) return simple;
  const { bends, slivers } = bendingCorners(flat);
  if (bends.length < 3) return slivers;
  const bent = pick(flat, bends);
  const touching = tiling(nudged(bent, NUDGE)) ?? tiling(nudged(bent, -NUDGE));
  if (touching) return slivers.concat(touching.map((i) => bends[i]));
  const stride = Math.ceil(bends.length / MOST_EARS);
  const outline = bends.filter((_, i) => i % stride === 0);
  return slivers.concat(earcut(pick(flat, outline)).map((i) => outline[i]));
}

/** The sweep's triangles, unless they overlap: then one of them, wound as the polygon is, folds over. */
function tiling(flat: number[]): number[] | undefined {
  const turn = turnIn(flat);
  const triangles = sweepPolygon(flat, turn);
  if (!triangles) return undefined;
  for (let i = 0; i < triangles.length; i += 3) {
    const [a, b, c] = [triangles[i], triangles[i + 1], triangles[i + 2]];
    if (Math.sign((b - a) * (c - b) * (c - a)) * turn(a, b, c) < 0) return undefined;
  }
  return triangles;
}

/** Clips off repeated points, corners in line and spikes of no width, each as a triangle of no area. */
function bendingCorners(flat: number[]): { bends: number[]; slivers: number[] } {
  const turn = turnIn(flat);
  const kept: number[] = [];
  const slivers: number[] = [];
  const fromEnd = (place: number) => kept[kept.length - place];
  const clips = (a: number, b: number, c: number) => turn(a, b, c) === 0 && slivers.push(a, b, c) > 0;
  for (let corner = 0; corner < flat.length / 2; corner++) {
    while (kept.length > 1 && clips(fromEnd(2), fromEnd(1), corner)) kept.pop();
    kept.push(corner);
  }
  let first = 0;
  while (kept.length - first > 2) {
    if (clips(fromEnd(2), fromEnd(1), kept[first])) kept.pop();
    else if (clips(fromEnd(1), kept[first], kept[first + 1])) first++;
    else break;
  }
  return { bends: kept.slice(first), slivers };
}

/** Parts an outline where it touches itself: inward opens the slit that leads to a hole, and outward a neck. */
function nudged(flat: number[], inwardShare: number): number[] {
  const size = flat.length / 2;
  const step = inwardShare * flat.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const inward = (from: number, to: number) => {
    const [x, y] = [flat[2 * from + 1] - flat[2 * to + 1], flat[2 * to] - flat[2 * from]];
    const length = Math.hypot(x, y);
    return [x / length, y / length];
  };
  return Array.from({ length: size }, (_, corner) => {
    const [arriving, leaving] = [inward((corner + size - 1) % size, corner), inward(corner, (corner + 1) % size)];
    const [x, y] = [arriving[0] + leaving[0], arriving[1] + leaving[1]];
    const scale = step / (Math.hypot(x, y) || 1);
    return [flat[2 * corner] + scale * x, flat[2 * corner + 1] + scale * y];
  }).flat();
}
