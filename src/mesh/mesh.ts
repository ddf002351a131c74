import { inStretches } from './lists.ts';

/** Polygons over shared vertices. Face `f` lists its vertices in `corners`, from `faceStarts[f]` up to `faceStarts[f + 1]`. */
export interface Mesh {
  /** x, y, z of each vertex. */
  positions: Float64Array;
  faceStarts: Int32Array;
  corners: Int32Array;
}

export type Point = [x: number, y: number, z: number];

export const vertexCount = (mesh: Mesh): number => mesh.positions.length / 3;
export const faceCount = (mesh: Mesh): number => mesh.faceStarts.length - 1;
/** How many triangles the faces make: n − 2 for a face of n corners. */
export const triangleCount = (mesh: Mesh): number => mesh.corners.length - 2 * faceCount(mesh);
export const isTriangleMesh = (mesh: Mesh): boolean => triangleCount(mesh) === faceCount(mesh);

export const faceVertices = (mesh: Mesh, face: number): Int32Array =>
  mesh.corners.subarray(mesh.faceStarts[face], mesh.faceStarts[face + 1]);

export const pointOf = ({ positions }: Pick<Mesh, 'positions'>, vertex: number): Point => [
  positions[3 * vertex],
  positions[3 * vertex + 1],
  positions[3 * vertex + 2],
];

export function meshFromFaces(points: readonly (readonly number[])[], faces: readonly (readonly number[])[]): Mesh {
  const faceStarts = new Int32Array(faces.length + 1);
  for (let f = 0; f < faces.length; f++) faceStarts[f + 1] = faceStarts[f] + faces[f].length;
  return { positions: Float64Array.from(points.flat()), faceStarts, corners: Int32Array.from(faces.flat()) };
}

export function meshFromTriangles(positions: Float64Array, corners: Int32Array): Mesh {
  const faceStarts = new Int32Array(corners.length / 3 + 1);
  for (let f = 0; f < faceStarts.length; f++) faceStarts[f] = 3 * f;
  return { positions, faceStarts, corners };
}

export const facesOf = (mesh: Mesh): number[][] =>
  Array.from({ length: faceCount(mesh) }, (_, f) => [...faceVertices(mesh, f)]);

export const pointsOf = (mesh: Mesh): Point[] =>
  Array.from({ length: vertexCount(mesh) }, (_, v) => pointOf(mesh, v));

export interface Bounds {
  min: Point;
  max: Point;
}

/** The box around the vertices that faces use: those whose mark is at least `least`. */
export function boundsOf(mesh: Mesh, marks: ArrayLike<number> = usedVertices(mesh), least = 1): Bounds {
  const { positions } = mesh;
  const box = new Float64Array(6).fill(Infinity, 0, 3).fill(-Infinity, 3);
  inStretches(marks.length, (from, to) => {
    for (let v = from; v < to; v++) {
      if (marks[v] < least) continue;
      for (let axis = 0; axis < 3; axis++) {
        const value = positions[3 * v + axis];
        if (value < box[axis]) box[axis] = value;
        if (value > box[3 + axis]) box[3 + axis] = value;
      }
    }
  });
  if (box[0] > box[3]) box.fill(0);
  return { min: pointOf({ positions: box }, 0), max: pointOf({ positions: box }, 1) };
}

export function usedVertices(mesh: Mesh): Uint8Array {
  const { corners } = mesh;
  const used = new Uint8Array(vertexCount(mesh));
  inStretches(corners.length, (from, to) => {
    for (let c = from; c < to; c++) used[corners[c]] = 1;
  });
  return used;
}

/** The positions of the given vertices, in that order. */
export function gatherPositions(positions: Float64Array, vertices: ArrayLike<number>): Float64Array {
  const gathered = new Float64Array(3 * vertices.length);
  for (let i = 0; i < vertices.length; i++) {
    const from = 3 * vertices[i];
    gathered[3 * i] = positions[from];
    gathered[3 * i + 1] = positions[from + 1];
    gathered[3 * i + 2] = positions[from + 2];
  }
  return gathered;
}

/** The given faces, in that order, over the same vertices. */
export function selectFaces({ positions, faceStarts, corners }: Mesh, faces: ArrayLike<number>): Mesh {
  const starts = new Int32Array(faces.length + 1);
  for (let i = 0; i < faces.length; i++)
    starts[i + 1] = starts[i] + faceStarts[faces[i] + 1] - faceStarts[faces[i]];
  return {
    positions,
    faceStarts: starts,
    corners: gatherCorners(corners, faceStarts, faces, starts[faces.length]),
  };
}

/** The values that the corners of the given faces have, which are `count` in all. */
export function gatherCorners(
  values: Int32Array,
  faceStarts: Int32Array,
  faces: ArrayLike<number>,
  count: number,
): Int32Array {
  const gathered = new Int32Array(count);
  for (let i = 0, at = 0; i < faces.length; i++)
    for (let c = faceStarts[faces[i]]; c < faceStarts[faces[i] + 1]; c++) gathered[at++] = values[c];
  return gathered;
}

export function facePoints(mesh: Mesh, face: number): Point[] {
  const points: Point[] = [];
  for (let c = mesh.faceStarts[face]; c < mesh.faceStarts[face + 1]; c++)
    points.push(pointOf(mesh, mesh.corners[c]));
  return points;
}

/**
 * If a face has the same cycle of vertices as a face of an older mesh, the corner of that one at which it starts.
 * Otherwise −1. `formerVertex` gives each vertex's number in the older mesh.
 */
export function matchingCorner(
  mesh: Mesh,
  face: number,
  old: Mesh,
  oldFace: number,
  formerVertex: Int32Array,
): number {
  const start = mesh.faceStarts[face];
  const oldStart = old.faceStarts[oldFace];
  const oldEnd = old.faceStarts[oldFace + 1];
  if (mesh.faceStarts[face + 1] - start !== oldEnd - oldStart) return -1;
  let first = oldStart;
  while (first < oldEnd && old.corners[first] !== formerVertex[mesh.corners[start]]) first++;
  if (first === oldEnd) return -1;
  for (let i = 1, at = first; i < oldEnd - oldStart; i++) {
    if (++at === oldEnd) at = oldStart;
    if (old.corners[at] !== formerVertex[mesh.corners[start + i]]) return -1;
  }
  return first;
}

/** The same number for an edge whichever way it runs. */
export const edgeKey = (a: number, b: number): number => (a < b ? a * 2 ** 26 + b : b * 2 ** 26 + a);
