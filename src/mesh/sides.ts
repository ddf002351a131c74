import { bucketBy } from './lists.ts';
import { faceCount, type Mesh, vertexCount } from './mesh.ts';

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
  const vertices = vertexCount(mesh);
  const faceOf = new Int32Array(corners.length);
  // Holds each side's lower vertex, then its higher one, and at last its link.
  const radial = new Int32Array(corners.length);
  for (let f = 0, faces = faceCount(mesh); f < faces; f++) {
    for (let c = faceStarts[f], end = faceStarts[f + 1]; c < end; c++) {
      faceOf[c] = f;
      radial[c] = Math.min(corners[c], corners[c + 1 < end ? c + 1 : faceStarts[f]]);
    }
  }
  const { starts, members } = bucketBy(radial, vertices);
  storeHigherVertices(mesh, radial);

  const latest = new Int32Array(vertices).fill(-1);
  for (let low = 0; low < vertices; low++) {
    for (let start = starts[low], end = starts[low + 1], i = start; i < end; i++) {
      const side = members[i];
      const high = radial[side];
      if (latest[high] < start) radial[side] = side;
      else {
        const earlier = members[latest[high]];
        radial[side] = radial[earlier];
        radial[earlier] = side;
      }
      latest[high] = i;
    }
  }
  return { positions, faceStarts, corners, faceOf, radial };
}

function storeHigherVertices(mesh: Mesh, into: Int32Array): void {
  const { faceStarts, corners } = mesh;
  for (let f = 0, faces = faceCount(mesh); f < faces; f++) {
    for (let c = faceStarts[f], end = faceStarts[f + 1]; c < end; c++) {
      into[c] = Math.max(corners[c], corners[c + 1 < end ? c + 1 : faceStarts[f]]);
    }
  }
}

/** The side that runs the other way along the same edge, or BOUNDARY, or IRREGULAR. */
export function twinOf({ radial, corners }: SidedMesh, side: number): number {
  const other = radial[side];
  if (other === side) return BOUNDARY;
  return radial[other] === side && corners[other] !== corners[side] ? other : IRREGULAR;
}

export function twinsOf(mesh: SidedMesh): Int32Array {
  const twin = new Int32Array(mesh.corners.length);
  for (let side = 0; side < twin.length; side++) twin[side] = twinOf(mesh, side);
  return twin;
}
