import { inStretches } from './lists.ts';
import { type Mesh, vertexCount } from './mesh.ts';

/** No side lies across the edge. */
export const BOUNDARY = -1;
/** The edge is non-manifold or misoriented, so no single side lies across it. */
export const IRREGULAR = -2;

/** A mesh that knows each corner's face. A corner also names the side that leaves it. */
export interface CornerMesh extends Mesh {
  faceOf: Int32Array;
}

/** A mesh with its sides grouped into edges. */
export interface SidedMesh extends CornerMesh {
  /** The following side of the same edge. Each cycle ascends, so an edge's last side is the one with `radial[c] <= c`. */
  radial: Int32Array;
}

export function nextCorner({ faceStarts, faceOf }: CornerMesh, corner: number): number {
  const face = faceOf[corner];
  return corner + 1 === faceStarts[face + 1] ? faceStarts[face] : corner + 1;
}

export function previousCorner({ faceStarts, faceOf }: CornerMesh, corner: number): number {
  const face = faceOf[corner];
  return corner === faceStarts[face] ? faceStarts[face + 1] - 1 : corner - 1;
}

export const headOf = (mesh: CornerMesh, side: number): number => mesh.corners[nextCorner(mesh, side)];

/** Buckets the sides by their lower vertex, then matches within each bucket by stamp: linear at any valence. */
export function linkSides(mesh: Mesh): SidedMesh {
  const { positions, faceStarts, corners } = mesh;
  // Fresh memory is slow to touch, so each array serves twice: these hold each side's head and the sorted sides first.
  const radial = new Int32Array(corners.length);
  const faceOf = new Int32Array(corners.length);
  const ends = new Int32Array(vertexCount(mesh) + 1);
  countSides(mesh, radial, ends);
  sortSides(corners, radial, ends, faceOf);
  matchSides(faceOf, ends, radial);
  inStretches(faceStarts.length - 1, (from, to) => {
    for (let f = from, c = faceStarts[from]; f < to; f++)
      for (const end = faceStarts[f + 1]; c < end; c++) faceOf[c] = f;
  });
  return { positions, faceStarts, corners, faceOf, radial };
}

function countSides({ faceStarts, corners }: Mesh, heads: Int32Array, counts: Int32Array): void {
  inStretches(faceStarts.length - 1, (from, to) => {
    for (let f = from; f < to; f++) {
      const start = faceStarts[f];
      for (let c = faceStarts[f + 1] - 1, head = corners[start]; c >= start; head = corners[c--]) {
        heads[c] = head;
        counts[Math.min(head, corners[c]) + 1]++;
      }
    }
  });
}

/** Turns the counts into where each bucket ends, and the heads into each side's higher vertex. */
function sortSides(corners: Int32Array, heads: Int32Array, counts: Int32Array, sorted: Int32Array): void {
  inStretches(counts.length - 1, (from, to) => {
    for (let v = from; v < to; v++) counts[v + 1] += counts[v];
  });
  inStretches(corners.length, (from, to) => {
    for (let c = from; c < to; c++) {
      sorted[counts[Math.min(corners[c], heads[c])]++] = c;
      heads[c] = Math.max(corners[c], heads[c]);
    }
  });
}

function matchSides(sorted: Int32Array, ends: Int32Array, radial: Int32Array): void {
  const latest = new Int32Array(ends.length).fill(-1);
  inStretches(ends.length - 1, (from, to) => {
    for (let low = from; low < to; low++) {
      for (let start = low && ends[low - 1], i = start, end = ends[low]; i < end; i++) {
        const side = sorted[i];
        const high = radial[side];
        if (latest[high] < start) radial[side] = side;
        else {
          const earlier = sorted[latest[high]];
          radial[side] = radial[earlier];
          radial[earlier] = side;
        }
        latest[high] = i;
      }
    }
  });
}

/** The side that runs the other way along the same edge, or BOUNDARY, or IRREGULAR. */
function twinOf({ radial, corners }: SidedMesh, side: number): number {
  const other = radial[side];
  if (other === side) return BOUNDARY;
  return radial[other] === side && corners[other] !== corners[side] ? other : IRREGULAR;
}

/** Turns the links into twins where they lie, which spoils `radial`. An edge's first side settles all of them. */
export function intoTwins(mesh: SidedMesh): Int32Array {
  const { radial } = mesh;
  for (let side = 0; side < radial.length; side++) {
    if (radial[side] < side) continue;
    const twin = twinOf(mesh, side);
    for (let at = side; twin < 0 && radial[at] >= 0; ) {
      const following = radial[at];
      radial[at] = twin;
      at = following;
    }
  }
  return radial;
}
