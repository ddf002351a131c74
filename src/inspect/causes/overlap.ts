import { type Point, pointOf } from '../../mesh/mesh.ts';
import { headOf, type SidedMesh } from '../../mesh/sides.ts';
import { distance, dot, dotFrom, mix, subtract } from '../../mesh/vector.ts';
import { wingOf } from './wings.ts';

/** A crack's width as a share of its length; and the same where a thin missing face would look alike. */
const SLENDER = 0.15;
const HAIRLINE = 0.02;

/** Two boundary sides that run along each other, and what would close the gap between them. */
export interface Stitch {
  sides: [number, number];
  /** Pairs of vertices to merge. */
  merges: [number, number][];
  /** T-junctions: a vertex that lies on a side, at a share of the way along it. */
  junctions: { side: number; vertex: number; share: number }[];
  width: number;
  /** The width is no more than rounding. */
  exact: boolean;
}

/** The stretch that two sides share, as shares of the way along each, with the stitch that closes it. */
export interface Overlap extends Stitch {
  stretches: [number, number][];
}

export interface Limits {
  widest: number;
  rounding: number;
  /** The user chose the width, so a short edge is no reason to doubt it. */
  given: boolean;
  joined(a: number, b: number): boolean;
}

function shareAlong(point: Point, from: Point, to: Point): number {
  const step = subtract(to, from);
  return dot(subtract(point, from), step) / dot(step, step);
}

/** The widest gap that is a crack, along a stretch of this length. */
export const allowedAlong = (length: number, { widest, given }: Limits): number =>
  Math.min(widest, (given ? 0.45 : SLENDER) * length);

/** Rules out most pairs without making a single array: those that share no stretch, or are plainly too far apart along it. */
function plainlyApart(mesh: SidedMesh, side: number, other: number, limits: Limits): boolean {
  const { positions: p, corners } = mesh;
  const a = 3 * corners[side];
  const b = 3 * headOf(mesh, side);
  const c = 3 * corners[other];
  const d = 3 * headOf(mesh, other);
  const squared = dotFrom(p, a, b, b);
  const tail = dotFrom(p, a, b, c) / squared;
  const head = dotFrom(p, a, b, d) / squared;
  const from = Math.max(0, Math.min(tail, head));
  const to = Math.min(1, Math.max(tail, head));
  if (to <= from) return true;
  const allowed = 1.01 * allowedAlong((to - from) * Math.sqrt(squared), limits);
  for (let end = 0; end < 2; end++) {
    const share = end ? to : from;
    let gap = 0;
    for (let k = 0; k < 3; k++)
      gap +=
        (p[c + k] -
          p[a + k] +
          ((p[d + k] - p[c + k]) * (share - tail)) / (head - tail) -
          share * (p[b + k] - p[a + k])) **
        2;
    if (gap > allowed * allowed) return true;
  }
  return false;
}

export function overlapOf(mesh: SidedMesh, side: number, other: number, limits: Limits): Overlap | undefined {
  if (plainlyApart(mesh, side, other, limits)) return undefined;
  const own = [mesh.corners[side], headOf(mesh, side)];
  const [a, b] = own.map((v) => pointOf(mesh, v));
  const others = [mesh.corners[other], headOf(mesh, other)];
  const shares = others.map((v) => shareAlong(pointOf(mesh, v), a, b));
  const [tail, head] = others.map((v) => pointOf(mesh, v));
  if (shares[0] > shares[1]) for (const pair of [others, shares]) pair.reverse();
  const stretch: [number, number] = [Math.max(0, shares[0]), Math.min(1, shares[1])];
  const shared = (stretch[1] - stretch[0]) * distance(a, b);
  if (!(shared > 0)) return undefined;

  const [c, d] = others.map((v) => pointOf(mesh, v));
  const near = stretch.map((share) => mix(a, b, share));
  const far = stretch.map((share) => mix(c, d, (share - shares[0]) / (shares[1] - shares[0])));
  let width = Math.max(distance(near[0], far[0]), distance(near[1], far[1]));
  const allowed = allowedAlong(shared, limits);
  if (width > allowed) return undefined;

  const merges: Stitch['merges'] = [];
  const junctions: Stitch['junctions'] = [];
  let doubtful = false;
  for (const end of [0, 1]) {
    const [mine, theirs] = [own[end], others[end]];
    const apart = distance(pointOf(mesh, mine), pointOf(mesh, theirs));
    const joined = mine === theirs || limits.joined(mine, theirs);
    doubtful ||= joined;
    if (apart <= (joined ? Math.min(allowed, Math.max(2 * width, limits.rounding)) : allowed)) {
      if (mine !== theirs) merges.push([mine, theirs]);
      width = Math.max(width, apart);
    } else if (shares[end] > 0 && shares[end] < 1) junctions.push({ side, vertex: theirs, share: shares[end] });
    else junctions.push({ side: other, vertex: mine, share: shareAlong(pointOf(mesh, mine), tail, head) });
  }
  if (junctions.some(({ share }) => !(share > 0 && share < 1))) return undefined;
  const exact = width <= limits.rounding;
  if (!exact && !limits.given) {
    if (doubtful && width > HAIRLINE * shared) return undefined;
    // The two faces of a thin wall that was cut open run side by side. Welded, they would end in a knife's edge.
    if (dot(wingOf(mesh, side), wingOf(mesh, other)) > 0.95) return undefined;
    // The two borders of a narrow strip have the surface between them, and no gap.
    if (doubtful && dot(wingOf(mesh, side), subtract(mix(far[0], far[1], 0.5), mix(near[0], near[1], 0.5))) > 0)
      if (merges.length === 2 && merges.every(([u, v]) => limits.joined(u, v))) return undefined;
  }
  const [from, to] = far.map((point) => shareAlong(point, tail, head));
  return {
    sides: [side, other],
    merges,
    junctions,
    width,
    exact,
    stretches: [stretch, from < to ? [from, to] : [to, from]],
  };
}
