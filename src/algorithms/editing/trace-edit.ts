import { bucket, bucketBy, inStretches, lowerBound } from '../../mesh/lists.ts';
import {
  faceCount,
  facePoints,
  faceVertices,
  type Mesh,
  matchingCorner,
  type Point,
  pointOf,
  vertexCount,
} from '../../mesh/mesh.ts';
import { mean } from '../../mesh/vector.ts';
import { addBlend, type Blend, type Traced, weightsIn } from '../../repair/origins.ts';

/** How many faces round a vertex are tried. */
const MOST_TRIED = 24;

/**
 * Where the corners of an edited mesh came from. A structure keeps no record of that, so it is worked out from
 * `ancestors`, an old face for each new one, and `formerVertex`, which is −1 for a new vertex.
 */
export function traceEdit(given: Mesh, mesh: Mesh, ancestors: Int32Array, formerVertex: Int32Array): Traced {
  const cornersAt = bucketBy(given.corners, vertexCount(given));
  const faceOf = (corner: number) =>
    lowerBound(0, faceCount(given), corner + 1, (face) => given.faceStarts[face]) - 1;
  const facesAt = (vertex: number) =>
    vertex < 0 ? [] : Array.from(bucket(cornersAt, vertex).subarray(0, MOST_TRIED), faceOf);
  /** The face that a point lies most nearly in. The first wins a tie. */
  const nearest = (faces: number[], point: Point) =>
    faces
      .map((face) => ({ face, ...weightsIn(given, face, point) }))
      .reduce((best, each) => (each.least > best.least + 1e-6 ? each : best));

  const blends: Blend[] = [];
  const corners = new Int32Array(mesh.corners.length);
  const faces = ancestors.slice();
  function traceChanged(face: number): void {
    const former = Array.from(faceVertices(mesh, face), (vertex) => formerVertex[vertex]);
    const unchanged = former.every((vertex) => faceVertices(given, faces[face]).includes(vertex));
    const around = unchanged ? [] : [faces[face], ...former.flatMap(facesAt)];
    const middle = unchanged ? undefined : mean(facePoints(mesh, face));
    if (middle) faces[face] = nearest(around, middle).face;
    for (const [i, vertex] of former.entries()) {
      const corner = mesh.faceStarts[face] + i;
      const holders = faceVertices(given, faces[face]).includes(vertex) ? [] : facesAt(vertex);
      const holder = middle && holders.length ? nearest(holders, middle).face : faces[face];
      const place = faceVertices(given, holder).indexOf(vertex);
      corners[corner] =
        place >= 0
          ? given.faceStarts[holder] + place
          : addBlend(blends, nearest([faces[face], ...around], pointOf(mesh, mesh.corners[corner])).blend);
    }
  }
  inStretches(faces.length, (from, to) => {
    for (let face = from; face < to; face++) {
      let at = matchingCorner(mesh, face, given, faces[face], formerVertex);
      if (at < 0) traceChanged(face);
      else
        for (let c = mesh.faceStarts[face]; c < mesh.faceStarts[face + 1]; c++) {
          corners[c] = at;
          if (++at === given.faceStarts[faces[face] + 1]) at = given.faceStarts[faces[face]];
        }
    }
  });
  return { mesh, origins: { faces, patches: new Int32Array(faces.length), corners, blends } };
}
