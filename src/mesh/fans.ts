import { IntList, lowerBound } from './lists.ts';
import { gatherPositions, isTriangleMesh, type Mesh, vertexCount } from './mesh.ts';
import { type CornerMesh, intoTwins, linkSides, nextCorner, previousCorner } from './sides.ts';

/** A mesh with each side's twin and each vertex's fans: the runs of faces joined by regular edges. */
export interface FannedMesh extends CornerMesh {
  /** The opposite side, or BOUNDARY, or IRREGULAR. */
  twin: Int32Array;
  /** The side that each vertex's first fan starts from, turning counter-clockwise; −1 if it has no face. */
  firstSide: Int32Array;
  /** The starting sides of all further fans, grouped by vertex. */
  extraFans: Int32Array;
}

/** The next side counter-clockwise about the same vertex; negative where the fan ends. */
const turnSide = (mesh: CornerMesh & { twin: Int32Array }, side: number): number =>
  mesh.twin[previousCorner(mesh, side)];

export function findFans(input: Mesh): FannedMesh {
  const sided = linkSides(input);
  const { positions, faceStarts, corners, faceOf } = sided;
  const firstSide = new Int32Array(vertexCount(input)).fill(-1);
  const mesh: FannedMesh = {
    positions,
    faceStarts,
    corners,
    faceOf,
    twin: intoTwins(sided),
    firstSide,
    extraFans: firstSide,
  };
  const seen = new Uint8Array(corners.length);
  mesh.extraFans = walkFans(mesh, seen).sort((a, b) => corners[a] - corners[b] || a - b);
  return mesh;
}

/** Notes each vertex's first fan, and returns the starts of all the others. */
function walkFans(mesh: FannedMesh, seen: Uint8Array): Int32Array {
  const { corners, twin, firstSide } = mesh;
  const triangles = isTriangleMesh(mesh);
  const extra = new IntList();
  for (let side = 0; side < corners.length; side++) {
    if (seen[side]) continue;
    let at = side;
    do {
      seen[at] = 1;
      at = twin[triangles ? (at % 3 ? at - 1 : at + 2) : previousCorner(mesh, at)];
    } while (at >= 0 && at !== side);
    let start = side;
    while (at < 0 && twin[start] >= 0) {
      start = nextCorner(mesh, twin[start]);
      seen[start] = 1;
    }
    if (firstSide[corners[side]] < 0) firstSide[corners[side]] = start;
    else extra.push(start);
  }
  return extra.toArray();
}

export function fanSides(mesh: FannedMesh, start: number): number[] {
  const sides = [start];
  for (let at = turnSide(mesh, start); at >= 0 && at !== start; at = turnSide(mesh, at)) sides.push(at);
  return sides;
}

/** Every side that leaves a vertex, fan after fan. */
export function sidesFrom(mesh: FannedMesh, vertex: number): number[] {
  const { firstSide, extraFans, corners } = mesh;
  if (!(firstSide[vertex] >= 0)) return [];
  const starts = [firstSide[vertex]];
  let i = lowerBound(0, extraFans.length, vertex, (fan) => corners[extraFans[fan]]);
  while (i < extraFans.length && corners[extraFans[i]] === vertex) starts.push(extraFans[i++]);
  return starts.flatMap((start) => fanSides(mesh, start));
}

/**
 * Gives every further fan a copy of its vertex, which parts the faces along non-manifold and misoriented edges too.
 * Where both ends of a cut stay whole, its two sides pair up again, so two vertices never share more than one edge.
 */
export function cutIntoManifold(mesh: FannedMesh): { mesh: Mesh; sourceVertex: Int32Array } {
  const vertices = vertexCount(mesh);
  const corners = mesh.corners.slice();
  const sourceVertex = new Int32Array(vertices + mesh.extraFans.length);
  for (let v = 0; v < vertices; v++) sourceVertex[v] = v;
  mesh.extraFans.forEach((start, i) => {
    sourceVertex[vertices + i] = mesh.corners[start];
    for (const side of fanSides(mesh, start)) corners[side] = vertices + i;
  });
  const positions = gatherPositions(mesh.positions, sourceVertex);
  return { mesh: { positions, faceStarts: mesh.faceStarts, corners }, sourceVertex };
}
