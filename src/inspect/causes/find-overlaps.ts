import { BoxTree, emptyBoxes, widenBox } from '../../mesh/box-tree.ts';
import { addTo, inStretches } from '../../mesh/lists.ts';
import { edgeKey, type Point, pointOf, vertexCount } from '../../mesh/mesh.ts';
import { headOf } from '../../mesh/sides.ts';
import { distance, mix } from '../../mesh/vector.ts';
import type { Survey } from '../survey.ts';
import { allowedAlong, type Limits, type Overlap, overlapOf } from './overlap.ts';

/** Shares of an object's diagonal: the widest crack, and a gap that only rounding can have made. */
const WIDEST = 2e-3;
const ROUNDING = 1e-6;
/** A side with more than this many others near it is in a crowd, and is not compared with all of them. */
const CROWD = 64;
/** In a crowd, the search ends when so many sides did not run along it, or those that do cover it so many times over. */
const MOST_MISSES = 12;
const MOST_LAYERS = 2;
/** One end may be the middle of a fan, so the ends and the rest are searched apart. */
const PIECES = [
  [0, 0.02],
  [0.02, 0.98],
  [0.98, 1],
];

/** The diagonal of the box round each object. */
function objectSizes({ mesh, parts, objectOf }: Survey): number[] {
  const boxes = emptyBoxes(parts?.names.length ?? 1);
  inStretches(mesh.corners.length, (from, to) => {
    for (let c = from; c < to; c++) widenBox(boxes, objectOf(mesh.faceOf[c]), mesh.positions, 3 * mesh.corners[c]);
  });
  const corner = (i: number) => pointOf({ positions: boxes }, i);
  return Array.from({ length: boxes.length / 6 }, (_, i) => distance(corner(2 * i), corner(2 * i + 1)));
}

/** The pairs of boundary sides of one object that run along each other. Of very many beside one side, only the nearest. */
export function findOverlaps(surveyed: Survey, widest?: number): Overlap[] {
  const { mesh, edges, objectOf } = surveyed;
  const sidesAt = new Map<number, number[]>();
  const onRim = new Uint8Array(vertexCount(mesh));
  for (const side of edges.boundary) {
    for (const v of [mesh.corners[side], headOf(mesh, side)]) {
      addTo(sidesAt, v, side);
      onRim[v] = 1;
    }
  }
  const rimEdges = new Set<number>();
  const { corners } = mesh;
  inStretches(corners.length, (from, to) => {
    for (let side = from; side < to; side++)
      if (onRim[corners[side]] && onRim[headOf(mesh, side)])
        rimEdges.add(edgeKey(corners[side], headOf(mesh, side)));
  });
  const [vertices, sidesOf] = [[...sidesAt.keys()], [...sidesAt.values()]];
  const boxes = emptyBoxes(vertices.length);
  for (const [i, v] of vertices.entries()) widenBox(boxes, i, mesh.positions, 3 * v);
  const tree = new BoxTree(boxes);
  const limitsOf = objectSizes(surveyed).map(
    (size): Limits => ({
      widest: widest ?? WIDEST * size,
      rounding: ROUNDING * size,
      given: widest !== undefined,
      joined: (a, b) => rimEdges.has(edgeKey(a, b)),
    }),
  );

  const found = new Map<number, Overlap>();
  /** How much of a side another runs along. */
  function compare(side: number, other: number, limits: Limits): number {
    const low = Math.min(side, other);
    const key = low * corners.length + side + other - low;
    const overlap = found.get(key) ?? overlapOf(mesh, low, side + other - low, limits);
    if (!overlap) return 0;
    found.set(key, overlap);
    const [start, end] = overlap.stretches[side === low ? 0 : 1];
    return end - start;
  }

  const seenIn = new Int32Array(corners.length);
  let search = 0;
  /** Visits the sides of other faces that end near a segment and are new to this search, until `visit` returns true. */
  const visitNear = (side: number, [from, to]: Point[], reach: number, visit: (other: number) => boolean) =>
    tree.searchAlong(from, to, reach, (i) =>
      sidesOf[i].some((other) => {
        if (seenIn[other] === search || mesh.faceOf[other] === mesh.faceOf[side]) return false;
        if (objectOf(mesh.faceOf[other]) !== objectOf(mesh.faceOf[side])) return false;
        seenIn[other] = search;
        return visit(other);
      }),
    );

  /** Looks from near to far, since only the nearest sides can become stitches. */
  function searchInCrowd(side: number, piece: Point[], reach: number, limits: Limits): void {
    let [misses, layers] = [0, 0];
    function isEnough(other: number): boolean {
      const share = compare(side, other, limits);
      layers += share;
      // Along a row of T-junctions, each find comes with a few sides that only end there.
      misses += share ? -4 : 1;
      return misses > MOST_MISSES || layers > MOST_LAYERS;
    }
    search++;
    for (
      let near = Math.min(reach, limits.rounding || reach);
      !visitNear(side, piece, near, isEnough) && near < reach;
    )
      near = Math.min(reach, 4 * near);
  }

  for (const side of edges.boundary) {
    const limits = limitsOf[objectOf(mesh.faceOf[side])];
    const [tail, head] = [pointOf(mesh, corners[side]), pointOf(mesh, headOf(mesh, side))];
    const reach = allowedAlong(distance(tail, head), limits);
    const near: number[] = [];
    search++;
    if (visitNear(side, [tail, head], reach, (other) => near.push(other) > CROWD))
      for (const piece of PIECES)
        searchInCrowd(
          side,
          piece.map((share) => mix(tail, head, share)),
          reach,
          limits,
        );
    else for (const other of near) compare(side, other, limits);
  }
  return [...found.values()];
}
