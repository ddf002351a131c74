import { sidesFrom } from '../../mesh/fans.ts';
import { inStretches } from '../../mesh/lists.ts';
import { faceCount, faceVertices, type Mesh, matchingCorner, vertexCount } from '../../mesh/mesh.ts';
import { headOf } from '../../mesh/sides.ts';
import type { AdaptedMesh } from '../../structures/adapt.ts';

/**
 * For each face of an edited mesh, the old face that had one of its sides, or else one of its vertices.
 * `formerVertex` is −1 for a new vertex, and `parentsOf` gives the old vertices that one was put between.
 */
export function findAncestors(
  old: AdaptedMesh,
  mesh: Mesh,
  formerVertex: Int32Array,
  parentsOf?: (vertex: number) => number[],
): Int32Array {
  const valence = new Int32Array(vertexCount(old));
  inStretches(old.corners.length, (from, to) => {
    for (let c = from; c < to; c++) valence[old.corners[c]]++;
  });

  /** An unchanged face may have another number. Looking round its least busy vertex keeps a great fan from costing much. */
  function sameFace(face: number): number {
    if (face < faceCount(old) && matchingCorner(mesh, face, old, face, formerVertex) >= 0) return face;
    let vertex = formerVertex[mesh.corners[mesh.faceStarts[face]]];
    for (let c = mesh.faceStarts[face]; c < mesh.faceStarts[face + 1]; c++)
      if (valence[formerVertex[mesh.corners[c]]] < valence[vertex]) vertex = formerVertex[mesh.corners[c]];
    for (const side of sidesFrom(old, vertex))
      if (matchingCorner(mesh, face, old, old.faceOf[side], formerVertex) >= 0) return old.faceOf[side];
    return -1;
  }

  function nearFace(face: number): number {
    const vertices = [...faceVertices(mesh, face)];
    // Where every edge was split no old side is left, but the split edges still tell the face.
    const ends = parentsOf && vertices.flatMap(parentsOf);
    const holder =
      ends &&
      sidesFrom(old, ends[0]).find((side) => ends.every((v) => faceVertices(old, old.faceOf[side]).includes(v)));
    if (holder !== undefined) return old.faceOf[holder];
    const ids = vertices.map((v) => formerVertex[v]);
    for (const [i, v] of ids.entries()) {
      const side = sidesFrom(old, v).find((each) => headOf(old, each) === ids[(i + 1) % ids.length]);
      if (side !== undefined) return old.faceOf[side];
    }
    return old.faceOf[ids.map((v) => old.firstSide[v]).find((side) => side >= 0) ?? 0];
  }

  const ancestors = new Int32Array(faceCount(mesh));
  inStretches(ancestors.length, (from, to) => {
    for (let face = from; face < to; face++) {
      const same = sameFace(face);
      ancestors[face] = same >= 0 ? same : nearFace(face);
    }
  });
  return ancestors;
}
