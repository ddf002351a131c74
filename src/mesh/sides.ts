import { inStretches } from './lists.ts';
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

/** Fresh memory is slow to touch, so two arrays serve twice. */
interface Linking {
  faceStarts: Int32Array;
  corners: Int32Array;
  /** First each side's head, then its higher vertex, last its link. */
  radial: Int32Array;
  /** First the sides sorted by their lower vertex. */
  faceOf: Int32Array;
  /** First the size of each vertex's bucket, then where it ends. */
  ends: Int32Array;
  /** For each higher vertex, where in the sorted sides it was last seen. */
  latest: Int32Array;
}

/** Buckets the sides by their lower vertex, then matches within each bucket by stamp: linear at any valence. */
export function linkSides(mesh: Mesh): SidedMesh {
  const { positions, faceStarts, corners } = mesh;
  const [vertices, faces] = [vertexCount(mesh), faceCount(mesh)];
  const radial = new Int32Array(corners.length);
  const faceOf = new Int32Array(corners.length);
  const ends = new Int32Array(vertices + 1);
  const linking = { faceStarts, corners, radial, faceOf, ends, latest: new Int32Array(vertices).fill(-1) };
  inStretches(faces, countSides, linking);
  inStretches(vertices, addUp, linking);
  inStretches(corners.length, sortSides, linking);
  inStretches(vertices, matchSides, linking);
  inStretches(faces, noteFaces, linking);
  return { positions, faceStarts, corners, faceOf, radial };
}

function countSides(from: number, to: number, { faceStarts, corners, radial, ends }: Linking): void {
  for (let f = from; f < to; f++) {
    const start = faceStarts[f];
    for (let c = faceStarts[f + 1] - 1, head = corners[start]; c >= start; head = corners[c--]) {
      radial[c] = head;
      ends[Math.min(head, corners[c]) + 1]++;
    }
  }
}

function addUp(from: number, to: number, { ends }: Linking): void {
  for (let v = from; v < to; v++) ends[v + 1] += ends[v];
}

function sortSides(from: number, to: number, { corners, radial, ends, faceOf: sorted }: Linking): void {
  for (let c = from; c < to; c++) {
    sorted[ends[Math.min(corners[c], radial[c])]++] = c;
    radial[c] = Math.max(corners[c], radial[c]);
  }
}

function matchSides(from: number, to: number, { radial, ends, faceOf: sorted, latest }: Linking): void {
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
}

function noteFaces(from: number, to: number, { faceStarts, faceOf }: Linking): void {
  for (let f = from, c = faceStarts[from]; f < to; f++)
    for (const end = faceStarts[f + 1]; c < end; c++) faceOf[c] = f;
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
