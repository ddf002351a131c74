import { lookUp } from '../mesh/lists.ts';
import { headOf, linkSides, type SidedMesh } from '../mesh/sides.ts';
import { weldExact } from '../mesh/weld.ts';

/** The boundary sides that an exact weld would close. */
export function findSeams(mesh: SidedMesh, boundary: Int32Array): Int32Array {
  if (!boundary.length) return boundary;
  const { positions, vertexOf } = weldExact(mesh.positions);
  if (positions.length === mesh.positions.length) return new Int32Array();
  const welded = linkSides({ positions, faceStarts: mesh.faceStarts, corners: lookUp(vertexOf, mesh.corners) });
  return boundary.filter((side) => welded.radial[side] !== side || welded.corners[side] === headOf(welded, side));
}
